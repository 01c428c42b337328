import { useState, useSyncExternalStore } from 'react'
import type { Engine } from '../store/engine.js'
import type { FilterSnapshot } from '../store/snapshot.js'
import { createStore } from '../store/store.js'
import type { FilterOptions } from '../store/store-options.js'
import { useIsHydrated } from './use-is-hydrated.js'
import { useBrowserLayoutEffect } from './use-layout-effect.js'
import { useWhenSettled } from './use-when-settled.js'

/** A server and a browser may be in different zones, so both use UTC until hydration is over. */
function useDefaultTimeZone(): string | undefined {
  return useIsHydrated() ? undefined : 'UTC'
}

/** Keeps a store in step with each render's options. With no engine, it holds filters and reads no rows. */
export function useFilterStore<TData>(
  options: FilterOptions<TData>,
  engine?: Engine,
): FilterSnapshot<TData> {
  const defaultTimeZone = useDefaultTimeZone()
  const current = { ...options, timeZone: options.timeZone ?? defaultTimeZone }
  const whenSettled = useWhenSettled()
  const [store] = useState(() => createStore(current, engine, whenSettled))
  // New options do not change the version. If they did, an inline `data` would render without end.
  useSyncExternalStore(store.subscribeToVersion, store.getVersion, store.getVersion)
  // React may drop this render, or hold it back in a transition, so the store waits for its commit.
  const frame = store.preview(current)
  useBrowserLayoutEffect(() => store.commit(frame))
  return frame.snapshot
}
