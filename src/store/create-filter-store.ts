import type { ColumnConfig } from '../columns/config.js'
import { inMemoryEngine } from './engine.js'
import { createStore, type FilterStore } from './store.js'
import type { FilterOptions } from './store-options.js'

/** The logic of `useDataTableFilters`, for other frameworks or none. */
export function createFilterStore<TData, const TColumns extends readonly ColumnConfig<TData>[]>(
  options: FilterOptions<TData, TColumns> & { columnsConfig: readonly ColumnConfig<TData>[] },
): FilterStore<TData, TColumns> {
  const { actions, getSnapshot, subscribe, setOptions } = createStore(
    options as FilterOptions<TData>,
    inMemoryEngine,
  )
  return {
    actions,
    getSnapshot,
    subscribe,
    setOptions: setOptions as FilterStore<TData, TColumns>['setOptions'],
  }
}
