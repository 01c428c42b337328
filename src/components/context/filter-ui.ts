import { createContext, useMemo, useSyncExternalStore } from 'react'
import { type ColumnSet, searchColumn } from '../../columns/column-set.js'
import { type ReadScope, scopeOf } from '../../columns/read-scope.js'
import { isRelated } from '../../columns/settings.js'
import { type TopLevel, topLevelOf, withTopLevel } from '../../formats/top-level.js'
import type { FiltersState } from '../../model/filters.js'
import { useLatest } from '../../react/use-latest.js'
import { actionFor } from '../../store/action-for.js'
import type { FilterActions } from '../../store/actions.js'
import { storedFilters } from '../../store/edit-state.js'
import { type Column, liveColumn } from '../../store/live-column.js'
import type { FilterSnapshot } from '../../store/snapshot.js'
import { type StoreInternals, storeOf } from '../../store/store.js'
import {
  createDescriber,
  type Describer,
  findIn,
  type OptionFinder,
} from '../../wording/describe.js'
import type { FilterProps } from './filter-props.js'
import { isInner, labelKeyOf, type RemoteLabels, useRemoteLabels } from './remote-labels.js'
import { useParent } from './use-parent.js'
import { useWordsFor, type Words } from './words.js'

/** What changes with each edit. It has the words too, for a part that renders on each edit anyway. */
export interface FilterUi extends Words {
  words: Words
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
  /** The same without their counts, and so the same objects from edit to edit. */
  configs: ColumnSet
  findOption: OptionFinder
  labels: RemoteLabels
  describer: Describer
  readOnly: boolean
  debounce: number
  /** Makes an edit through `actions`, which the app may have wrapped. */
  editTo(filters: FiltersState): void
  /** Edits the top-level nodes, and keeps "match all" or "match any" as it is. */
  editNodes(edit: (nodes: FiltersState) => FiltersState): void
  /** The same as `top.nodes`, with any edit since the render. */
  latestNodes(): FiltersState
  /** Inside a related condition: its column's name. */
  relatedName?: string
  /** Inside a related condition whose columns have no counts that would say what a choice gives. */
  isUncounted?: boolean
  openBuilder?(): void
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

  const words = useWordsFor(props.locale ?? snapshot.context.locale, props.messages)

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
  const findOption: OptionFinder = (column, value) => {
    const live = isInner(column) ? column : byId.get(column.id)
    return labels.find(labelKeyOf(column), value) ?? findIn(live?.getOptions(), value)
  }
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
      (column) => !column.hidden && !(isFlat && isRelated(column)),
    ),
    columnOf: (id) => byId.get(id),
    configs,
    findOption,
    labels,
    words,
    ...words,
    describer: createDescriber(words.wording, scope, findOption),
    readOnly,
    debounce,
    openBuilder: isFlat ? undefined : openBuilder,
    editTo,
    latestNodes: () => topLevelOf(store.getEdits().editedFilters).nodes,
    editNodes(edit) {
      const { match, nodes } = topLevelOf(store.getEdits().editedFilters)
      editTo(withTopLevel(match, edit(nodes)))
    },
  }
}
