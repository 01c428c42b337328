import { openRequest } from '../../../formats/read-request.js'
import type { RequestFields } from '../../../formats/request/request-fields.js'
import type { FiltersState } from '../../../model/filters.js'
import { FilterError, type FilterIssue } from '../../../model/issue.js'
import { Problem } from '../../../model/problem.js'
import { wholePlan } from '../../../plan/lower.js'
import { loweringFor } from '../../lowering.js'
import type { Prepared } from '../../prepare.js'
import { and, type Sql } from '../fragment.js'
import { type Reader, readerOf } from './run.js'
import type { Table } from './table.js'

/** The rows that one request is about. Its `parts` are the person's filters, without the locks. */
export interface Selection extends Prepared {
  table: Table
  filters: FiltersState
  /** All that the request says. */
  fields: RequestFields
  /** The rows that `where` and the locks allow. */
  visible: Sql
  /** Those of them that match the filters. */
  where: Sql
  read: Reader
}

/** In the route's own zone: read in the request's, a lock on dates could be moved by whoever asks. */
function visibleRows({ stored, options, where }: Table): Sql {
  const { locks, scope } = loweringFor(stored, options)
  return and(where, stored.compile(wholePlan(locks(options.lockedFilters)), scope))
}

/**
 * Reads a request, and has `plan` write the statements that answer it. What is wrong with the request
 * comes back as issues, before any statement is sent.
 */
export async function planFor<TPlan>(
  table: Table,
  request: unknown,
  plan: (selection: Selection) => TPlan,
): Promise<{ plan: TPlan } | { issues: FilterIssue[] }> {
  const { stored, options } = table
  // A faulty lock throws a `FilterError` too, which must not pass for the person's.
  const visible = visibleRows(table)
  try {
    const asked = await openRequest(request, 'filters', stored.columns.list, options)
    const { filters, issues, fields } = asked
    if (issues.length > 0) return { issues }
    const { readFilters, scope } = loweringFor(stored, asked.context)
    const parts = readFilters(filters)
    const where = and(visible, stored.compile(wholePlan(parts), scope))
    const read = readerOf(options)
    return { plan: plan({ table, filters, fields, parts, scope, visible, where, read }) }
  } catch (error) {
    if (error instanceof Problem) return { issues: [error.at([])] }
    if (error instanceof FilterError) return { issues: error.issues }
    throw error
  }
}
