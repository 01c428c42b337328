'use client'

import { useCallback, useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react'
import type { FilterJSONNode } from '../formats/filter-json.js'
import type { FilterIssue } from '../model/issue.js'
import { lastResult, stableValue } from '../model/memo.js'
import { sameValue } from '../model/same-value.js'
import type { FilterActions } from '../store/actions.js'
import { storeOf } from '../store/store.js'
import { type Entry, type Standing, savedForm, standingOf } from '../views/standing.js'
import { localViewStorage, type ViewStorage } from '../views/storage.js'
import { newViewId, readView, type SavedView, writeView } from '../views/view-format.js'
import { useLatest } from './use-latest.js'

/** Where the views of one table are kept. */
export interface SavedViewsOptions {
  /** A name for this table's views in localStorage, or your own storage. */
  storage: string | ViewStorage
}

/** What went wrong with the storage. No other view is lost by any of these. */
export type ViewProblem =
  { code: 'full' | 'blocked' } | { code: 'corrupt' | 'newer'; count: number }

/** Saved views, and their actions. Those that write resolve to whether they succeeded. */
export interface SavedViews {
  views: SavedView[]
  /** The view that was opened last, or else one that the filters are equal to. */
  current: SavedView | undefined
  /** Whether the filters differ from `current`. */
  isModified: boolean
  problems: ViewProblem[]
  /** The conditions of `current` that no longer apply. They stay in the saved view. */
  issues: FilterIssue[]
  /** Replaces the filters with a view's. Returns what had to be left out. */
  open(id: string): FilterIssue[]
  /** Saves the filters as a new view. */
  create(name: string): Promise<boolean>
  /** Saves the filters over a view. */
  update(id: string): Promise<boolean>
  rename(id: string, name: string): Promise<boolean>
  remove(id: string): Promise<boolean>
}

function problemOf(error: unknown): ViewProblem {
  return { code: (error as Error | undefined)?.name === 'QuotaExceededError' ? 'full' : 'blocked' }
}

/** The state behind `FilterViews`, for a UI of your own. */
export function useSavedViews(
  actions: FilterActions,
  { storage: given }: SavedViewsOptions,
): SavedViews {
  const store = storeOf(actions)
  const namespace = typeof given === 'string' ? given : undefined
  const local = useMemo(() => localViewStorage(namespace ?? ''), [namespace])
  const storage = useLatest(typeof given === 'string' ? local : given)
  const [texts, setTexts] = useState<Record<string, string>>({})
  const [failure, setFailure] = useState<ViewProblem>()
  const [openedId, setOpenedId] = useState<string>()
  const lastLoad = useRef(0)

  const load = useCallback(async () => {
    const turn = ++lastLoad.current
    try {
      const loaded = await storage.current.load()
      if (turn === lastLoad.current) setTexts((old) => (sameValue(old, loaded) ? old : loaded))
    } catch (error) {
      setFailure(problemOf(error))
    }
  }, [storage])

  // biome-ignore lint/correctness/useExhaustiveDependencies: another namespace is another storage, but an inline object is not
  useEffect(() => {
    load()
    return storage.current.subscribe?.(load)
  }, [load, storage, namespace])

  async function write(change: (target: ViewStorage) => void | Promise<void>): Promise<boolean> {
    try {
      await change(storage.current)
    } catch (error) {
      setFailure(problemOf(error))
      return false
    }
    setFailure(undefined)
    await load()
    return true
  }

  const read = useMemo(() => Object.entries(texts).map(([id, text]) => readView(id, text)), [texts])
  // Only a change in how the views stand renders this again. In the component that calls
  // `useDataTableFilters`, rendering for each new snapshot would loop on any inline option.
  const getStanding = useMemo(() => {
    const [perSnapshot, stable] = [lastResult<Standing>(), stableValue<Standing>()]
    const views = read.filter((view) => typeof view !== 'string')
    return (): Standing => {
      const snapshot = store.getSnapshot()
      return perSnapshot([snapshot], () => stable(standingOf(views, snapshot)))
    }
  }, [read, store])
  const { entries, hasFilters } = useSyncExternalStore(store.subscribe, getStanding, getStanding)
  const filtersToSave = (): FilterJSONNode[] => savedForm(store.getSnapshot())

  const entryOf = (id: string | undefined): Entry | undefined =>
    entries.find(({ view }) => view.id === id)
  const opened = entryOf(openedId)
  // Clearing the filters leaves the view; it does not modify it.
  const stillOpen = opened && (hasFilters || opened.isEqual) ? opened : undefined
  if (opened && !stillOpen) setOpenedId(undefined)
  const current = stillOpen ?? (hasFilters ? entries.find(({ isEqual }) => isEqual) : undefined)
  if (current && !stillOpen) setOpenedId(current.view.id)

  const save = (id: string, change: Partial<SavedView>): Promise<boolean> => {
    const view = entryOf(id)?.view
    return view
      ? write((target) => target.save(id, writeView({ ...view, ...change })))
      : Promise.resolve(false)
  }
  const unreadable = (['corrupt', 'newer'] as const).map((code) => ({
    code,
    count: read.filter((view) => view === code).length,
  }))

  return {
    views: entries.map(({ view }) => view),
    current: current?.view,
    isModified: current !== undefined && !current.isEqual,
    issues: current?.issues ?? [],
    problems: [...(failure ? [failure] : []), ...unreadable.filter(({ count }) => count > 0)],
    open(id) {
      const entry = entryOf(id)
      if (!entry) return []
      actions.setFilters(entry.filters)
      setOpenedId(id)
      return entry.issues
    },
    async create(name) {
      const id = newViewId()
      const isSaved = await write((target) =>
        target.save(id, writeView({ name, filters: filtersToSave() })),
      )
      if (isSaved) setOpenedId(id)
      return isSaved
    },
    update: (id) => save(id, { filters: filtersToSave() }),
    rename: (id, name) => save(id, { name }),
    remove: (id) => write((target) => target.remove(id)),
  }
}
