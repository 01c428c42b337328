import type { AnyColumns } from '../../../checks/checked.js'
import type { At } from '../../../checks/filters.js'
import type { UnlikeAny } from '../../../checks/sorts.js'
import type { ColumnConfig } from '../../../columns/config.js'
import type { CheckedBackEnd, OtherNames } from '../../checked-options.js'
import type { QueryTableResult } from '../../table/answer.js'
import { answer } from './answer.js'
import { tableOf } from './table.js'
import type { QueryTableOptions } from './table-options.js'

/** Any field of the table may be sorted by, so only a slip in a column's id is refused. */
type SortNames<TGiven, TColumn extends ColumnConfig> =
  OtherNames<TGiven, TColumn> | UnlikeAny<At<TGiven, 'defaultSort' | 'sortable'>, TColumn['id']>

/**
 * Answers the requests of `useServerTable`: a page of rows with its total and counts, or a column's
 * options. It takes all that `readFilterRequest` does, plain parameters included. A faulty request
 * is refused with issues; faulty options and locks throw.
 *
 * @example
 * const query = (sql, params) => pool.query(sql, params)
 * const options = { dialect: 'postgres', from: 'issues', select: ['id', 'title'], query }
 * return (await queryTable(request, columnsConfig, options)).response
 */
export function queryTable<
  TRow = Record<string, unknown>,
  const TColumns extends AnyColumns = AnyColumns,
  const TGiven extends QueryTableOptions = QueryTableOptions,
>(
  request: unknown,
  columns: TColumns,
  options: CheckedBackEnd<QueryTableOptions, TColumns, TGiven, SortNames<TGiven, TColumns[number]>>,
): Promise<QueryTableResult<TRow>>
export async function queryTable<TRow = Record<string, unknown>>(
  request: unknown,
  columns: readonly ColumnConfig[],
  options: QueryTableOptions,
): Promise<QueryTableResult<TRow>> {
  const table = tableOf(columns, { ...options, sendColumns: options?.sendColumns ?? false })
  return answer(table, { request, scope: {} })
}
