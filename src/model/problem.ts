import { issues as english } from '../../locales/en.json'
import type { FilterPath } from './filters.js'
import type { FilterIssue, IssueCode } from './issue.js'
import { fill } from './template.js'

// Marked so that the published types do not import JSON, which not every app's compiler can.
/** @internal */
export type Reason = keyof typeof english
type Params = FilterIssue['params']

const MAX_QUOTED_LENGTH = 60

/** Why a reader refused something. It becomes an issue once its place in the input is known. */
export class Problem {
  declare readonly reason: string
  declare params: Params
  declare readonly code: IssueCode
  /** In English, with placeholders. */
  declare readonly message: string

  /** @internal */
  constructor(
    reason: Reason,
    params: Params = {},
    code: IssueCode = 'invalid-value',
    message = english[reason],
  ) {
    this.reason = reason
    this.params = params
    this.code = code
    this.message = message
  }

  /** Fills in what is not yet known, on the way out from where the problem was found. */
  with(params: Params): Problem {
    this.params = { ...params, ...this.params }
    return this
  }

  /** A subclass's own fields, such as a `span`, go along. */
  at(path: FilterPath): FilterIssue {
    return { ...this, message: fill(this.message, this.params), path }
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
