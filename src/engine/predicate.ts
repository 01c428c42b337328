import type { ColumnConfig } from '../columns/config.js'
import { type ReadScope, scopeOf } from '../formats/read-tree.js'
import type { FiltersInput } from '../model/filters.js'
import type { Plan } from '../model/plan.js'
import { lowerAll, wholePlan } from '../plan/lower.js'
import type { FilterContext } from '../values/context.js'
import { cellReader } from './cell-reader.js'
import { cellTest } from './cell-test.js'

/** Tests rows one at a time, with no index. */
export function rowPredicate(plan: Plan, scope: ReadScope): (row: unknown) => boolean {
  if (plan.kind === 'not') {
    const test = rowPredicate(plan.plan, scope)
    return (row) => !test(row)
  }
  if ('plans' in plan) {
    const tests = plan.plans.map((member) => rowPredicate(member, scope))
    return plan.kind === 'and'
      ? (row) => tests.every((test) => test(row))
      : (row) => tests.some((test) => test(row))
  }
  const read = cellReader(scope.columns.get(plan.columnId), scope.context)
  const test = cellTest(plan)
  return (row) => test(read(row))
}

/**
 * The rows that match, in their order. For several filters over the same rows, `createFilterIndex`
 * is faster. Throws a `FilterError` if a condition is not valid.
 */
export function filterRows<TData>(
  rows: readonly TData[],
  filters: FiltersInput,
  columns: readonly ColumnConfig<NoInfer<TData>>[],
  context?: FilterContext,
): TData[] {
  const scope = scopeOf(columns, context)
  return rows.filter(rowPredicate(wholePlan(lowerAll(filters, scope)), scope))
}
