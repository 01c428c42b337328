import type { AnyColumns, CheckedInMethod } from '../checks/checked.js'
import type { CheckedFilters } from '../checks/filters.js'
import type { ExpectedName, FormerPath, PathOfType } from '../checks/names.js'
import { columnsAlong } from '../columns/column-path.js'
import type { ColumnConfig } from '../columns/config.js'
import { scopeOf } from '../columns/read-scope.js'
import { hasCounts } from '../columns/settings.js'
import { checkRowOptions } from '../formats/narrowing-options.js'
import type { FiltersInput } from '../model/filters.js'
import { FilterError, type FilterIssue } from '../model/issue.js'
import type { Plan } from '../model/plan.js'
import { type PlanPart, plansAlong, wholePlan } from '../plan/lower.js'
import { type Lowering, lowerReusing } from '../plan/lower-reusing.js'
import { type FilterContext, resolveContext } from '../values/context.js'
import type { Counter } from './counter.js'
import { indexRows } from './indexed-column.js'

type CountedPath<TId, TColumns extends AnyColumns> = CheckedInMethod<
  TColumns,
  TId,
  ExpectedName<
    TId,
    PathOfType<TColumns[number], 'option' | 'multiOption' | 'boolean'>,
    FormerPath<TColumns[number]>
  >,
  string
>

/** Answers many filters over the same rows. Each method throws a `FilterError` for an invalid one. */
export interface FilterIndex<TData, TColumns extends AnyColumns = AnyColumns> {
  /** The rows that match, in their order. */
  filter<const TFilters extends FiltersInput>(filters: CheckedFilters<TFilters, TColumns>): TData[]
  /** How many rows match. */
  count<const TFilters extends FiltersInput>(filters: CheckedFilters<TFilters, TColumns>): number
  /** The rows for each option, under every condition but the column's own. Zeros are left out. The id may be a path, as in `orders.status`. */
  facets<const TFilters extends FiltersInput, TId extends string>(
    filters: CheckedFilters<TFilters, TColumns>,
    columnId: CountedPath<TId, TColumns>,
  ): Map<string, number>
  /** What is amiss with the cells of the columns used so far. */
  readonly issues: FilterIssue[]
}

/** The context of `filterRows` and `createFilterIndex`. */
export interface RowsOptions extends FilterContext {
  /** Called once for each issue with the cells of a column, when a filter first uses it. */
  onIssue?(issue: FilterIssue): void
}

function tallyAlong(
  [id, ...ids]: string[],
  [plan, ...plans]: Plan[],
  counter: Counter,
): Map<string, number> {
  return ids.length === 0
    ? counter.tally(plan!, id!)
    : tallyAlong(ids, plans, counter.inside(plan!, id!))
}

/** Indexes rows by column, each on first use. Make a new index when the rows change. */
export function createFilterIndex<
  TData,
  const TColumns extends readonly ColumnConfig<TData>[] = readonly ColumnConfig<TData>[],
>(rows: readonly TData[], columns: TColumns, context?: RowsOptions): FilterIndex<TData, TColumns>
export function createFilterIndex<TData>(
  rows: readonly TData[],
  columns: readonly ColumnConfig<NoInfer<TData>>[],
  context?: RowsOptions,
): FilterIndex<TData> {
  checkRowOptions(context)
  const scope = scopeOf(columns, context)
  // A copy, so that sorting the array afterwards cannot change which rows an answer holds.
  const ownRows = Array.from(rows)
  const index = indexRows(ownRows, scope.columns.list, scope.context)
  const issuesOf = ({ id, displayName }: ColumnConfig): FilterIssue[] =>
    index.columnOf(id).issues(displayName)
  const unreported = new Set(context?.onIssue ? scope.columns.list : [])

  let last: Lowering | undefined

  function lower(filters: FiltersInput): PlanPart[] {
    // The clock is read again for each call, so `today` moves on in an index that lives long.
    last = lowerReusing(filters, scope, resolveContext(context).now, last)
    if (last.issues.length > 0) throw new FilterError(last.issues)
    return last.parts
  }

  function reporting<TAnswer>(answer: TAnswer): TAnswer {
    for (const column of unreported) {
      const issues = issuesOf(column)
      if (issues.length > 0) unreported.delete(column)
      for (const issue of issues) context?.onIssue?.(issue)
    }
    return answer
  }

  return {
    filter: (filters) => reporting(index.rows(wholePlan(lower(filters)))),
    count: (filters) => reporting(index.count(wholePlan(lower(filters)))),
    facets(filters, columnId) {
      const path = columnsAlong(columnId, scope.columns)
      const { id, type } = path.at(-1)!
      const ids = path.map((column) => column.id)
      if (hasCounts({ type }))
        return reporting(tallyAlong(ids, plansAlong(lower(filters), ids), index))
      throw new Error(
        `filterbar: column "${id}" is of type ${type}. Only option, multiOption and boolean columns have counts.`,
      )
    },
    get issues(): FilterIssue[] {
      return scope.columns.list.flatMap(issuesOf)
    },
  }
}
