'use client'

import { useState, useSyncExternalStore } from 'react'
import type { ColumnConfig } from '../columns/config.js'
import type { FilterSnapshot } from '../store/snapshot.js'
import { createStore } from '../store/store.js'
import type { FilterOptions } from '../store/store-options.js'
import { useBrowserLayoutEffect } from './use-layout-effect.js'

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
): FilterSnapshot<TData> {
  const defaultTimeZone = useDefaultTimeZone()
  const current = {
    ...options,
    timeZone: options.timeZone ?? defaultTimeZone,
  } as FilterOptions<TData>
  const [store] = useState(() => createStore(current))
  // Only edits render this component again. If new options did too, an inline `data` would loop.
  const state = useSyncExternalStore(store.subscribe, store.getState, store.getState)
  useBrowserLayoutEffect(() => store.setOptions(current))
  return store.preview(current, state)
}
