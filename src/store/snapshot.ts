import type { AnyColumns } from '../checks/checked.js'
import type { CheckedFilters } from '../checks/filters.js'
import type { FilterMatch } from '../formats/top-level.js'
import type { FiltersInput, FiltersState } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import type { FilterSettings } from '../values/context.js'
import type { FilterActions } from './actions.js'
import type { CheckedTarget } from './checked-types.js'
import type { FilterTarget } from './criteria.js'
import type { Column } from './live-column.js'
import type { FilterStrategy } from './store-options.js'
import type { RemovalSuggestion } from './suggest-removal.js'

/** The state at one moment. Each part keeps its identity until it changes. */
export interface FilterSnapshot<
  TData,
  TColumn = Column<TData>,
  TColumns extends AnyColumns = AnyColumns,
> {
  columns: TColumn[]
  /** The person's filters that are in force. */
  filters: FiltersState
  /** The locked filters, then `filters`: what to send to a server. */
  appliedFilters: FiltersState
  /** What a UI should show: under `manualApply`, with the edits not yet applied. */
  editedFilters: FiltersState
  lockedFilters: FiltersState
  actions: FilterActions<TColumns>
  strategy: FilterStrategy
  /**
   * The rows that match the valid conditions. Under the server strategy, `data` as given. In tree
   * data, the top-level rows that match or have a match below them.
   */
  filteredData: TData[]
  /** In tree data, a row's children that match or have a match below them. */
  getFilteredSubRows(row: TData): TData[]
  /** The rows that match by their own cells, at any depth. Without `getSubRows`, this is `filteredData`. */
  matchingRows: TData[]
  /** What was left out of the filters, and unreadable cells in the columns that they test. */
  issues: FilterIssue[]
  /** Whether an async operator is at work. `filteredData` then has the last good rows. Also true while filters wait for the columns. */
  isPending: boolean
  /** What an async operator threw, if it failed for these filters. */
  error: unknown
  context: FilterSettings
  match: FilterMatch
  /** Whether `actions.apply()` would change the result. */
  canApply: boolean
  canUndo: boolean
  canRedo: boolean
  /** Whether `editedFilters` has a node at a path, or a condition that fits the criteria. */
  has<const TTarget extends FilterTarget>(target: CheckedTarget<TTarget, TColumns>): boolean
  /** How many rows other filters would give, with the locked ones. Nothing under the server strategy, or while they wait for the columns. */
  count<const TFilters extends FiltersInput>(
    filters: CheckedFilters<TFilters, TColumns>,
  ): number | undefined
  /**
   * While no row matches: the one condition whose removal gives the most rows. Nothing if no single
   * removal gives any, and while edits wait to be applied. Under the server strategy only
   * `useServerTable` has one: the first call asks its route, and a later render has the answer.
   */
  suggestRemoval(): RemovalSuggestion | undefined
}
