import type { AnyColumns } from '../../../checks/checked.js'
import type { ColumnConfig } from '../../../columns/config.js'
import { hasDates } from '../../../columns/settings.js'
import { badRequest } from '../../../formats/read-request.js'
import { type PageQuestion, sortIn } from '../../../formats/table/read-params.js'
import type { FilterIssue } from '../../../model/issue.js'
import type { CheckedBackEnd } from '../../checked-options.js'
import { epochUnit } from '../../stored-values.js'
import {
  type Answer,
  type Answerer,
  pendingAnswer,
  type QueryTableResult,
  resultOf,
} from '../../table/answer.js'
import { pendingCursorPage } from '../../table/cursor-page.js'
import { type ExportResult, pendingExport } from '../../table/export.js'
import { selectedNames } from '../../table/options.js'
import type { Pending } from '../../table/request.js'
import type { ElasticsearchQuery } from '../options.js'
import { pendingCountsWithout } from './counts-without.js'
import { hitsWithFigures } from './figures.js'
import { pendingOptions } from './option-search.js'
import { planFor, type Selection, withoutExcepted } from './selection.js'
import type { Source } from './sources.js'
import { type Table, tableOf } from './table.js'
import type { ElasticsearchScope, ElasticsearchTableOptions } from './table-options.js'
import { walkOf } from './walk.js'

type MatchingScope = ElasticsearchScope & { allowAll?: boolean }

/**
 * What a table answers. Each method takes all that `readFilterRequest` does, plain parameters included.
 * A faulty request is refused with issues. A faulty scope throws, and so does a reply that lacks any shard.
 */
export interface ElasticsearchTable<
  TRow = Record<string, unknown>,
  TColumns extends AnyColumns = AnyColumns,
> {
  /** For `useServerTable`: a page of rows with its total, counts, summaries and histograms, or a column's options. */
  query<const TGiven extends ElasticsearchScope = ElasticsearchScope>(
    request: unknown,
    scope?: CheckedBackEnd<ElasticsearchScope, TColumns, TGiven>,
  ): Promise<QueryTableResult<TRow, string | number>>
  /** All matching rows as CSV, read from the index as fast as the client takes them. Default name: `rows.csv`. */
  export<const TGiven extends ElasticsearchScope = ElasticsearchScope>(
    request: unknown,
    scope?: CheckedBackEnd<ElasticsearchScope & { fileName?: string }, TColumns, TGiven>,
  ): Promise<ExportResult>
  /** The query to update or delete by. It refuses what is unfinished or switched off, and no conditions unless `allowAll`. */
  matching<const TGiven extends ElasticsearchScope = ElasticsearchScope>(
    request: unknown,
    scope?: CheckedBackEnd<MatchingScope, TColumns, TGiven>,
  ): Promise<
    | { ok: true; query: ElasticsearchQuery }
    | { ok: false; response: Response; issues: FilterIssue[] }
  >
}

function pendingPage(selection: Selection, question: PageQuestion): Pending<Answer> {
  const { sort, cursor, wantsCounts } = question
  const walk = walkOf(selection, sort, wantsCounts ? hitsWithFigures(selection) : undefined)
  if (cursor !== undefined) return pendingCursorPage(selection, question, walk)
  return () => walk.readPage(question)
}

const ANSWERER: Answerer<Selection> = {
  page: pendingPage,
  options: pendingOptions,
  countsWithout: pendingCountsWithout,
}

/** A date that is kept as a count, as a person would read it. */
function readable(cell: unknown, source: Source): unknown {
  if (typeof cell !== 'number' || !source.column || !hasDates(source.column)) return cell
  return new Date(cell * (epochUnit(source.storage) ?? 1)).toJSON() ?? cell
}

async function exportRows(
  table: Table,
  request: unknown,
  scope: ElasticsearchScope & { fileName?: string },
): Promise<ExportResult> {
  const names = selectedNames(table.options)
  const sources = names.map(table.sourceOf)
  const planned = await planFor(table, { request, scope }, (selection) => {
    const walk = walkOf(withoutExcepted(selection), sortIn(selection.fields, table.allowance))
    return pendingExport(table, request, walk, {
      fileName: scope.fileName ?? 'rows.csv',
      names,
      cellsOf: (row) => names.map((name, place) => readable(row[name], sources[place]!)),
    })
  })
  return 'issues' in planned ? badRequest(planned.issues) : planned.plan()
}

/**
 * Describes an index in Elasticsearch or OpenSearch once, for all the routes of a screen. Throws for faulty options.
 *
 * @example
 * const search = (body) => client.search({ index: 'logs', body })
 * const logs = elasticsearchTable(columns, { search, select: ['id', 'message'] })
 * return (await logs.query(request, { where: { term: { org } } })).response
 */
export function elasticsearchTable<
  TRow = Record<string, unknown>,
  const TColumns extends AnyColumns = AnyColumns,
  const TGiven extends ElasticsearchTableOptions = ElasticsearchTableOptions,
>(
  columns: TColumns,
  options: CheckedBackEnd<ElasticsearchTableOptions, TColumns, TGiven>,
): ElasticsearchTable<TRow, TColumns>
export function elasticsearchTable<TRow = Record<string, unknown>>(
  columns: readonly ColumnConfig[],
  options: ElasticsearchTableOptions,
): ElasticsearchTable<TRow> {
  const table = tableOf(columns, options)
  return {
    query: async (request, scope = {}) =>
      resultOf(await planFor(table, { request, scope }, (asked) => pendingAnswer(asked, ANSWERER))),
    export: (request, scope = {}) => exportRows(table, request, scope),
    async matching(request, scope: MatchingScope = {}) {
      const strictness = { strict: true, allowAll: scope?.allowAll }
      const planned = await planFor(table, { request, scope, strictness }, withoutExcepted)
      return 'issues' in planned
        ? badRequest(planned.issues)
        : { ok: true, query: planned.plan.where }
    },
  }
}
