import { toSchema } from '../../../columns/to-schema.js'
import { badRequest } from '../../../formats/read-request.js'
import { jsonResponse } from '../../../formats/request/json-response.js'
import type { TableAnswer, TableDescription } from '../../../formats/table/exchange.js'
import { questionIn } from '../../../formats/table/read-params.js'
import { pathsIn } from '../../../formats/table/read-paths.js'
import type { Fields } from '../../../model/fields.js'
import type { FilterIssue } from '../../../model/issue.js'
import { lazily } from '../../../model/memo.js'
import { pendingCounts } from './counts.js'
import { pendingCountsWithout } from './counts-without.js'
import { pendingCursorPage } from './cursor-page.js'
import { pendingHistograms } from './histograms.js'
import { pendingOptions } from './option-search.js'
import { pendingPage } from './page.js'
import type { Pending } from './run.js'
import { type Call, planFor, type Selection } from './selection.js'
import type { Table } from './table.js'
import { pendingTotals } from './totals.js'

/** The answer or the refusal: as a `body` of plain data, and as a `response` of status 200 or 400. */
export type QueryTableResult<TRow = Record<string, unknown>, TCursor = number> =
  | { ok: true; body: TableAnswer<TRow, TCursor>; response: Response }
  | { ok: false; body: { issues: FilterIssue[] }; response: Response; issues: FilterIssue[] }

type Answer = TableAnswer<Fields, string | number>

function descriptionOf(
  { allowance, options, stored }: Table,
  hasColumns: boolean,
): TableDescription {
  return {
    sortable: [...allowance.sortable],
    remoteOptions: [...allowance.remoteOptions],
    ...(hasColumns && options.sendColumns !== false && { columns: toSchema(stored.columns.list) }),
  }
}

/** All that is about the matching rows as a whole, and so is the same on every page. */
function pendingFigures(selection: Selection): Pending<Partial<Answer>>[] {
  const { counting, summaries, histograms } = selection.table
  const hasFacets = counting.fields.length > 0
  return [
    hasFacets ? pendingCounts(selection) : async () => ({ faceted: {} }),
    ...(summaries.length > 0 || !hasFacets ? [pendingTotals(selection)] : []),
    ...(histograms.length > 0 ? [pendingHistograms(selection)] : []),
  ]
}

function pendingAnswer(selection: Selection): Pending<Answer> {
  const { table, fields } = selection
  const question = questionIn(fields, table.allowance)
  if ('columnId' in question) {
    const readOptions = pendingOptions(selection, question)
    return async () => ({ rows: [], ...(await readOptions()) })
  }
  const paths = pathsIn(fields, selection.filters, table.allowance.limits)
  if (paths.length > 0) {
    const readCounts = pendingCountsWithout(selection, paths)
    return async () => ({ rows: [], countsWithout: await readCounts() })
  }
  const { cursor, wantsCounts, describe } = question
  const readers = [
    (cursor === undefined ? pendingPage : pendingCursorPage)(selection, question),
    ...(wantsCounts ? pendingFigures(selection) : []),
  ]
  const described = describe && { description: descriptionOf(table, describe === 'columns') }
  return async () =>
    Object.assign({}, ...(await Promise.all(readers.map((read) => read()))), described)
}

export async function answer<TRow, TCursor>(
  table: Table,
  call: Call,
): Promise<QueryTableResult<TRow, TCursor>> {
  const planned = await planFor(table, call, pendingAnswer)
  if ('issues' in planned) return { ...badRequest(planned.issues), body: planned }
  const body = (await planned.plan()) as TableAnswer<TRow, TCursor>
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
