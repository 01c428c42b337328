import type { AsyncRunner } from '../columns/column-type.js'
import { typeOf } from '../columns/column-types.js'
import type { ColumnConfig } from '../columns/config.js'
import type { FiltersInput, FiltersState } from '../model/filters.js'
import { lastResult } from '../model/memo.js'
import { MINUTE } from '../values/wall-clock.js'
import { type Commit, createActions, type FilterActions } from './actions.js'
import {
  afterProp,
  afterSending,
  afterSilence,
  type EditState,
  initialState,
  storedState,
} from './edit-state.js'
import { type Direction, type History, recorded } from './history.js'
import { type Inputs, inputReader } from './inputs.js'
import { type FilterSnapshot, snapshotDeriver } from './snapshot.js'
import type { FilterOptions } from './store-options.js'
import { keystrokeOf } from './typing.js'

/** Filter state with no framework. */
export interface FilterStore<
  TData,
  TColumns extends readonly ColumnConfig<TData>[] = readonly ColumnConfig<TData>[],
> {
  actions: FilterActions
  /** The same object until something in it changes. */
  getSnapshot(): FilterSnapshot<TData>
  /** Returns the function that unsubscribes. While anyone listens, relative dates follow the clock. */
  subscribe(listener: () => void): () => void
  /** Replaces the options, as a render replaces props. */
  setOptions(options: FilterOptions<TData, TColumns>): void
}

/** What the hook and the components need besides. */
export interface StoreInternals<TData> extends FilterStore<TData> {
  commit: Commit
  getState(): EditState
  getInputs(): Inputs<TData>
  /** The snapshot that `setOptions` would lead to, without changing the store. */
  preview(options: FilterOptions<TData>, state: EditState): FilterSnapshot<TData>
}

// How long a controlling parent may take to echo a change before that counts as a refusal.
const ECHO_TIMEOUT = 2000

const storesByActions = new WeakMap<FilterActions, unknown>()

export function storeOf(actions: FilterActions): StoreInternals<unknown> {
  const store = storesByActions.get(actions)
  if (store) return store as StoreInternals<unknown>
  throw new Error(
    'filterbar: pass the actions object from useDataTableFilters as it is, or spread its result: {...filter}.',
  )
}

