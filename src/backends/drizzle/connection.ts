/** From Drizzle's SQL to ours, and back. */
import type { Column } from 'drizzle-orm'
import { is, type Query, SQL, sql } from 'drizzle-orm'
import type { SqlDialect } from '../../model/custom.js'
import type { SqlCondition } from '../sql/app-condition.js'
import type { SqlStatement } from '../sql/statement.js'
import type { TableOptions } from '../sql/table/table-options.js'
import type { DrizzleDatabase } from './types.js'

/** What every Drizzle database has, though its types hide `dialect`. Only that knows the `casing` option. */
interface Internals {
  dialect?: { sqlToQuery(query: SQL): Query; casing: { getColumnCasing(column: Column): string } }
  all?(query: SQL): unknown
  execute?(query: SQL): unknown
}

export function written(db: DrizzleDatabase, query: SQL): Query {
  const { dialect } = (db ?? {}) as Internals
  if (dialect?.sqlToQuery) return dialect.sqlToQuery(query)
  throw new TypeError('filterbar: drizzleTable needs the database first, as drizzle() gives it.')
}

/** A column's name in the database, with no table before it. */
export function bareName(db: DrizzleDatabase, column: Column): string {
  return (db as Internals).dialect!.casing.getColumnCasing(column)
}

export function conditionOf(db: DrizzleDatabase, where: unknown): SqlCondition | undefined {
  if (where === undefined) return undefined
  if (is(where, SQL)) return written(db, where)
  throw new TypeError(
    'filterbar: where must be a condition of Drizzle, such as eq(table.org, org).',
  )
}

/** Bare, a parameter that is an array would be spread into a list. */
export function drizzleSql({ strings, params }: SqlStatement<unknown>): SQL {
  return sql(strings, ...params.map((value) => sql.param(value)))
}

export function queryOn(db: DrizzleDatabase, dialect: SqlDialect): TableOptions['query'] {
  const run = (db as Internals)[dialect === 'sqlite' ? 'all' : 'execute']
  if (!run) throw new TypeError(`filterbar: the table is for ${dialect}, but the database is not.`)
  return async (_sql, _params, statement) => {
    const result = (await run.call(db, drizzleSql(statement))) as unknown[]
    // mysql2 gives the rows and their fields.
    return dialect === 'mysql' && Array.isArray(result[0]) ? result[0] : result
  }
}
