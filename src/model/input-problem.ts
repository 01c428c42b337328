import { inputIssues as english } from '../../locales/en.json'
import type { FilterIssue, IssueCode } from './issue.js'
import { Problem, type Reason } from './problem.js'

/** @internal */
export type InputReason = keyof typeof english

/** A problem that the hook alone never meets, so that its bundle need not carry the message. */
export class InputProblem extends Problem {
  /** @internal */
  constructor(reason: InputReason, params?: FilterIssue['params'], code?: IssueCode) {
    super(reason as Reason, params, code, english[reason])
  }
}
