import { useMemo, useRef } from 'react'
import type { FilterIssue } from '../../model/issue.js'
import type { FilterSnapshot } from '../../store/snapshot.js'
import type { FilterOptions } from '../../store/store-options.js'
import { useFilterStore } from '../use-filter-store.js'
import { useBrowserLayoutEffect } from '../use-layout-effect.js'
import { type AskForOptions, withLoaders } from './remote-columns.js'
import type { Replies } from './replies.js'
import { ask } from './source.js'
import type { ServerTableOptions } from './types.js'

/** The filter, with the server's counts, issues and option search. */
export function useFilter<TData>(
  options: ServerTableOptions<TData>,
  origin: string,
  { counts }: Replies,
  refusals: readonly FilterIssue[],
): FilterSnapshot<TData> {
  const { columnsConfig, remoteOptions = [], source, issues } = options
  const askForOptions = useRef<AskForOptions>(undefined)
  const ids = JSON.stringify(remoteOptions)
  // biome-ignore lint/correctness/useExhaustiveDependencies: an inline list is new on each render, so its text stands for it
  const columns = useMemo(
    () =>
      withLoaders(columnsConfig, remoteOptions, origin, (...args) =>
        askForOptions.current!(...args),
      ),
    [columnsConfig, ids, origin],
  )
  const filter = useFilterStore<TData>({
    ...options,
    strategy: 'server',
    columnsConfig: columns,
    faceted: counts?.faceted as FilterOptions<TData>['faceted'],
    histograms: counts?.histograms,
    issues: refusals.length > 0 ? [...(issues ?? []), ...refusals] : issues,
    // They are unused beside `filters`, and our issues must not make them look like a URL's mistake.
    defaultFilters: options.filters && !issues ? undefined : options.defaultFilters,
  })
  const { timeZone, weekStartsOn } = filter.context
  useBrowserLayoutEffect(() => {
    // The server's locks may need the zone.
    askForOptions.current = (params, signal) =>
      ask(source, { ...params, timeZone, weekStartsOn }, signal)
  })
  return filter
}
