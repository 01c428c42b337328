import fc from 'fast-check'
import { columnsFromSchema, filterRows } from 'filterbar/core'
import { foldedSQL, foldText, toSQL } from 'filterbar/sql'
import { describe, expect, test } from 'vitest'
import { databases } from '../../../test/databases'
import { useEngine } from '../../../test/defined-table'
import { runs } from '../../../test/runs'
import { idsOf } from '../../../test/table'

const schema = [
  { id: 'title', type: 'text' },
  { id: 'status', type: 'option' },
]
const columns = columnsFromSchema(schema)
const TYPES = { id: 'integer', title: 'text', status: 'text' }

describe.each(databases.filter(({ dialect }) => dialect === 'postgres'))('$name', (engine) => {
  const opened = useEngine(engine)
  const run = (sql, params) => opened.database.run(sql, params)

  async function fillNotes() {
    const rows = Array.from({ length: 3000 }, (_, id) => ({
      id,
      title: `${id % 300 === 0 ? 'Café' : 'Crème'} brûlée à côté ${id}`,
      status: 'open',
    }))
    await opened.database.fill('notes', TYPES, rows)
    await run('ANALYZE notes')
  }

  test.each([
    // In the page's statement and in that of the counts, for each word that is long enough for an index.
    ['cafe', 10 * 2],
    ['brulee cafe', 10 * 2 * 2],
    ['e', 0],
  ])('a search for %j folds only the cells that could match', async (filters, folds) => {
    await fillNotes()
    // Found before PostgreSQL's own, this counts its calls. The fold makes one.
    await run('CREATE SCHEMA counting')
    await run('CREATE SEQUENCE counting.calls MINVALUE 0')
    await run("SELECT nextval('counting.calls')")
    await run(`CREATE FUNCTION counting.lower(text) RETURNS text LANGUAGE plpgsql COST 1 AS
      $$ BEGIN PERFORM nextval('counting.calls'); RETURN pg_catalog.lower($1); END $$`)
    const [{ search_path: path }] = await run('SHOW search_path')
    await run(`SET search_path = counting, pg_catalog, ${path}`)
    const { body } = await opened.define('notes', schema).query({ filters })
    const [{ last_value: calls }] = await run('SELECT last_value FROM counting.calls')
    await run(`SET search_path = ${path}`)
    await run('DROP SCHEMA counting CASCADE')
    expect(body.total).toBe(folds > 0 ? 10 : 3000)
    expect(Number(calls)).toBe(folds)
  })

  test('the index of the manual serves each statement of a request', async () => {
    await fillNotes()
    await run('CREATE EXTENSION IF NOT EXISTS pg_trgm SCHEMA public')
    await run(
      `CREATE INDEX by_title ON notes USING gin ((${foldedSQL('title', engine)}) gin_trgm_ops)`,
    )
    await opened.define('notes', schema).query({ filters: 'cafe a' })
    expect(opened.statements).toHaveLength(2)
    for (const { sql, params } of opened.statements)
      expect(JSON.stringify(await run(`EXPLAIN ${sql}`, params))).toContain(
        'Bitmap Index Scan on by_title',
      )
  })

  test('no spelling of a word is screened out', async () => {
    const letters = [
      ...'sSßẞſſ𝐬ⓢeÉæœﬁfiİıσςΣёЕ㎏k™tｔ …¨.^]\\-\n\u00a0\u00ad\u0301\u200b',
      '  ',
      'ا',
      'آ',
    ]
    const text = fc
      .array(fc.constantFrom(...letters), { minLength: 1, maxLength: 6 })
      .map((some) => some.join(''))
    const search = fc.tuple(
      fc.constantFrom('contains', 'is', 'starts with', 'does not contain'),
      fc.nat(),
      fc.nat(3),
      fc.nat(3),
    )
    const cases = [
      fc.array(text, { minLength: 100, maxLength: 100 }),
      fc.array(search, { minLength: 25, maxLength: 25 }),
    ]
    await fc.assert(
      fc.asyncProperty(...cases, async (titles, searches) => {
        const rows = titles.map((title, id) => ({ id, title }))
        await opened.database.fill('notes', TYPES, rows)
        for (const [operator, row, start, length] of searches) {
          const value = foldText(titles[row % titles.length]).slice(start, start + length + 1)
          const filters = [{ columnId: 'title', operator, values: [value] }]
          const { sql, params } = toSQL(filters, columns, { dialect: 'postgres' })
          const found = await run(`SELECT id FROM notes WHERE ${sql} ORDER BY id`, params)
          expect(idsOf(found), JSON.stringify(filters)).toEqual(
            idsOf(filterRows(rows, filters, columns)),
          )
        }
      }),
      { ...runs(6), endOnFailure: true },
    )
  })
})

test('a statement has no more patterns than a connection keeps compiled', () => {
  const filters = Array.from({ length: 40 }, (_, n) => ({ columnId: 'title', values: [`${n}`] }))
  const { params } = toSQL(filters, columns, { dialect: 'postgres' })
  expect(params.filter((param) => param.startsWith('['))).toHaveLength(10)
})
