import { type Fields, isFields } from '../../../model/fields.js'
import type { Pending } from '../../table/request.js'
import { dialectOf } from '../dialects.js'
import type { Sql } from '../fragment.js'
import { type Select, selectSql } from '../select.js'
import { statementOf } from '../statement.js'
import { withPackedParams } from './packed-params.js'
import type { TableOptions } from './table-options.js'

/**
 * Writes a statement, and gives the function that sends it through the app's `query`. The two are
 * apart so that a request can be refused before any of its statements is sent.
 */
export type Reader = (query: Select | Sql) => Pending<Fields[]>

export function readerOf(options: TableOptions): Reader {
  const dialect = dialectOf(options)
  const { packsParamsPast = Infinity } = dialect
  let previous: Promise<unknown> = Promise.resolve()
  return (query) => {
    const whole = 'columns' in query ? selectSql(query, dialect) : query
    const fitting = whole.params.length > packsParamsPast ? withPackedParams(whole) : whole
    const statement = statementOf(fitting, options)
    async function send(): Promise<Fields[]> {
      const result: unknown = await options.query(statement.sql, statement.params, statement)
      const rows = isFields(result) ? result.rows : result
      if (Array.isArray(rows) && rows.every(isFields)) return rows
      throw new TypeError(
        'filterbar: query must give the rows as objects, or { rows }. With mysql2, they are the first item of its result.',
      )
    }
    return () => {
      const rows = options.parallel ? send() : previous.then(send)
      previous = rows
      return rows
    }
  }
}
