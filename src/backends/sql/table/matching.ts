import { badRequest } from '../../../formats/read-request.js'
import type { FilterIssue } from '../../../model/issue.js'
import { type SqlStatement, statementOf } from '../statement.js'
import { withoutExcepted } from './except.js'
import { planFor } from './selection.js'
import type { Table } from './table.js'
import type { TableScope } from './table-options.js'

/** What holds for one bulk action. */
export interface MatchingScope extends TableScope {
  /** Accepts a request with no conditions, which matches every row of the scope. */
  allowAll?: boolean
  /** How many parameters your statement has before the condition's, so that `1` starts them at `$2`. */
  paramOffset?: number
}

/** The condition for a WHERE clause, or a `response` of status 400. */
export type MatchingResult =
  ({ ok: true } & SqlStatement<unknown>) | { ok: false; response: Response; issues: FilterIssue[] }

export async function matchingRows(
  table: Table,
  request: unknown,
  scope: MatchingScope,
): Promise<MatchingResult> {
  const strictness = { strict: true, allowAll: scope?.allowAll }
  const planned = await planFor(table, { request, scope, strictness }, (selection) =>
    statementOf(withoutExcepted(selection).where, {
      ...table.options,
      paramOffset: scope.paramOffset,
    }),
  )
  return 'issues' in planned ? badRequest(planned.issues) : { ok: true, ...planned.plan }
}
