import type { CheckedFilters } from '../checks/filters.js'
import type { ColumnConfig } from '../columns/config.js'
import { type ReadScope, scopeInside, scopeOf } from '../columns/read-scope.js'
import { checkRowOptions } from '../formats/narrowing-options.js'
import type { FiltersInput } from '../model/filters.js'
import { hasLeaf, type Leaf, type Plan, type Related } from '../model/plan.js'
import { lowerAll, wholePlan } from '../plan/lower.js'
import { type CellReader, cellReader } from './cell-reader.js'
import { customTest } from './custom-test.js'
import { createFilterIndex, type RowsOptions } from './filter-index.js'
import { indexRows } from './indexed-column.js'
import { foldedOptions, isLabelSearch, labelTest } from './label-search.js'
import { cellsTest, measureTest, planTest, type RowTest } from './row-test.js'

function relatedTest({ columnId, where, measure }: Related, scope: ReadScope): RowTest {
  const inside = scopeInside(scope, columnId)
  const readRows = readerIn(scope)(columnId)
  const rowsOf = (row: unknown): unknown[] => (readRows(row) as unknown[] | undefined) ?? []
  const passes = rowPredicate(where, inside)
  if (!measure) return (row) => rowsOf(row).some(passes)
  const read = measure.of === undefined ? () => true : readerIn(inside)(measure.of)
  const cellsOf = (row: unknown): unknown[] => rowsOf(row).filter(passes).map(read)
  return measureTest(measure, columnId, cellsOf, readerIn(scope))
}

function readerIn({ columns, context }: ReadScope): (columnId: string) => CellReader {
  return (id) => cellReader(columns.get(id), context)
}

function leafTest(leaf: Leaf, scope: ReadScope): RowTest {
  const column = scope.columns.get(leaf.columnId)
  if (leaf.kind === 'related') return relatedTest(leaf, scope)
  if (leaf.kind === 'custom') return customTest(leaf, column, scope.context)
  if (!isLabelSearch(leaf)) return cellsTest(leaf, readerIn(scope))
  const [read, matches] = [cellReader(column, scope.context), labelTest(leaf)]
  return (row) => read(row) !== undefined && foldedOptions([row], column).some(matches)
}

/** Tests rows one at a time, with no index. */
export function rowPredicate(plan: Plan, scope: ReadScope): RowTest {
  return planTest(plan, (leaf) => leafTest(leaf, scope))
}

/**
 * The rows that match, in their order. For several filters over the same rows, `createFilterIndex`
 * is faster. Throws a `FilterError` if a condition is not valid.
 */
export function filterRows<
  TData,
  const TColumns extends readonly ColumnConfig<TData>[] = readonly ColumnConfig<TData>[],
  const TFilters extends FiltersInput = FiltersInput,
>(
  rows: readonly TData[],
  filters: CheckedFilters<TFilters, TColumns>,
  columns: TColumns,
  context?: RowsOptions,
): TData[]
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
  const plan = wholePlan(lowerAll(filters, scope))
  // Rows that lead back to each other would be tested once for each way to them.
  const isNested = hasLeaf(
    plan,
    (leaf) => leaf.kind === 'related' && hasLeaf(leaf.where, ({ kind }) => kind === 'related'),
  )
  return isNested
    ? indexRows(rows, columns, scope.context).rows(plan)
    : rows.filter(rowPredicate(plan, scope))
}
