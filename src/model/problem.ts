import { inputIssues, issues } from '../../locales/en.json'
import type { FilterPath } from './filters.js'
import type { FilterIssue, IssueCode } from './issue.js'
import { fill } from './template.js'

const ENGLISH = { ...issues, ...inputIssues }

// Marked so that the published types do not import JSON, which not every app's compiler can.
/** @internal */
export type Reason = keyof typeof ENGLISH
type Params = FilterIssue['params']

const MAX_QUOTED_LENGTH = 60

/** The keys of a message's sentences: its cause, and then those of `fixes` that its params hold. */
export function sentenceKeys(reason: string, params: Params, fixes: string[]): string[] {
  return [reason, ...fixes.filter((fix) => params[fix])]
}

/** Why a reader refused something. It becomes an issue once its place in the input is known. */
export class Problem {
  readonly reason: string
  readonly code: IssueCode
  #params: Params
  #findSuggestion: (() => Params | undefined) | undefined

  /** @internal */
  constructor(reason: Reason, params: Params = {}, code: IssueCode = 'invalid-value') {
    this.reason = reason
    this.#params = params
    this.code = code
  }

  get params(): Params {
    if (this.#findSuggestion) this.#params = { ...this.#params, ...this.#findSuggestion() }
    this.#findSuggestion = undefined
    return this.#params
  }

  /** A search for what was meant is slow and many problems are never shown, so it runs when `params` is first read. */
  suggesting(find: () => Params | undefined): Problem {
    this.#findSuggestion = find
    return this
  }

  /** Calls off that search. */
  skipSuggestion(): void {
    this.#findSuggestion = undefined
  }

  /** Fills in what is not yet known, on the way out from where the problem was found. */
  with(params: Params): Problem {
    this.#params = { ...params, ...this.#params }
    return this
  }

  at(path: FilterPath): FilterIssue {
    const { reason, params, code } = this
    const template = sentenceKeys(reason, params, ['suggestion', 'setting'])
      .map((key) => ENGLISH[key as Reason])
      .join(' ')
    return { reason, params, code, message: fill(template, params), path }
  }
}

/** Any value as short text, for a message. */
export function excerpt(value: unknown): string {
  if (typeof value === 'function') return 'function'
  if (typeof value === 'object' && value && !(value instanceof Date)) {
    return Array.isArray(value) ? '[…]' : '{…}'
  }
  const text = String(value)
  return text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text
}
