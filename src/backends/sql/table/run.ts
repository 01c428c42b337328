import type { Slice } from '../../../formats/table/read-params.js'
import { type Fields, isFields } from '../../../model/fields.js'
import { dialectOf } from '../dialects.js'
import { integer, type Sql, sql } from '../fragment.js'
import { statementOf } from '../statement.js'
import { withPackedParams } from './packed-params.js'
import type { QueryTableOptions } from './table-options.js'

export function sliceSql({ limit, offset }: Slice): Sql {
  return sql`LIMIT ${integer(limit)} OFFSET ${integer(offset)}`
}

/** Work that is all written out, and has yet to reach the database. */
export type Pending<TResult> = () => Promise<TResult>

/**
 * Writes a statement, and gives the function that sends it through the app's `query`. The two are
 * apart so that a request can be refused before any of its statements is sent.
 */
export function pendingRows(query: Sql, options: QueryTableOptions): Pending<Fields[]> {
  const { packsParamsPast = Infinity } = dialectOf(options)
  const fitting = query.params.length > packsParamsPast ? withPackedParams(query) : query
  const statement = statementOf(fitting, options)
  return async () => {
    const result: unknown = await options.query(statement.sql, statement.params, statement)
    const rows = isFields(result) ? result.rows : result
    if (Array.isArray(rows) && rows.every(isFields)) return rows
    throw new TypeError(
      'filterbar: query must give the rows as objects, or { rows }. With mysql2, they are the first item of its result.',
    )
  }
}
