import { type Dispatch, type SetStateAction, useEffect } from 'react'
import { scopeOf } from '../../columns/read-scope.js'
import type { FilterPath, FiltersState } from '../../model/filters.js'
import { sameValue } from '../../model/same-value.js'
import type { FilterSnapshot } from '../../store/snapshot.js'
import type { RemovalSuggestion, Suggester } from '../../store/suggest-removal.js'
import { useLatest } from '../use-latest.js'
import { inForce } from './in-force.js'
import { removalsOf } from './removals.js'
import type { RowParams } from './row-params.js'
import { ask, type TableSource } from './source.js'

/** The search for a way out of one request that gave no rows. */
export interface WayOut {
  key: string
  /** Settles when someone first asks for the suggestion. A page that shows none sends no request. */
  wanted: Promise<FilterPath[]>
  suggest: Suggester
  /** The same, once the server has counted the rows without each path. */
  withCounts(counts: Map<string, number>): WayOut
}

interface Stuck {
  /** Nothing unless the current filters are known to give no rows. */
  key: string | undefined
  source: TableSource
  params: RowParams
  filter: FilterSnapshot<unknown>
}

function wayOutOf(key: string, { filter, params }: Stuck): WayOut {
  const scope = scopeOf(filter.columns, filter.context)
  const own = inForce(filter.filters, scope)
  const locksSent = params.filters.length - own.length
  let want: (paths: FilterPath[]) => void
  const wanted = new Promise<FilterPath[]>((resolve) => {
    want = resolve
  })

  function withCounts(counts: Map<string, number>): WayOut {
    function suggest(filters: FiltersState): RemovalSuggestion | undefined {
      // The store may have an edit that the hook has yet to render, or that waits to be applied.
      if (!sameValue(inForce(filters, scope), own)) return undefined
      const removals = removalsOf(filters, locksSent, scope)
      if (removals.length > 0) want(removals.map(({ sentPath }) => sentPath))
      let best: RemovalSuggestion | undefined
      for (const { node, path, sentPath } of removals) {
        const count = counts.get(sentPath.join()) ?? 0
        if (count >= (best?.count ?? 1)) best = { node, path, count }
      }
      return best
    }
    return { key, wanted, suggest, withCounts }
  }
  return withCounts(new Map())
}

/** Keeps `wayOut` in step with the request. Its `suggest` is for the store. */
export function useSuggestion(
  [wayOut, setWayOut]: [WayOut | undefined, Dispatch<SetStateAction<WayOut | undefined>>],
  stuck: Stuck,
): void {
  const { key } = stuck
  if (wayOut?.key !== key) setWayOut(key === undefined ? undefined : wayOutOf(key, stuck))

  const latest = useLatest(stuck)
  const wanted = wayOut?.wanted
  useEffect(() => {
    if (!wanted) return undefined
    const controller = new AbortController()
    const { signal } = controller

    async function count(without: FilterPath[]): Promise<void> {
      if (signal.aborted) return
      const { source, params } = latest.current
      // A route that does not know `without` gives a page, so that is kept small.
      const request = { ...params, without, pageSize: 1, counts: false }
      const { countsWithout = [] } = await ask(source, request, signal)
      const counts = new Map(without.map((path, i) => [path.join(), countsWithout[i] ?? 0]))
      setWayOut((last) => (last && last.wanted === wanted ? last.withCounts(counts) : last))
    }

    // The rows are right without a suggestion, and clearing the filters is still on offer.
    wanted.then(count).catch(() => {})
    return () => controller.abort()
  }, [wanted, latest, setWayOut])
}
