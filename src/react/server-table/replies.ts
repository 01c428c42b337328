import type { TableAnswer, TableParams } from '../../formats/table/exchange.js'
import { FilterError, type FilterIssue } from '../../model/issue.js'
import { answerIn, ask, type TableSource } from './source.js'

/** What a reply is the answer to. Each key holds the one before it. */
export interface Keys {
  source: string
  /** The filter's meaning, and how often it was refreshed. */
  counts: string
  /** The page, its size and the sort. */
  page: string
}

/** The last rows and counts that came, and the failure of the current request. */
export interface Replies {
  page?: { keys: Keys; rows: unknown[] }
  counts?: { keys: Keys; total: number; faceted?: object }
  failure?: { keys: Keys; error: Error }
}

export function withAnswer(last: Replies, keys: Keys, answer: TableAnswer<unknown>): Replies {
  const { rows, total, faceted } = answer
  return {
    page: { keys, rows },
    counts: typeof total === 'number' ? { keys, total, faceted } : last.counts,
  }
}

export function withFailure(last: Replies, keys: Keys, cause: unknown): Replies {
  const error = cause instanceof Error ? cause : new Error(String(cause), { cause })
  return { ...last, failure: { keys, error } }
}

export function initialReplies(reply: unknown, keys: Keys, isLinkFaulty: boolean): Replies {
  try {
    return withAnswer({}, keys, answerIn(reply))
  } catch (error) {
    // The server refuses a faulty link as a whole. Its valid part has yet to be asked for.
    return isLinkFaulty ? {} : withFailure({}, keys, error)
  }
}

export function refusalsIn({ failure }: Replies): readonly FilterIssue[] {
  return failure?.error instanceof FilterError ? failure.error.issues : []
}

/** Drops another request's failure, and all that came from another source. Gives `last` if there is neither. */
export function stillOfUse(last: Replies, keys: Keys): Replies {
  const { page, counts, failure } = last
  if (page && page.keys.source !== keys.source) return {}
  return failure && failure.keys.page !== keys.page ? { page, counts } : last
}

export function isSettled({ page, failure }: Replies, keys: Keys): boolean {
  return page?.keys.page === keys.page || failure?.keys.page === keys.page
}

/** `total` is the one that is known for these filters. Without it, the counts are asked for too. */
export async function askForPage(
  source: TableSource,
  params: TableParams,
  total: number | undefined,
  signal: AbortSignal,
): Promise<TableAnswer<unknown>> {
  const counts = total === undefined
  const answer = await ask(source, { ...params, counts }, signal)
  if (typeof answer.total === 'number') return answer
  if (counts) throw new Error('filterbar: the reply has no total, though counts was true.')
  if (answer.rows.length > 0 || total === 0 || signal.aborted) return answer
  // Rows may have gone since they were counted, and only a new total says where the end is.
  return askForPage(source, params, undefined, signal)
}
