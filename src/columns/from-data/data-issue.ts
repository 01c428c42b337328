import type { FilterIssue } from '../../model/issue.js'
import { Problem, type Reason } from '../../model/problem.js'

/** An issue of `columnsFromData`. Its `message` is the `summary` and then the `hint`. */
export interface DataIssue extends FilterIssue {
  /** What is the matter, in English, for the person whose data it is. It holds no code. */
  summary: string
  /** For the developer: the setting that would read the cells, where there is one. */
  hint?: string
}

export function dataIssue(issue: FilterIssue): DataIssue {
  const { setting, ...params } = issue.params
  if (!setting) return { ...issue, summary: issue.message }
  const summary = new Problem(issue.reason as Reason, params).at([]).message
  return { ...issue, summary, hint: issue.message.slice(summary.length).trim() }
}
