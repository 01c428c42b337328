import type { ColumnConfig } from '../columns/config.js'
import { type ReadScope, scopeOf } from '../columns/read-scope.js'
import { checkRowOptions } from '../formats/narrowing-options.js'
import type { FiltersInput } from '../model/filters.js'
import type { Plan } from '../model/plan.js'
import { isGroup } from '../model/plan.js'
import { lowerAll, wholePlan } from '../plan/lower.js'
import { cellReader } from './cell-reader.js'
import { cellTest } from './cell-test.js'
import { customTest } from './custom-test.js'
import { createFilterIndex, type RowsOptions } from './filter-index.js'
import { foldedOptions, isLabelSearch, labelTest } from './label-search.js'

export type RowTest = (row: unknown) => boolean

export function joinTests(kind: 'and' | 'or' | 'not', tests: RowTest[]): RowTest {
  const [a, b, c, d] = tests as [RowTest, RowTest, RowTest?, RowTest?]
  if (kind === 'not') return (row) => !a(row)
  // Calls from separate places are quicker than one in a loop, and most groups are this small.
  if (tests.length > 1 && tests.length <= 4) {
    return kind === 'and'
      ? (row) => a(row) && b(row) && (!c || c(row)) && (!d || d(row))
      : (row) => a(row) || b(row) || (c?.(row) ?? false) || (d?.(row) ?? false)
  }
  const decisive = kind === 'or'
  return (row) => {
    for (let i = 0; i < tests.length; i++) if (tests[i]!(row) === decisive) return decisive
    return !decisive
  }
}

/** Tests rows one at a time, with no index. */
export function rowPredicate(plan: Plan, scope: ReadScope): RowTest {
  if (plan.kind === 'not') return joinTests('not', [rowPredicate(plan.plan, scope)])
  if (isGroup(plan))
    return joinTests(
      plan.kind,
      plan.plans.map((member) => rowPredicate(member, scope)),
    )
  const column = scope.columns.get(plan.columnId)
  if (plan.kind === 'custom') return customTest(plan, column, scope.context)
  const read = cellReader(column, scope.context)
  if (isLabelSearch(plan)) {
    const matches = labelTest(plan)
    return (row) => read(row) !== undefined && foldedOptions([row], column).some(matches)
  }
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
  context?: RowsOptions,
): TData[] {
  checkRowOptions(context)
  // To count what cannot be read, each cell must be read once, which is what an index does.
  if (context?.onIssue) return createFilterIndex(rows, columns, context).filter(filters)
  const scope = scopeOf(columns, context)
  return rows.filter(rowPredicate(wholePlan(lowerAll(filters, scope)), scope))
}
