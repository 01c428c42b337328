import type { AnyColumns } from '../../../checks/checked.js'
import type { ColumnConfig } from '../../../columns/config.js'
import type { CheckedBackEnd } from '../../checked-options.js'
import type { QueryTableResult } from '../../table/answer.js'
import type { ExportResult } from '../../table/export.js'
import { answer } from './answer.js'
import { type ExportScope, exportRows } from './export.js'
import { type MatchingResult, type MatchingScope, matchingRows } from './matching.js'
import { tableOf } from './table.js'
import type { TableOptions, TableScope } from './table-options.js'

/**
 * What a table answers. Each method takes all that `readFilterRequest` does, plain parameters included.
 * A faulty request is refused with issues; a faulty scope throws.
 */
export interface DefinedTable<
  TRow = Record<string, unknown>,
  TColumns extends AnyColumns = AnyColumns,
> {
  /** For `useServerTable`: a page of rows with its total, counts, summaries and histograms, or a column's options. */
  query<const TGiven extends TableScope = TableScope>(
    request: unknown,
    scope?: CheckedBackEnd<TableScope, TColumns, TGiven>,
  ): Promise<QueryTableResult<TRow, string | number>>
  /** All matching rows as CSV, read from the database as fast as the client takes them. */
  export<const TGiven extends TableScope = TableScope>(
    request: unknown,
    scope?: CheckedBackEnd<ExportScope, TColumns, TGiven>,
  ): Promise<ExportResult>
  /** The condition for an UPDATE or DELETE. It refuses what is unfinished or switched off, and no conditions at all. */
  matching<const TGiven extends TableScope = TableScope>(
    request: unknown,
    scope?: CheckedBackEnd<MatchingScope, TColumns, TGiven>,
  ): Promise<MatchingResult>
}

/**
 * Describes a table in a SQL database once, for all the routes of a screen. Throws for faulty options.
 *
 * @example
 * const query = (sql, params) => pool.query(sql, params)
 * const issues = defineTable(columns, { dialect: 'postgres', from: 'issues', select: ['id', 'title'], query })
 * return (await issues.query(request, { where: { sql: 'org = $1', params: [org] } })).response
 */
export function defineTable<
  TRow = Record<string, unknown>,
  const TColumns extends AnyColumns = AnyColumns,
  const TGiven extends TableOptions = TableOptions,
>(
  columns: TColumns,
  options: CheckedBackEnd<TableOptions, TColumns, TGiven>,
): DefinedTable<TRow, TColumns>
export function defineTable<TRow = Record<string, unknown>>(
  columns: readonly ColumnConfig[],
  options: TableOptions,
): DefinedTable<TRow> {
  const table = tableOf(columns, options)
  return {
    query: (request, scope = {}) => answer(table, { request, scope }),
    export: (request, scope = {}) => exportRows(table, request, scope),
    matching: (request, scope = {}) => matchingRows(table, request, scope),
  }
}
