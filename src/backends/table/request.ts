import { openRequest, type ReadRequestOptions } from '../../formats/read-request.js'
import type { RequestFields } from '../../formats/request/request-fields.js'
import type { FiltersState } from '../../model/filters.js'
import { FilterError, type FilterIssue } from '../../model/issue.js'
import { Problem } from '../../model/problem.js'
import { loweringFor } from '../lowering.js'
import type { Prepared } from '../prepare.js'
import type { CommonScope, CommonTableOptions } from './options.js'
import type { CommonTable } from './table.js'

/** Work that is all written out, and has yet to reach the database. */
export type Pending<TResult> = () => Promise<TResult>

/** A request, with what the route says about it. */
export interface Call<TScope extends CommonScope> {
  request: unknown
  scope: TScope
  strictness?: Pick<ReadRequestOptions, 'strict' | 'allowAll'>
}

/** A request that was read. Its `parts` are the person's filters, without the locks. */
export interface Asked<TTable extends CommonTable = CommonTable> extends Prepared {
  table: TTable
  filters: FiltersState
  /** All that the request says. */
  fields: RequestFields
}

export type Planned<TPlan> = { plan: TPlan } | { issues: FilterIssue[] }

/** The table's options, with the zone, week start, time and variables that a scope replaces. */
function optionsIn({ options }: CommonTable, scope: CommonScope): CommonTableOptions {
  const {
    timeZone = options.timeZone,
    weekStartsOn = options.weekStartsOn,
    now = options.now,
    variables = options.variables,
  } = scope
  return { ...options, timeZone, weekStartsOn, now, variables }
}

/**
 * In the route's own zone: read in the request's, a lock on dates could be moved by whoever asks.
 * A faulty lock throws a `FilterError`, so call this outside `readCall`, or it would pass for the person's.
 */
export function locksOf(table: CommonTable, given: CommonScope): Prepared {
  const { locks, scope } = loweringFor(table.stored, optionsIn(table, given))
  return { parts: [...locks(table.options.lockedFilters), ...locks(given.lockedFilters)], scope }
}

/**
 * Reads a request, and has `plan` write the queries that answer it. What is wrong with the request
 * comes back as issues, before any query is sent.
 */
export async function readCall<TTable extends CommonTable, TPlan>(
  table: TTable,
  { request, scope: given, strictness }: Call<CommonScope>,
  plan: (asked: Asked<TTable>) => TPlan,
): Promise<Planned<TPlan>> {
  const { stored } = table
  try {
    const reading = { ...optionsIn(table, given), strict: false, ...strictness }
    const opened = await openRequest(request, 'filters', stored.columns.list, reading)
    const { filters, issues, fields } = opened
    if (issues.length > 0) return { issues }
    const { readFilters, scope } = loweringFor(stored, opened.context)
    return { plan: plan({ table, filters, fields, parts: readFilters(filters), scope }) }
  } catch (error) {
    if (error instanceof Problem) return { issues: [error.at([])] }
    if (error instanceof FilterError) return { issues: error.issues }
    throw error
  }
}
