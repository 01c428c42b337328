import { toSchema } from '../../columns/to-schema.js'
import { badRequest } from '../../formats/read-request.js'
import { jsonResponse } from '../../formats/request/json-response.js'
import type { TableAnswer, TableDescription } from '../../formats/table/exchange.js'
import {
  type OptionQuestion,
  type PageQuestion,
  questionIn,
} from '../../formats/table/read-params.js'
import { pathsIn } from '../../formats/table/read-paths.js'
import type { Fields } from '../../model/fields.js'
import type { FilterPath } from '../../model/filters.js'
import type { FilterIssue } from '../../model/issue.js'
import { lazily } from '../../model/memo.js'
import type { Asked, Pending, Planned } from './request.js'
import type { CommonTable } from './table.js'

/** The answer or the refusal: as a `body` of plain data, and as a `response` of status 200 or 400. */
export type QueryTableResult<TRow = Record<string, unknown>, TCursor = number> =
  | { ok: true; body: TableAnswer<TRow, TCursor>; response: Response }
  | { ok: false; body: { issues: FilterIssue[] }; response: Response; issues: FilterIssue[] }

export type Answer = TableAnswer<Fields, string | number>

export type FoundOptions = Pick<TableAnswer<never>, 'options' | 'nextCursor'>

/** How a database answers each thing that a request may ask. */
export interface Answerer<TAsked> {
  /** With the total, the counts, the summaries and the histograms, if the question wants counts. */
  page(asked: TAsked, question: PageQuestion): Pending<Answer>
  options(asked: TAsked, question: OptionQuestion): Pending<FoundOptions>
  countsWithout(asked: TAsked, paths: FilterPath[]): Pending<number[]>
}

function descriptionOf(
  { allowance, options, stored }: CommonTable,
  hasColumns: boolean,
): TableDescription {
  return {
    sortable: [...allowance.sortable],
    remoteOptions: [...allowance.remoteOptions],
    ...(hasColumns && options.sendColumns !== false && { columns: toSchema(stored.columns.list) }),
  }
}

export function pendingAnswer<TAsked extends Asked>(
  asked: TAsked,
  answerer: Answerer<TAsked>,
): Pending<Answer> {
  const { table, fields, filters } = asked
  const question = questionIn(fields, table.allowance)
  if ('columnId' in question) {
    const readOptions = answerer.options(asked, question)
    return async () => ({ rows: [], ...(await readOptions()) })
  }
  const paths = pathsIn(fields, filters, table.allowance.limits)
  if (paths.length > 0) {
    const readCounts = answerer.countsWithout(asked, paths)
    return async () => ({ rows: [], countsWithout: await readCounts() })
  }
  const readPage = answerer.page(asked, question)
  const { describe } = question
  const described = describe && { description: descriptionOf(table, describe === 'columns') }
  return async () => ({ ...(await readPage()), ...described })
}

export async function resultOf<TRow, TCursor>(
  planned: Planned<Pending<Answer>>,
): Promise<QueryTableResult<TRow, TCursor>> {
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
