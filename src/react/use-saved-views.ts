'use client'

import { useMemo, useState, useSyncExternalStore } from 'react'
import type { Fields } from '../model/fields.js'
import type { FilterIssue } from '../model/issue.js'
import { lastResult, stableValue } from '../model/memo.js'
import type { FilterActions } from '../store/actions.js'
import { holdsEditsBack } from '../store/early-edit.js'
import { type StoreInternals, storeOf } from '../store/store.js'
import { type CustomViewState, customSlice } from '../views/custom-slice.js'
import {
  type Entry,
  entryOf,
  entryReader,
  type Standing,
  savedForm,
  savedOver,
  standingOf,
} from '../views/standing.js'
import { loadTexts, type ViewStorage } from '../views/storage.js'
import { tableSlices, type ViewTable } from '../views/table-slices.js'
import {
  differing,
  readTableState,
  restoreTableState,
  tableStateOver,
  valuesOf,
} from '../views/table-state.js'
import {
  newViewId,
  readView,
  rewriteView,
  type SavedView,
  writeView,
} from '../views/view-format.js'
import { useViewStorage } from './use-view-storage.js'

/** Where the views of one table are kept, and what they hold beside the filters. */
export interface SavedViewsOptions<TCustom = unknown> {
  /** A name for this table's views in localStorage, or your own storage. */
  storage: string | ViewStorage
  /** The result of `useServerTable`, or a TanStack table. Views then hold its sort, page size and columns. */
  table?: ViewTable
  /** Other state for the views to hold. */
  customState?: CustomViewState<TCustom>
}

/** What went wrong with the storage. No other view is lost by any of these. */
export type ViewProblem =
  { code: 'full' | 'blocked' } | { code: 'corrupt' | 'newer'; count: number }

/** Saved views, and their actions. Those that write resolve to whether they succeeded. */
export interface SavedViews {
  views: SavedView[]
  /** The view that was opened last, or else one that the filters and the table's state are equal to. */
  current: SavedView | undefined
  /** Whether the filters or the table's state differ from `current`. */
  isModified: boolean
  problems: ViewProblem[]
  /** The conditions of `current` that no longer apply. They stay in the saved view. */
  issues: FilterIssue[]
  /** The parts of a view's table state that cannot be used, such as `sorting`. Opening passes over them. */
  unreadableState(id: string): string[]
  /** Replaces the filters and the table's state with a view's. Returns the conditions that had to be left out. */
  open(id: string): FilterIssue[]
  /** Saves the filters and the table's state as a new view. */
  create(name: string): Promise<boolean>
  /** Saves them over a view, which keeps the conditions in its `issues`. */
  update(id: string): Promise<boolean>
  rename(id: string, name: string): Promise<boolean>
  remove(id: string): Promise<boolean>
}

interface Opened {
  id: string | undefined
  /** Another storage may have another view under the same id. */
  generation: number
  /** The table's state at that time. It stands in for what the view lacks, so that a new sort can be saved. */
  found: Fields
}

/**
 * Only a change in how the views stand renders again. In the component that calls
 * `useDataTableFilters`, rendering for each new snapshot would loop on any inline option.
 */
function useStanding(
  store: StoreInternals<unknown>,
  views: SavedView[],
  openedId: string | undefined,
): Standing {
  const readEntries = useMemo(() => entryReader(views), [views])
  const getStanding = useMemo(() => {
    const [perSnapshot, stable] = [lastResult<Standing>(), stableValue<Standing>()]
    return (): Standing => {
      const { snapshot, table } = store.getFrame()
      return perSnapshot([snapshot], () => {
        const entries = readEntries({ ...snapshot, columns: table.configs })
        return stable(standingOf(entries, openedId, savedForm(snapshot)))
      })
    }
  }, [readEntries, openedId, store])
  return useSyncExternalStore(store.subscribe, getStanding, getStanding)
}

