import { openRequest, type ReadRequestOptions } from '../../../formats/read-request.js'
import type { RequestFields } from '../../../formats/request/request-fields.js'
import type { FiltersState } from '../../../model/filters.js'
import { FilterError, type FilterIssue } from '../../../model/issue.js'
import { Problem } from '../../../model/problem.js'
import { wholePlan } from '../../../plan/lower.js'
import { loweringFor } from '../../lowering.js'
import type { Prepared } from '../../prepare.js'
import { appCondition } from '../app-condition.js'
import { and, type Sql } from '../fragment.js'
import { type Reader, readerOf } from './run.js'
import type { Table } from './table.js'
import { checkScope, type TableOptions, type TableScope } from './table-options.js'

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

/** The table's options, with the settings that a scope replaces. */
function optionsIn({ options }: Table, scope: TableScope): TableOptions {
  const {
    query = options.query,
    timeZone = options.timeZone,
    weekStartsOn = options.weekStartsOn,
    now = options.now,
  } = scope
  return { ...options, query, timeZone, weekStartsOn, now }
}

/** In the route's own zone: read in the request's, a lock on dates could be moved by whoever asks. */
function visibleRows(table: Table, given: TableScope, options: TableOptions): Sql {
  const { stored, dialect } = table
  const { locks, scope } = loweringFor(stored, options)
  const locked = [...locks(options.lockedFilters), ...locks(given.lockedFilters)]
  return and(
    table.where,
    appCondition(given.where, dialect),
    stored.compile(wholePlan(locked), scope),
  )
}

/** A request, with what the route says about it. */
export interface Call {
  request: unknown
  scope: TableScope
  strictness?: Pick<ReadRequestOptions, 'strict' | 'allowAll'>
}

/**
 * Reads a request, and has `plan` write the statements that answer it. What is wrong with the request
 * comes back as issues, before any statement is sent.
 */
export async function planFor<TPlan>(
  table: Table,
  { request, scope: given, strictness }: Call,
  plan: (selection: Selection) => TPlan,
): Promise<{ plan: TPlan } | { issues: FilterIssue[] }> {
  checkScope(given)
  const { stored } = table
  const options = optionsIn(table, given)
  // A faulty lock throws a `FilterError` too, which must not pass for the person's.
  const visible = visibleRows(table, given, options)
  try {
    const reading = { ...options, strict: false, ...strictness }
    const asked = await openRequest(request, 'filters', stored.columns.list, reading)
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
