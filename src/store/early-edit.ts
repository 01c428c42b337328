/**
 * While the columns load, a link cannot be read or written, and a flat parent is given no condition.
 * An edit that was sent then would be lost, or would overwrite the link, so it waits for the columns.
 */
import type { ReadScope } from '../columns/read-scope.js'
import type { FiltersState } from '../model/filters.js'
import { sameValue } from '../model/same-value.js'
import { type EditState, storedFilters } from './edit-state.js'
import { NO_HISTORY, recorded } from './history.js'
import { mergeEdits } from './merge-edits.js'
import type { FilterOptions } from './store-options.js'

export interface EarlyEdit {
  /** What could be read of the parent's filters. */
  from: FiltersState
  to: FiltersState
  /** Whether it also replaces those that could not be read, as Clear and a saved view do. */
  replacesAll: boolean
  /** False while it waits for `apply()`. */
  isApplied: boolean
}

export function holdsEditsBack<TData>(options: FilterOptions<TData>): boolean {
  const { columnsConfig, filters, issues, flat } = options
  // Only a reader such as `useUrlFilters` gives `issues`.
  return columnsConfig.length === 0 && Boolean(filters) && Boolean(issues || flat)
}

/** All early edits as one. Nothing once they are undone. */
export function withEarlyEdit(
  last: EarlyEdit | undefined,
  { filters: from, editedFilters: to }: EditState,
  { replacesAll, isApplied }: Pick<EarlyEdit, 'replacesAll' | 'isApplied'>,
): EarlyEdit | undefined {
  if (!replacesAll && sameValue(from, to)) return undefined
  return { from, to, replacesAll: replacesAll || Boolean(last?.replacesAll), isApplied }
}

/** Makes the edit again, on the filters that the parent turned out to have. */
export function afterEarlyEdit(state: EditState, early: EarlyEdit, scope: ReadScope): EditState {
  const { filters } = state
  const from = storedFilters(early.from, scope).filters
  const to = storedFilters(early.to, scope).filters
  const wanted = early.replacesAll ? to : mergeEdits(from, filters, to, scope)
  const { filters: editedFilters, leftOut } = storedFilters(wanted, scope, filters)
  const history = editedFilters === filters ? NO_HISTORY : recorded(NO_HISTORY, filters)
  return { ...state, editedFilters, leftOut, history }
}
