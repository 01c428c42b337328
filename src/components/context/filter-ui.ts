import { createContext, type RefObject, useMemo, useRef, useSyncExternalStore } from 'react'
import { searchColumn } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import { type ReadScope, scopeOf } from '../../columns/read-scope.js'
import { type TopLevel, topLevelOf, withTopLevel } from '../../formats/top-level.js'
import type { FiltersState } from '../../model/filters.js'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { actionFor } from '../../store/action-for.js'
import type { FilterActions } from '../../store/actions.js'
import { storedFilters } from '../../store/edit-state.js'
import { type Column, liveColumn } from '../../store/live-column.js'
import type { FilterSnapshot } from '../../store/snapshot.js'
import { type StoreInternals, storeOf } from '../../store/store.js'
import { barTable } from '../../wording/built-in.js'
import {
  createDescriber,
  type Describer,
  findIn,
  type OptionFinder,
} from '../../wording/describe.js'
import type { Say, Wording } from '../../wording/wording.js'
import { isShown } from '../base/focus.js'
import type { FilterProps } from './filter-props.js'
import { type RemoteLabels, useRemoteLabels } from './remote-labels.js'
import { useParent } from './use-parent.js'
import { useWarmUp } from './use-warm-up.js'
import { useWording } from './use-wording.js'

export interface FilterUi {
  props: FilterProps
  store: StoreInternals<unknown>
  snapshot: FilterSnapshot<unknown>
  actions: FilterActions
  /** With every edit so far. Paths in the components start from `top.nodes`. */
  top: TopLevel
  editedFilters: FiltersState
  resets: number
  /** Nothing in the store has changed since the last render, so something in the app may have. */
  isAppsRender: boolean
  scope: ReadScope
  /** Those on offer. */
  columns: Column[]
  columnOf(id: string | undefined): Column | undefined
  /** The same without its counts, and so the same object from edit to edit. */
  configOf(id: string): ColumnConfig
  findOption: OptionFinder
  labels: RemoteLabels
  wording: Wording
  say: Say<keyof (typeof barTable)['versions'][number]>
  describer: Describer
  readOnly: boolean
  debounce: number
  root: RefObject<HTMLDivElement | null>
  /** Makes an edit through `actions`, which the app may have wrapped. */
  editTo(filters: FiltersState): void
  /** Edits the top-level nodes, and keeps "match all" or "match any" as it is. */
  editNodes(edit: (nodes: FiltersState) => FiltersState): void
  /** This root's own elements of a kind, without those of a root within it. */
  elements(name: string): HTMLElement[]
  /** Moves focus once the next render is on screen. Of several requests, the first that finds an element holds. */
  focusSoon(find: () => HTMLElement | null | undefined): void
  openBuilder?(): void
  /** Where the focus goes when its element has gone: the Filter button, or what a root has in its place. */
  home(): HTMLElement | undefined
  /** Reads the newest rows while the page is idle, since they are about to be needed. */
  warmUp(): void
}

const FREE_TEXT = liveColumn({ config: searchColumn, others: [] })

export const FilterUiContext = createContext<FilterUi | undefined>(undefined)

export function useUi(part?: string): FilterUi {
  return useParent(FilterUiContext, 'Root', part)
}

export function useFilterUi(props: FilterProps, openBuilder?: () => void): FilterUi {
  const { actions, readOnly = false, debounce = 150 } = props
  const store = storeOf(actions)
  const snapshot = useSyncExternalStore(store.subscribe, store.getSnapshot, store.getSnapshot)
  const edits = useSyncExternalStore(store.subscribe, store.getEdits, store.getEdits)
  const { editedFilters, resets } = edits
  const shown = useLatest({ snapshot, edits }).current

  const wording = useWording(props.locale ?? snapshot.context.locale, props.messages)
  const say = useMemo(() => wording.from(barTable), [wording])
  const warmUp = useWarmUp(store)

  const root = useRef<HTMLDivElement>(null)
  const elements: FilterUi['elements'] = (name) =>
    [...(root.current?.querySelectorAll<HTMLElement>(`[data-filterbar=${name}]`) ?? [])].filter(
      (element) => element.closest('[data-filterbar-root]') === root.current,
    )
  const home: FilterUi['home'] = () =>
    elements('trigger').at(-1) ??
    elements('search-input')[0] ??
    elements('section-toggle')[0] ??
    root.current ??
    undefined
  const pendingFocus = useRef<() => HTMLElement | null | undefined>(undefined)
  useBrowserLayoutEffect(() => {
    const find = pendingFocus.current
    pendingFocus.current = undefined
    const wanted = find?.()
    if (wanted) (isShown(wanted) ? wanted : home())?.focus()
  })

  const byId = new Map(
    [FREE_TEXT, ...snapshot.columns].map((column) => [column.id as string | undefined, column]),
  )
  const labels = useRemoteLabels(
    store,
    snapshot.columns,
    useMemo(
      () => [...snapshot.lockedFilters, ...editedFilters],
      [snapshot.lockedFilters, editedFilters],
    ),
  )
  const findOption: OptionFinder = ({ id }, value) =>
    labels.find(id, value) ?? findIn(byId.get(id)?.getOptions(), value)
  const { isFlat, columns: configs } = store.getFrame().table.scope
  const scope = { ...scopeOf(snapshot.columns, snapshot.context), isFlat }

  function editTo(filters: FiltersState): void {
    const before = store.getEdits().editedFilters
    const { filters: after, leftOut } = storedFilters(filters, scope, before)
    // The store says what it leaves out.
    if (leftOut.length > 0) actions.setFilters(filters)
    else if (after !== before) store.withoutReset(() => actionFor(before, after, scope)(actions))
  }

  return {
    props,
    store,
    snapshot,
    actions,
    top: topLevelOf(editedFilters),
    editedFilters,
    resets,
    isAppsRender: shown.snapshot === snapshot && shown.edits === edits,
    scope,
    columns: (props.columns?.flatMap(({ id }) => byId.get(id) ?? []) ?? snapshot.columns).filter(
      ({ hidden }) => !hidden,
    ),
    columnOf: (id) => byId.get(id),
    configOf: configs.get,
    findOption,
    labels,
    wording,
    say,
    describer: createDescriber(wording, scope, findOption),
    readOnly,
    debounce,
    root,
    openBuilder: isFlat ? undefined : openBuilder,
    warmUp,
    editTo,
    editNodes(edit) {
      const { match, nodes } = topLevelOf(store.getEdits().editedFilters)
      editTo(withTopLevel(match, edit(nodes)))
    },
    elements,
    home,
    focusSoon(find) {
      const earlier = pendingFocus.current
      pendingFocus.current = () => earlier?.() ?? find()
    },
  }
}
