import { badRequest } from '../../../formats/read-request.js'
import { jsonResponse } from '../../../formats/request/json-response.js'
import type { TableAnswer } from '../../../formats/table/exchange.js'
import { questionIn } from '../../../formats/table/read-params.js'
import type { Fields } from '../../../model/fields.js'
import type { FilterIssue } from '../../../model/issue.js'
import { lazily } from '../../../model/memo.js'
import { pendingCounts } from './counts.js'
import { pendingOptions } from './option-search.js'
import { pendingPage } from './page.js'
import type { Pending } from './run.js'
import { planFor, type Selection } from './selection.js'
import type { Table } from './table.js'

/** The answer or the refusal: as a `body` of plain data, and as a `response` of status 200 or 400. */
export type QueryTableResult<TRow = Record<string, unknown>> =
  | { ok: true; body: TableAnswer<TRow>; response: Response }
  | { ok: false; body: { issues: FilterIssue[] }; response: Response; issues: FilterIssue[] }

function pendingAnswer(selection: Selection): Pending<TableAnswer<Fields>> {
  const question = questionIn(selection.fields, selection.table.allowance)
  if ('columnId' in question) {
    const readOptions = pendingOptions(selection, question)
    return async () => ({ rows: [], ...(await readOptions()) })
  }
  const readPage = pendingPage(selection, question)
  const readCounts = question.wantsCounts ? pendingCounts(selection) : undefined
  return async () => {
    const [rows, counts] = await Promise.all([readPage(), readCounts?.()])
    return { rows, ...counts }
  }
}

export async function answer<TRow>(
  table: Table,
  request: unknown,
): Promise<QueryTableResult<TRow>> {
  const planned = await planFor(table, request, pendingAnswer)
  if ('issues' in planned) return { ...badRequest(planned.issues), body: planned }
  const body = (await planned.plan()) as TableAnswer<TRow>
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
