import type { ColumnConfig } from '../columns/config.js'
import { scopeOf } from '../columns/read-scope.js'
import { hasCounts } from '../columns/settings.js'
import type { FiltersInput } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { facetPlan, wholePlan } from '../plan/lower.js'
import { partReuser } from '../plan/part-reuser.js'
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
  /** One issue for each column used so far that has cells which could not be read. */
  readonly issues: FilterIssue[]
}

/** Indexes rows by column, each on first use. Make a new index when the rows change. */
export function createFilterIndex<TData>(
  rows: readonly TData[],
  columns: readonly ColumnConfig<NoInfer<TData>>[],
  context?: FilterContext,
): FilterIndex<TData> {
  const scope = scopeOf(columns, context)
  // A copy, so that sorting the array afterwards cannot change which rows an answer holds.
  const ownRows = Array.from(rows)
  const indexed = new Map(
    scope.columns.list.map((column) => [column.id, indexColumn(ownRows, column, scope.context)]),
  )
  const index = columnarIndex(ownRows, (id) => indexed.get(id)!)
  // The clock is read again for each call, so `today` moves on in an index that lives long.
  const lower = partReuser(scope, () => resolveContext(context).now)
  return {
    filter: (filters) => index.rows(wholePlan(lower(filters))),
    count: (filters) => index.count(wholePlan(lower(filters))),
    facets(filters, columnId) {
      const column = scope.columns.get(columnId)
      const { id, type } = column
      if (hasCounts(column)) return index.tally(facetPlan(lower(filters), id), id)
      throw new Error(
        `filterbar: column "${id}" is of type ${type}. Only option, multiOption and boolean columns have counts.`,
      )
    },
    get issues(): FilterIssue[] {
      return scope.columns.list.flatMap(
        ({ id, displayName }) => index.columnOf(id).issue(displayName) ?? [],
      )
    },
  }
}
