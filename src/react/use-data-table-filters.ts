'use client'

import { useState, useSyncExternalStore } from 'react'
import type { ColumnConfig, ComponentIcon } from '../columns/config.js'
import type { Column } from '../store/live-column.js'
import type { FilterSnapshot } from '../store/snapshot.js'
import { createStore } from '../store/store.js'
import type { FilterOptions } from '../store/store-options.js'
import { useBrowserLayoutEffect } from './use-layout-effect.js'
import { useWhenSettled } from './use-when-settled.js'

/** Where every column's icon is a component, `<column.icon />` compiles. */
type ColumnOf<TData, TConfig> = string extends keyof TConfig
  ? Column<TData>
  : '~iconIsComponent' extends keyof TConfig
    ? Omit<Column<TData>, 'icon'> & ComponentIcon
    : Column<TData>

const subscribeToNothing = (): (() => void) => () => {}

/** A server and a browser may be in different zones, so both use UTC until hydration is over. */
function useDefaultTimeZone(): string | undefined {
  return useSyncExternalStore(
    subscribeToNothing,
    () => undefined,
    () => 'UTC',
  )
}

/**
 * Holds the filters of a table or list, and gives the matching rows, live counts and actions.
 *
 * @example
 * const filter = useDataTableFilters({ data, columnsConfig })
 * return <DataTableFilter {...filter} />
 */
export function useDataTableFilters<TData, const TColumns extends readonly ColumnConfig<TData>[]>(
  options: FilterOptions<TData, TColumns> & { columnsConfig: readonly ColumnConfig<TData>[] },
): FilterSnapshot<TData, ColumnOf<TData, TColumns[number]>> {
  const defaultTimeZone = useDefaultTimeZone()
  const current = {
    ...options,
    timeZone: options.timeZone ?? defaultTimeZone,
  } as FilterOptions<TData>
  const whenSettled = useWhenSettled()
  const [store] = useState(() => createStore(current, whenSettled))
  // New options do not change the version. If they did, an inline `data` would render without end.
  useSyncExternalStore(store.subscribeToVersion, store.getVersion, store.getVersion)
  // React may drop this render, or hold it back in a transition, so the store waits for its commit.
  const frame = store.preview(current)
  useBrowserLayoutEffect(() => store.commit(frame))
  return frame.snapshot as FilterSnapshot<TData, ColumnOf<TData, TColumns[number]>>
}
