import type { ColumnSet } from '../../../columns/column-set.js'
import type { ColumnConfig } from '../../../columns/config.js'
import { limitsOf } from '../../../formats/limits.js'
import { badRequest, openRequest } from '../../../formats/read-request.js'
import { refusal } from '../../../formats/refusal.js'
import { jsonResponse } from '../../../formats/request/json-response.js'
import type { TableAnswer } from '../../../formats/table/exchange.js'
import {
  type Allowance,
  type OptionQuestion,
  type PageQuestion,
  questionIn,
} from '../../../formats/table/read-params.js'
import { checkRemoteOptions } from '../../../formats/table/remote-options.js'
import type { Fields } from '../../../model/fields.js'
import type { FiltersState } from '../../../model/filters.js'
import { FilterError, type FilterIssue } from '../../../model/issue.js'
import { lazily } from '../../../model/memo.js'
import type { FilterContext } from '../../../values/context.js'
import { and, type Sql } from '../fragment.js'
import { prepareSql, whereSql } from '../to-sql.js'
import { checkFacets, pendingCounts } from './counts.js'
import { pendingOptions } from './option-search.js'
import { sortableNames } from './order.js'
import { pendingPage } from './page.js'
import type { Pending } from './run.js'
import { checkOptions, type QueryTableOptions } from './table-options.js'

/** The answer or the refusal: as a `body` of plain data, and as a `response` of status 200 or 400. */
export type QueryTableResult<TRow = Record<string, unknown>> =
  | { ok: true; body: TableAnswer<TRow>; response: Response }
  | { ok: false; body: { issues: FilterIssue[] }; response: Response; issues: FilterIssue[] }

interface Asked {
  filters: FiltersState
  context: FilterContext
  question: PageQuestion | OptionQuestion
}

function allowanceOf(columns: readonly ColumnConfig[], options: QueryTableOptions): Allowance {
  const { maxPageSize = 100, maxOffset = 1_000_000, remoteOptions = [] } = options
  checkRemoteOptions(remoteOptions, columns)
  const sortable = sortableNames(columns, options)
  return { maxPageSize, maxOffset, remoteOptions, sortable, limits: limitsOf(options) }
}

async function readRequest(
  source: unknown,
  columns: readonly ColumnConfig[],
  options: QueryTableOptions,
): Promise<Asked | { issues: FilterIssue[] }> {
  const allowance = allowanceOf(columns, options)
  try {
    const { filters, issues, context, fields } = await openRequest(
      source,
      'filters',
      columns,
      options,
    )
    if (issues.length > 0) return { issues }
    return { filters, context, question: questionIn(fields, allowance) }
  } catch (error) {
    return refusal(error)
  }
}

/**
 * Compiles what the person asked for, and gives the function that runs it. The two are apart so
 * that only the first can refuse a request.
 */
function compile(
  { filters, question }: Asked,
  columns: ColumnSet,
  visible: Sql,
  options: QueryTableOptions,
): Pending<TableAnswer<Fields>> {
  if ('columnId' in question) {
    const readOptions = pendingOptions(question, columns.get(question.columnId), visible, options)
    return async () => ({ rows: [], ...(await readOptions()) })
  }
  const prepared = prepareSql(filters, columns.list, options)
  const where = and(visible, whereSql(prepared, options))
  const readPage = pendingPage(question, where, columns.list, options)
  const readCounts = question.wantsCounts
    ? pendingCounts(prepared, { visible, where }, options)
    : undefined
  return async () => {
    const [rows, counts] = await Promise.all([readPage(), readCounts?.()])
    return { rows, ...counts }
  }
}

function refused(issues: FilterIssue[]): QueryTableResult<never> {
  return { ...badRequest(issues), body: { issues } }
}

function answered<TRow>(body: TableAnswer<TRow>): QueryTableResult<TRow> {
  // Not every caller needs the rows as text.
  const response = lazily(() => jsonResponse(body, 200))
  return {
    ok: true,
    body,
    get response(): Response {
      return response()
    },
  }
}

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
export async function queryTable<TRow = Record<string, unknown>>(
  request: unknown,
  columns: readonly ColumnConfig[],
  options: QueryTableOptions,
): Promise<QueryTableResult<TRow>> {
  checkOptions(options)
  // In the route's own zone: read in the request's, a lock on dates could be moved by whoever asks.
  // A faulty lock throws a `FilterError` too, which must not pass for the person's.
  const locked = prepareSql([], columns, options)
  const visible = whereSql(locked, options)
  checkFacets(locked.scope, options)

  const asked = await readRequest(request, columns, options)
  if ('issues' in asked) return refused(asked.issues)
  const inContext = { ...options, ...asked.context, where: undefined, lockedFilters: undefined }
  let answer: ReturnType<typeof compile>
  try {
    answer = compile(asked, locked.scope.columns, visible, inContext)
  } catch (error) {
    if (error instanceof FilterError) return refused(error.issues)
    throw error
  }
  return answered((await answer()) as TableAnswer<TRow>)
}
