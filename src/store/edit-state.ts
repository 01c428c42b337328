import type { ColumnSet } from '../columns/column-set.js'
import type { ReadScope } from '../columns/read-scope.js'
import { handedOut, withinScope } from '../formats/flat-filters.js'
import { isMisshapen } from '../formats/node-shape.js'
import { readTree } from '../formats/read-tree.js'
import type { FiltersInput, FiltersState } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { sameValue } from '../model/same-value.js'
import { conditionsIn } from '../model/tree.js'
import { type History, NO_HISTORY } from './history.js'

/** Filters as the state spells them. */
export interface StoredFilters {
  filters: FiltersState
  /** Nodes that the state cannot hold: those of no known shape, and those that `flat` rules out. */
  leftOut: FilterIssue[]
}

/** The exchange with a controlling parent. `echo.ts` has its rules. */
export interface Echo {
  /** The parent's `filters`, as last seen. */
  given: StoredFilters
  /** Sent and not yet given back, oldest first. The components show the newest. */
  awaited: FiltersState[]
  /** Sent so long ago that they are no longer shown, and what they would come to together. */
  overdue?: { sent: FiltersState[]; wanted: FiltersState }
  /** Whether this parent has ever given back an edit that was overdue. */
  isSlow: boolean
  /** An overdue edit merged with those made since, which has yet to be sent. */
  owed?: FiltersState
}

/** The person's filters over time. */
export interface EditState {
  /** In force. When controlled, they are what the parent last gave, with any drafts that it dropped. */
  filters: FiltersState
  /** With every edit so far. The next edit starts from them, and the components show them. */
  editedFilters: FiltersState
  /** Of the filters that code last set. */
  leftOut: FilterIssue[]
  /** Goes up whenever text that is being typed should be discarded. */
  resets: number
  history: History
  /** Nothing while uncontrolled. */
  echo?: Echo
  /** Those that the filters were spelt for. */
  columns: ColumnSet
}

/** Nodes that are equal to one in `previous` keep its identity. Those `alreadyRead` in this scope are taken as they are. */
export function storedFilters(
  input: FiltersInput,
  scope: ReadScope,
  previous: FiltersState = [],
  alreadyRead?: FiltersState,
): StoredFilters {
  const read = readTree(input, scope, { keepDrafts: true, keepFaulty: true, alreadyRead })
  const { filters, issues: tooFar } = withinScope(read.filters, scope)
  const leftOut = [...read.issues.filter(isMisshapen), ...tooFar]
  if (sameValue(filters, previous)) return { filters: previous, leftOut }
  // Removing a node moves the later ones up.
  const kept = filters.map(
    (node, i) => previous.slice(i, i + 2).find((old) => sameValue(old, node)) ?? node,
  )
  return { filters: kept, leftOut }
}

/** Equal but for drafts. In a flat scope, equal as a parent is given them. */
export function sameMeaning(a: FiltersState, b: FiltersState, scope: ReadScope): boolean {
  const read = (filters: FiltersState): FiltersState =>
    scope.isFlat
      ? handedOut(filters, scope)
      : readTree(filters, scope, { keepFaulty: true }).filters
  return a === b || sameValue(read(a), read(b))
}

export function initialEdits(
  options: { filters?: FiltersInput; defaultFilters?: FiltersInput },
  scope: ReadScope,
): EditState {
  const stored = storedFilters(options.filters ?? options.defaultFilters ?? [], scope)
  return {
    filters: stored.filters,
    editedFilters: stored.filters,
    leftOut: options.filters ? [] : stored.leftOut,
    resets: 0,
    history: NO_HISTORY,
    echo: options.filters ? { given: stored, awaited: [], isSlow: false } : undefined,
    columns: scope.columns,
  }
}

/** Columns may arrive after the filters, which can only then be spelt as the state stores them. */
export function afterColumns(state: EditState, scope: ReadScope): EditState {
  if (state.columns === scope.columns) return state
  const { echo } = state
  const respelt = (filters: FiltersState): FiltersState =>
    storedFilters(filters, scope, filters).filters
  const edited = storedFilters(state.editedFilters, scope, state.editedFilters)
  return {
    ...state,
    filters: state.filters === state.editedFilters ? edited.filters : respelt(state.filters),
    editedFilters: edited.filters,
    leftOut: echo ? state.leftOut : [...state.leftOut, ...edited.leftOut],
    echo: echo && { ...echo, given: { ...echo.given, filters: respelt(echo.given.filters) } },
    columns: scope.columns,
  }
}

/** Whether an edit only takes away a condition that the last one emptied, so that both are one step. */
export function clearsUp(
  { past }: History,
  from: FiltersState,
  to: FiltersState,
  scope: ReadScope,
): boolean {
  const before = past.at(-1)
  const count = (filters: FiltersState): number => conditionsIn(filters).length
  return (
    !!before &&
    count(to) < count(from) &&
    count(before) === count(from) &&
    sameMeaning(from, to, scope) &&
    !sameMeaning(before, from, scope)
  )
}
