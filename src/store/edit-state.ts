import type { ReadScope } from '../columns/read-scope.js'
import { readTree } from '../formats/read-tree.js'
import type { FiltersInput, FiltersState } from '../model/filters.js'
import { sameValue } from '../model/same-value.js'
import { type History, recorded } from './history.js'

/**
 * The filters over time. A controlling parent may echo a change late, without its drafts, or
 * never, so what has been edited is kept apart from what is in force.
 */
export interface EditState {
  /** With every edit so far. The next edit starts from it, and the components show it. */
  working: FiltersState
  /** In force: what the parent last gave, with any drafts that it dropped. */
  settled: FiltersState
  /** The parent's `filters` as last seen; nothing while uncontrolled. */
  given?: FiltersInput
  /** Sent to the parent and not yet echoed, oldest first. */
  pending: FiltersState[]
  /** Goes up whenever text that is being typed should be discarded. */
  resets: number
  history: History
}

/** Spells input as the state stores it. Nodes that are equal to one in `previous` keep its identity. */
export function storedState(
  filters: FiltersInput,
  scope: ReadScope,
  previous: FiltersState = [],
): FiltersState {
  const nodes = readTree(filters, scope, { keepDrafts: true, keepFaulty: true }).filters
  if (sameValue(nodes, previous)) return previous
  return nodes.map(
    (node, i) => [previous[i], previous[i + 1]].find((old) => sameValue(old, node)) ?? node,
  )
}

export function sameMeaning(a: FiltersInput, b: FiltersInput, scope: ReadScope): boolean {
  const read = (filters: FiltersInput): FiltersState =>
    readTree(filters, scope, { keepFaulty: true }).filters
  return a === b || sameValue(read(a), read(b))
}

export function initialState(
  given: FiltersInput | undefined,
  initial: FiltersInput,
  scope: ReadScope,
): EditState {
  const working = storedState(given ?? initial, scope)
  return {
    working,
    settled: working,
    given,
    pending: [],
    resets: 0,
    history: { past: [], future: [] },
  }
}

/** Puts the working filters into force, or asks the parent to. */
export function afterSending(state: EditState, scope: ReadScope): EditState {
  const { working, settled, given, pending } = state
  return {
    ...state,
    settled: !given || sameMeaning(working, settled, scope) ? working : settled,
    pending: given ? [...pending, working] : pending,
  }
}

/** Columns may arrive after the filters, which can only then be spelt as the state stores them. */
function afterColumns(state: EditState, scope: ReadScope): EditState {
  const working = storedState(state.working, scope, state.working)
  if (working === state.working) return state
  return { ...state, working, settled: storedState(state.settled, scope, working) }
}

export function afterProp(
  before: EditState,
  given: FiltersInput | undefined,
  scope: ReadScope,
): EditState {
  const state = afterColumns(before, scope)
  if (sameValue(given, state.given)) return state
  if (!given) return { ...state, given, settled: state.working, pending: [] }
  const stored = storedState(given, scope, state.working)
  const echoed =
    state.pending.find((sent) => sameValue(sent, stored)) ??
    state.pending.find((sent) => sameMeaning(sent, stored, scope))
  if (echoed) {
    const settled = sameMeaning(state.working, stored, scope) ? state.working : echoed
    return {
      ...state,
      given,
      settled,
      pending: state.pending.slice(state.pending.indexOf(echoed) + 1),
    }
  }
  // While an echo is due, other filters are the parent's answer to an edit, and no reset.
  const isAnswer = state.pending.some((sent) => !sameMeaning(sent, state.settled, scope))
  const replaced = { ...state, working: stored, settled: stored, given, pending: [] }
  return isAnswer
    ? replaced
    : { ...replaced, resets: state.resets + 1, history: recorded(state.history, state.working) }
}

/** The parent has not echoed, so it has refused. */
export function afterSilence(state: EditState): EditState {
  // Under `manualApply` there may be newer edits, which were never sent.
  const isUnsent = state.working !== state.pending.at(-1)
  return { ...state, working: isUnsent ? state.working : state.settled, pending: [] }
}