/** The state behind `FilterViews`, for a UI of your own. */
export function useSavedViews<TCustom = unknown>(
  actions: FilterActions,
  { storage, table, customState }: SavedViewsOptions<TCustom>,
): SavedViews {
  const store = storeOf(actions)
  const { texts, problem, generation, write } = useViewStorage(storage)
  const read = useMemo(() => Object.entries(texts).map(([id, text]) => readView(id, text)), [texts])
  const views = useMemo(() => read.filter((view) => typeof view !== 'string'), [read])

  const slices = [
    ...(table ? tableSlices(table) : []),
    ...(customState ? [customSlice(customState)] : []),
  ]
  const hasSameState = ({ view }: Entry, found?: Fields): boolean =>
    differing(slices, { ...found, ...readTableState(view.tableState, slices).values }).length === 0

  const [lastOpened, setLastOpened] = useState<Opened>()
  const openedId = lastOpened?.generation === generation ? lastOpened.id : undefined
  const setOpenedId = (id: string | undefined): void =>
    setLastOpened({ id, generation, found: valuesOf(slices) })
  const { entries, equalIds, isOpenedEqual, hasFilters } = useStanding(store, views, openedId)

  const find = (id: string | undefined): Entry | undefined =>
    entries.find(({ view }) => view.id === id)
  const opened = find(openedId)
  // Clearing the filters leaves the view; it does not modify it.
  const stillOpen = hasFilters || isOpenedEqual ? opened : undefined
  if (opened && !stillOpen) setOpenedId(undefined)
  const isEqual = (entry: Entry): boolean => equalIds.includes(entry.view.id) && hasSameState(entry)
  const current = stillOpen ?? (hasFilters ? entries.find(isEqual) : undefined)
  if (current && !stillOpen) setOpenedId(current.view.id)

  /** Starts from what is stored now: another tab may have changed or deleted the view since it was listed. */
  function rewrite(id: string, change: (view: SavedView) => Partial<SavedView>): Promise<boolean> {
    return write(id, async (target) => {
      const text = (await loadTexts(target))[id] ?? ''
      const view = readView(id, text)
      if (typeof view === 'string') return false
      await target.save(id, rewriteView(text, change(view)))
      return true
    })
  }
  // A link that waits for the columns would be saved as no filters.
  const areFiltersKnown = (): boolean => !holdsEditsBack(store.getFrame().options)
  const unreadable = (['corrupt', 'newer'] as const).map((code) => ({
    code,
    count: read.filter((view) => view === code).length,
  }))

  return {
    views: entries.map(({ view }) => view),
    current: current?.view,
    isModified:
      stillOpen !== undefined && !(isOpenedEqual && hasSameState(stillOpen, lastOpened?.found)),
    issues: current?.issues ?? [],
    problems: [
      ...(problem ? [{ code: problem }] : []),
      ...unreadable.filter(({ count }) => count > 0),
    ],
    unreadableState: (id) => readTableState(find(id)?.view.tableState, slices).unreadable,
    open(id) {
      const entry = find(id)
      if (!entry) return []
      actions.setFilters(entry.filters)
      restoreTableState(entry.view.tableState, slices)
      setOpenedId(id)
      return entry.issues
    },
    async create(name) {
      if (!areFiltersKnown()) return false
      const id = newViewId()
      const text = writeView({
        name,
        filters: savedForm(store.getSnapshot()),
        tableState: tableStateOver(undefined, slices),
      })
      const isSaved = await write(id, async (target) => {
        await target.save(id, text)
        return true
      })
      if (isSaved) setOpenedId(id)
      return isSaved
    },
    async update(id) {
      if (!areFiltersKnown() || !find(id)) return false
      const snapshot = store.getSnapshot()
      return rewrite(id, (view) => ({
        filters: savedOver(entryOf(view, snapshot), savedForm(snapshot)),
        tableState: tableStateOver(view.tableState, slices),
      }))
    },
    rename: async (id, name) => find(id) !== undefined && rewrite(id, () => ({ name })),
    remove: (id) =>
      write(id, async (target) => {
        await target.remove(id)
        return true
      }),
  }
}
