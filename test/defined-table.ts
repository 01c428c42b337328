import { columnsFromSchema } from 'filterbar/core'
import { defineTable } from 'filterbar/sql'
import { afterAll, beforeAll, beforeEach } from 'vitest'

/** Opens an engine for the tests of a `describe`. `define` makes a table on it, whose statements are kept. */
export function useEngine(engine) {
  const opened = {
    statements: [],
    /** A condition on `org`, as the dialect writes one. */
    inOrg: (org) => ({
      where: {
        sql: `org = ${['postgres', 'clickhouse'].includes(engine.dialect) ? '$1' : '?'}`,
        params: [org],
      },
    }),
    define: (from, schema, options) =>
      defineTable(columnsFromSchema(schema), {
        dialect: engine.dialect,
        ...engine.options,
        from,
        select: ['id'],
        query(...statement) {
          opened.statements.push(statement[2])
          return opened.database.run(...statement)
        },
        ...options,
      }),
  }
  beforeAll(async () => {
    opened.database = await engine.open()
  }, 120_000)
  beforeEach(() => {
    opened.statements.length = 0
  })
  afterAll(() => opened.database.close())
  return opened
}

/** Follows `nextCursor` to the end. `between` runs after each page. */
export async function allPages(table, request, scope, between) {
  const pages = []
  for (let cursor = ''; cursor !== undefined; ) {
    const { body } = await table.query({ ...request, counts: false, cursor }, scope)
    if (body.issues) throw new Error(body.issues[0].message)
    if (pages.push(body.rows) > 500) throw new Error('The pages do not end.')
    cursor = body.nextCursor
    await between?.(pages.length)
  }
  return pages
}
