import type { ColumnConfig } from '../columns/config.js'
import { scopeOf } from '../columns/read-scope.js'
import { hasCounts } from '../columns/settings.js'
import { checkRowOptions } from '../formats/narrowing-options.js'
import type { FiltersInput } from '../model/filters.js'
import { FilterError, type FilterIssue } from '../model/issue.js'
import { facetPlan, type PlanPart, wholePlan } from '../plan/lower.js'
import { type Lowering, lowerReusing } from '../plan/lower-reusing.js'
import { type FilterContext, resolveContext } from '../values/context.js'
import { columnarIndex } from './columnar-index.js'
import { indexColumn } from './indexed-column.js'

/** Answers many filters over the same rows. Each method throws a `FilterError` for an invalid one. */
export interface FilterIndex<TData> {
  /** The rows that match, in their order. */
  filter(filters: FiltersInput): TData[]
  /** How many rows match. */
  count(filters: FiltersInput): number
  /** The rows for each option, under every condition but the column's own. Zeros are left out. */
  facets(filters: FiltersInput, columnId: string): Map<string, number>
  /** What is amiss with the cells of the columns used so far. */
  readonly issues: FilterIssue[]
}

/** The context of `filterRows` and `createFilterIndex`. */
export interface RowsOptions extends FilterContext {
  /** Called once for each issue with the cells of a column, when a filter first uses it. */
  onIssue?(issue: FilterIssue): void
}

/** Indexes rows by column, each on first use. Make a new index when the rows change. */
export function createFilterIndex<TData>(
  rows: readonly TData[],
  columns: readonly ColumnConfig<NoInfer<TData>>[],
  context?: RowsOptions,
): FilterIndex<TData> {
  checkRowOptions(context)
  const scope = scopeOf(columns, context)
  // A copy, so that sorting the array afterwards cannot change which rows an answer holds.
  const ownRows = Array.from(rows)
  const indexed = new Map(
    scope.columns.list.map((column) => [column.id, indexColumn(ownRows, column, scope.context)]),
  )
  const index = columnarIndex(ownRows, (id) => indexed.get(id)!)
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
      const column = scope.columns.get(columnId)
      const { id, type } = column
      if (hasCounts(column)) return reporting(index.tally(facetPlan(lower(filters), id), id))
      throw new Error(
        `filterbar: column "${id}" is of type ${type}. Only option, multiOption and boolean columns have counts.`,
      )
    },
    get issues(): FilterIssue[] {
      return scope.columns.list.flatMap(issuesOf)
    },
  }
}
