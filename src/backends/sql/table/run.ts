import type { Slice } from '../../../formats/table/read-params.js'
import { type Fields, isFields } from '../../../model/fields.js'
import { integer, type Sql, sql } from '../fragment.js'
import { statementOf } from '../to-sql.js'
import type { QueryTableOptions } from './table-options.js'

export function sliceSql({ limit, offset }: Slice): Sql {
  return sql`LIMIT ${integer(limit)} OFFSET ${integer(offset)}`
}

/** Sends a statement through the app's `query`. */
export async function run(query: Sql, options: QueryTableOptions): Promise<Fields[]> {
  const statement = statementOf(query, options)
  const result: unknown = await options.query(statement.sql, statement.params, statement)
  const rows = isFields(result) ? result.rows : result
  if (Array.isArray(rows) && rows.every(isFields)) return rows
  throw new TypeError(
    'filterbar: query must give the rows as objects, or { rows }. With mysql2, they are the first item of its result.',
  )
}
