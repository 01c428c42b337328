'use client'

import type { ColumnConfig } from '../columns/config.js'
import type { FiltersInput } from '../model/filters.js'
import type { GivenFilters, WithCheckedFilters } from '../store/checked-types.js'
import { inMemoryEngine } from '../store/engine.js'
import type { Column, ComponentIcon } from '../store/live-column.js'
import type { FilterSnapshot } from '../store/snapshot.js'
import type { FilterOptions } from '../store/store-options.js'
import { useFilterStore } from './use-filter-store.js'

/** Where every column's icon is a component, `<column.icon />` compiles. */
type ColumnOf<TData, TConfig> = string extends keyof TConfig
  ? Column<TData>
  : '~iconIsComponent' extends keyof TConfig
    ? Omit<Column<TData>, 'icon'> & ComponentIcon
    : Column<TData>

/**
 * Holds the filters of a table or list, and gives the matching rows, live counts and actions.
 *
 * @example
 * const filter = useDataTableFilters({ data, columnsConfig })
 * return <DataTableFilter {...filter} />
 */
export function useDataTableFilters<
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
): FilterSnapshot<TData, ColumnOf<TData, TColumns[number]>, TColumns>
export function useDataTableFilters<TData>(options: FilterOptions<TData>): FilterSnapshot<TData> {
  return useFilterStore(options, inMemoryEngine)
}
