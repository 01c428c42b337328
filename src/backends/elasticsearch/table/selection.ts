import { type PlanPart, wholePlan } from '../../../plan/lower.js'
import { exceptedRows } from '../../table/except.js'
import { checkScope, rowKeysOf } from '../../table/options.js'
import { type Asked, type Call, locksOf, type Planned, readCall } from '../../table/request.js'
import { appQuery } from '../app-query.js'
import { isOneOfOptions } from '../choices.js'
import { finished, testing } from '../cluster-limits.js'
import type { ElasticsearchQuery } from '../options.js'
import { and, not, or, type Query } from '../queries.js'
import { checkedSearch, type Search } from './search.js'
import type { Table } from './table.js'
import type { ElasticsearchScope } from './table-options.js'

/** The rows that one request is about. */
export interface Selection extends Asked<Table> {
  /** The rows that `where` and the locks allow. */
  visible: Query
  /** Those of them that match the filters. */
  where: ElasticsearchQuery
  queryOf(parts: readonly PlanPart[]): Query
  search: Search
}

/** Reads a request, and has `plan` write the searches that answer it. */
export async function planFor<TPlan>(
  table: Table,
  call: Call<ElasticsearchScope>,
  plan: (selection: Selection) => TPlan,
): Promise<Planned<TPlan>> {
  checkScope(call.scope, ['search'])
  const { stored, options } = table
  const { where, search = options.search } = call.scope
  const locks = locksOf(table, call.scope)
  const locked = stored.compile(wholePlan(locks.parts), locks.scope)
  const visible = and(table.where, appQuery(where), locked)
  return readCall(table, call, (asked) => {
    const queryOf: Selection['queryOf'] = (parts) => stored.compile(wholePlan(parts), asked.scope)
    const matching = finished(and(visible, queryOf(asked.parts)), options)
    return plan({ ...asked, visible, where: matching, queryOf, search: checkedSearch(search) })
  })
}

/** The selection without the rows that its request lists in `except`. */
export function withoutExcepted(selection: Selection): Selection {
  const { table, visible, parts, queryOf } = selection
  const keys = rowKeysOf(table.options).map(table.sourceOf)
  const isExcepted = exceptedRows(selection, {
    isAmong: (place, values) =>
      testing(keys[place]!.name, 'except', () => isOneOfOptions(values, keys[place]!)),
    and,
    or,
  })
  if (!isExcepted) return selection
  const where = finished(and(visible, queryOf(parts), not(isExcepted)), table.options)
  return { ...selection, where }
}
