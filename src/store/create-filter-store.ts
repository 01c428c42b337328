import type { ColumnConfig } from '../columns/config.js'
import type { FiltersInput } from '../model/filters.js'
import type { GivenFilters, WithCheckedFilters } from './checked-types.js'
import { inMemoryEngine } from './engine.js'
import { createStore, type FilterStore } from './store.js'
import type { FilterOptions } from './store-options.js'

/** The logic of `useDataTableFilters`, for other frameworks or none. */
export function createFilterStore<
  TData,
  const TColumns extends readonly ColumnConfig<TData>[],
  const TDefault extends FiltersInput = FiltersInput,
  const TFilters extends FiltersInput = FiltersInput,
  const TLocked extends FiltersInput = FiltersInput,
>(
  options: WithCheckedFilters<
    FilterOptions<TData, TColumns> & { columnsConfig: readonly ColumnConfig<TData>[] },
    TColumns,
    GivenFilters<TDefault, TFilters, TLocked>
  >,
): FilterStore<TData, TColumns>
export function createFilterStore<TData>(options: FilterOptions<TData>): FilterStore<TData> {
  const { actions, getSnapshot, subscribe, setOptions } = createStore(options, inMemoryEngine)
  return { actions, getSnapshot, subscribe, setOptions }
}
