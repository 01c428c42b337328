import type { FilterPath } from './filters.js'

/** The kind of an issue. After `syntax` and `too-large`, no filters result. */
export type IssueCode =
  | 'syntax'
  | 'too-large'
  | 'unknown-column'
  | 'unknown-operator'
  | 'invalid-value'
  | 'unreadable-cell'
  | 'unsupported'

/** A part of the input that was left out, or cells that could not be read. */
export interface FilterIssue {
  code: IssueCode
  /** The cause, in English. */
  message: string
  /** The node at fault; empty when it is the input as a whole, or a cell. */
  path: FilterPath
  /** In query text, the characters at fault: the start, and the end (not included). */
  span?: [start: number, end: number]
  /** The message's key under `issues` or `inputIssues` in a locale file. */
  reason: string
  /** What fills the message's placeholders. `suggestion` is the nearest valid name, and `setting` the step that would read a cell. */
  params: Record<string, string | number>
}

/** Thrown where leaving out a faulty condition would silently change the result. */
export class FilterError extends Error {
  override readonly name = 'FilterError'
  declare readonly issues: FilterIssue[]

  constructor(issues: FilterIssue[]) {
    super(`filterbar: ${issues.map((issue) => issue.message).join(' ')}`)
    this.issues = issues
  }
}
