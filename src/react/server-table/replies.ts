import { FilterError, type FilterIssue } from '../../model/issue.js'
import type { RowParams } from './row-params.js'
import type { Answer } from './source.js'

/** What a reply is the answer to. */
export interface Keys {
  source: string
  /** The source, the filter's meaning, and how often it was refreshed. */
  counts: string
  /** All of `counts`, with the page, its size and the sort. */
  page: string
  /** What of `page` stays through a refresh. */
  list: string
}

export interface Question {
  keys: Keys
  /** Nothing where they are not known. */
  params: RowParams | undefined
}

export type Page = Question & Pick<Answer, 'rows' | 'nextCursor'>

/** The last rows and counts that came, and the failure of the current request. */
export interface Replies {
  page?: Page
  counts?: Question & Pick<Answer, 'total' | 'faceted' | 'summaries' | 'histograms'>
  failure?: { keys: Keys; error: Error }
  /** The request for the rows after `page`. */
  more?: 'wanted' | Error
}

export function withAnswer(last: Replies, question: Question, answer: Answer): Replies {
  const { rows, nextCursor, total, faceted, summaries, histograms } = answer
  return {
    page: { ...question, rows, nextCursor },
    counts:
      typeof total === 'number'
        ? { ...question, total, faceted, summaries, histograms }
        : last.counts,
  }
}

/** A call that was meant for other rows, as from an old listener, changes nothing. */
export function withMoreWanted(last: Replies, after: Page | undefined): Replies {
  const isDue = after && after.keys === last.page?.keys && last.page.nextCursor !== undefined
  return isDue && last.more !== 'wanted' ? { ...last, more: 'wanted' } : last
}

export function withMoreRows(last: Replies, after: Page, { rows, nextCursor }: Answer): Replies {
  if (last.page !== after) return last
  return { page: { ...after, rows: [...after.rows, ...rows], nextCursor }, counts: last.counts }
}

export function asError(cause: unknown): Error {
  return cause instanceof Error ? cause : new Error(String(cause), { cause })
}

export function withFailure(last: Replies, keys: Keys, cause: unknown): Replies {
  return { ...last, failure: { keys, error: asError(cause) } }
}

export function refusalsIn({ failure }: Replies): readonly FilterIssue[] {
  return failure?.error instanceof FilterError ? failure.error.issues : []
}

/** Drops what belongs to another request, and all that came from another source. Gives `last` if there is neither. */
export function stillOfUse(last: Replies, keys: Keys): Replies {
  const { page, counts, failure, more } = last
  if (page && page.keys.source !== keys.source) return {}
  const requested = more ? page : failure
  return requested && requested.keys.page !== keys.page ? { page, counts } : last
}

export function isSettled({ page, failure }: Replies, keys: Keys): boolean {
  return page?.keys.page === keys.page || failure?.keys.page === keys.page
}

/** Whether dates were put into bins by another calendar than the present one. */
export function hasOutdatedBins({ counts }: Replies, now: RowParams): boolean {
  const { histograms = {}, params } = counts ?? {}
  if (params && params.timeZone === now.timeZone && params.weekStartsOn === now.weekStartsOn)
    return false
  return Object.values(histograms).some((bins) => typeof bins[0]?.from === 'string')
}