export function createStore<TData>(initialOptions: FilterOptions<TData>): StoreInternals<TData> {
  const listeners = new Set<() => void>()
  const readInputs = inputReader<TData>()
  let options = initialOptions
  let inputs = readInputs(options)
  let state = initialState(options.filters, options.defaultFilters ?? [], inputs.scope)
  let tick = 0
  let echoTimer: ReturnType<typeof setTimeout> | undefined
  let clockTimer: ReturnType<typeof setTimeout> | undefined

  const lastSent = (): FiltersState => state.pending.at(-1) ?? state.settled
  const actions: FilterActions = {
    ...createActions(
      () => state.working,
      () => inputs.scope,
      commit,
    ),
    undo: () => travel('past', 'future'),
    redo: () => travel('future', 'past'),
    discard: () => commit(lastSent(), true),
    apply() {
      if (state.working !== lastSent()) send(state)
    },
  }
  const derive = snapshotDeriver<TData>(actions)
  // Derived on demand, so that several actions in a row filter the rows once.
  let snapshot: FilterSnapshot<TData> | undefined

  let runner: AsyncRunner | undefined
  function runnerFor({ configs }: Inputs<TData>): AsyncRunner | undefined {
    for (const config of configs)
      for (const { createRunner } of typeOf(config).operators)
        runner ??= createRunner?.(() => publish({ ...state }))
    return runner
  }

  /** Only while someone listens: a render on a server, or one that React drops, starts nothing. */
  function startAsyncWork(): void {
    if (listeners.size === 0 || !runnerFor(inputs)) return
    snapshot = undefined
    getSnapshot()
    runner!.start()
  }

  function getSnapshot(): FilterSnapshot<TData> {
    snapshot ??= derive(inputs, state, options, tick, runnerFor(inputs))
    return snapshot
  }

  // A preview and the commit after it must agree on the identity of the filters.
  const received = lastResult<EditState>()
  const receive: typeof afterProp = (...step) => received(step, () => afterProp(...step))

  function publish(next: EditState): void {
    state = next
    snapshot = undefined
    if (state.pending.length === 0) clearTimeout(echoTimer)
    for (const listener of [...listeners]) listener()
    // Several actions in a row make one call.
    queueMicrotask(startAsyncWork)
  }

  function send(next: EditState): void {
    clearTimeout(echoTimer)
    if (next.given) echoTimer = setTimeout(() => publish(afterSilence(state)), ECHO_TIMEOUT)
    publish(afterSending(next, inputs.scope))
    options.onFiltersChange?.(next.working)
  }

  function edit(working: FiltersState, history: History, isReset = false): void {
    const next = { ...state, working, history, resets: state.resets + +isReset }
    if (options.manualApply || working === state.working) publish(next)
    else send(next)
  }

  function commit(filters: FiltersInput, isReset?: boolean): void {
    const { working: from, history } = state
    const to = storedState(filters, inputs.scope, from)
    if (to !== from) edit(to, recorded(history, from, keystrokeOf(from, to)), isReset)
    else if (isReset) edit(to, history, true)
  }

  function travel(from: Direction, to: Direction): void {
    const { history, working } = state
    const filters = history[from].at(-1)
    const moved = { [from]: history[from].slice(0, -1), [to]: [...history[to], working] }
    if (filters) edit(filters, moved as Record<Direction, FiltersState[]>, true)
  }

  /** Each minute, which includes midnight in every zone, and survives a machine that slept. */
  function followClock(): void {
    clockTimer = setTimeout(
      () => {
        followClock()
        const before = getSnapshot()
        tick++
        snapshot = undefined
        if (getSnapshot() !== before) publish({ ...state })
      },
      MINUTE - (Date.now() % MINUTE),
    )
    // A subscription alone should not keep a Node process alive.
    ;(clockTimer as { unref?(): void }).unref?.()
  }

  const store: StoreInternals<TData> = {
    actions,
    commit,
    getSnapshot,
    getInputs: () => inputs,
    getState: () => state,

    subscribe(listener) {
      if (listeners.size === 0) followClock()
      listeners.add(listener)
      queueMicrotask(startAsyncWork)
      return () => {
        listeners.delete(listener)
        if (listeners.size > 0) return
        clearTimeout(clockTimer)
        runner?.stop()
      }
    },

    preview(nextOptions, from) {
      const nextInputs = readInputs(nextOptions)
      const next = receive(from, nextOptions.filters, nextInputs.scope)
      return derive(nextInputs, next, nextOptions, tick, runnerFor(nextInputs))
    },

    setOptions(nextOptions) {
      const [oldState, oldSnapshot] = [state, snapshot]
      inputs = readInputs(nextOptions)
      options = nextOptions
      state = receive(state, options.filters, inputs.scope)
      snapshot = undefined
      if (state !== oldState || (listeners.size > 0 && getSnapshot() !== oldSnapshot))
        publish(state)
    },
  }
  storesByActions.set(actions, store)
  return store
}

/** The logic of `useDataTableFilters`, for other frameworks or none. */
export function createFilterStore<TData, const TColumns extends readonly ColumnConfig<TData>[]>(
  options: FilterOptions<TData, TColumns> & { columnsConfig: readonly ColumnConfig<TData>[] },
): FilterStore<TData, TColumns> {
  const { actions, getSnapshot, subscribe, setOptions } = createStore(
    options as FilterOptions<TData>,
  )
  return {
    actions,
    getSnapshot,
    subscribe,
    setOptions: setOptions as FilterStore<TData, TColumns>['setOptions'],
  }
}
