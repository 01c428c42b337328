import { requestWith } from '../../formats/create-request.js'
import type { TableAnswer, TableParams, TableReply } from '../../formats/table/exchange.js'
import { isFields } from '../../model/fields.js'
import { FilterError, type FilterIssue } from '../../model/issue.js'

/** A cursor is a number in an option search, and text for rows. */
export type Reply = TableReply<unknown, string | number>
export type Answer = TableAnswer<unknown, string | number>

/** The URL of a table's route, or your own way to reach it. */
export type TableSource =
  | string
  | URL
  | ((params: TableParams, init: { signal: AbortSignal }) => PromiseLike<Reply | Response>)

/** A validator or a framework may also send something called `issues`. */
function isIssue(value: unknown): value is FilterIssue {
  return isFields(value) && typeof value.reason === 'string' && isFields(value.params)
}

/** Throws a `FilterError` for a refusal, and an error for anything else that is no answer. */
export function answerIn(reply: unknown, status = 200, route = 'the server'): Answer {
  const { issues, rows } = isFields(reply) ? reply : { issues: undefined, rows: undefined }
  if (Array.isArray(issues) && issues.length > 0 && issues.every(isIssue))
    throw new FilterError(issues)
  if (status >= 300) throw new Error(`filterbar: ${route} answered with status ${status}.`)
  if (Array.isArray(rows)) {
    const answer = reply as Answer
    // A route of the app's own may mark the end with null.
    return { ...answer, nextCursor: answer.nextCursor ?? undefined }
  }
  throw new Error(`filterbar: ${route} sent no rows. Send result.response or result.body.`)
}

function isResponse(reply: unknown): reply is Response {
  return isFields(reply) && typeof reply.json === 'function'
}

function fetchFrom(url: string | URL, params: TableParams, signal: AbortSignal): Promise<Response> {
  const omitted = params.filters?.length ? undefined : 'filters'
  return fetch(requestWith(url, params, omitted, { method: 'auto', signal }))
}

export async function ask(
  source: TableSource,
  params: TableParams,
  signal: AbortSignal,
): Promise<Answer> {
  const reply = await (typeof source === 'function'
    ? source(params, { signal })
    : fetchFrom(source, params, signal))
  if (!isResponse(reply)) return answerIn(reply)
  // The query holds a person's filters, which do not belong in a log.
  const [route] = String(typeof source === 'function' ? (reply.url ?? '') : source).split('?')
  // A proxy's error page is not JSON, and its status says more than the parser would.
  return answerIn(await reply.json().catch(() => undefined), reply.status, route || undefined)
}
