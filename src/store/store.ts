import type { ColumnConfig } from '../columns/config.js'
import { handedOut } from '../formats/flat-filters.js'
import type { FiltersInput, FiltersState } from '../model/filters.js'
import { FilterError } from '../model/issue.js'
import { createActions, type FilterActions } from './actions.js'
import { hasSameTopic } from './async/question.js'
import type { WithCheckedFilters } from './checked-types.js'
import { eachMinute } from './each-minute.js'
import { afterEarlyEdit, type EarlyEdit, holdsEditsBack, withEarlyEdit } from './early-edit.js'
import { afterReset, afterSending, afterSilence, hasUnsentEdits, lastSent } from './echo.js'
import { createEchoTimer, type WhenSettled } from './echo-timer.js'
import { clearsUp, type EditState, sameMeaning, storedFilters } from './edit-state.js'
import type { Engine } from './engine.js'
import { type Frame, nextFrame, type StoreState } from './frame.js'
import { recorded, type Step, stepBack, stepForward } from './history.js'
import type { Column } from './live-column.js'
import type { FilterSnapshot } from './snapshot.js'
import { dataOf } from './stages/table.js'
import type { FilterOptions } from './store-options.js'
import { keystrokeOf } from './typing.js'

/** Filter state with no framework. */
export interface FilterStore<
  TData,
  TColumns extends readonly ColumnConfig<TData>[] = readonly ColumnConfig<TData>[],
> {
  actions: FilterActions<TColumns>
  /** The same object until something in it changes. */
  getSnapshot(): FilterSnapshot<TData, Column<TData>, TColumns>
  /** Returns the function that unsubscribes. While anyone listens, relative dates follow the clock. */
  subscribe(listener: () => void): () => void
  /** Replaces the options, as a render replaces props. */
  setOptions<const TGiven extends FilterOptions<TData, TColumns>>(
    options: WithCheckedFilters<FilterOptions<TData, TColumns>, TColumns, TGiven>,
  ): void
}

/** What the hook and the components need besides. */
export interface StoreInternals<TData> extends FilterStore<TData> {
  getFrame(): Frame<TData>
  getEdits(): EditState
  /** Goes up with each change but one of the options. */
  getVersion(): number
  /** As `subscribe`, but silent at a commit, which React would take for a reason to render once more. */
  subscribeToVersion(listener: () => void): () => void
  /** The frame that these options would give. The store stays as it is. */
  preview(options: FilterOptions<TData>): Frame<TData>
  /** Takes on a preview, and its options. */
  commit(frame: Frame<TData>): void
  /** Calls back once, as the next edit that changes the filters' meaning is sent, so that both render together. */
  onNextEdit(listener: () => void): void
  /** For the components' own edits: while `run` runs, `setFilters` discards nothing that is being typed. */
  withoutReset(run: () => void): void
}

// A key of the actions, and not a lookup by their identity, so that it survives a spread.
const STORE = Symbol('filterbar store')

export function storeOf(actions: FilterActions): StoreInternals<unknown> {
  const store = (actions as { [STORE]?: StoreInternals<unknown> } | undefined)?.[STORE]
  if (store) return store
  throw new Error(
    'filterbar: pass the actions from useDataTableFilters. To wrap one, spread them: { ...actions, removeAllFilters }.',
  )
}

/** Holds all that changes. What follows from it is worked out by `nextFrame`. */
export function createStore<TData>(
  firstOptions: FilterOptions<TData>,
  engine: Engine | undefined,
  whenSettled: WhenSettled = (then) => then(),
): StoreInternals<TData> {
  const actions: FilterActions = {
    ...createActions(
      () => getEdits().editedFilters,
      () => frame.table.scope,
      setEditedFilters,
    ),
    undo: () => travel(stepBack(getEdits())),
    redo: () => travel(stepForward(getEdits())),
    discard: () => setEditedFilters(lastSent(getEdits()), true),
    apply() {
      if (early) early = { ...early, isApplied: true }
      else if (hasUnsentEdits(getEdits())) send(getEdits(), getEdits().editedFilters)
    },
  }
  let frame = nextFrame(firstOptions, { actions, engine })
  let state: StoreState = { actions, engine, edits: frame.edits }
  let version = 0
  let allowsReset = true
  let early: EarlyEdit | undefined
  let stopClock: (() => void) | undefined
  const listeners = new Set<() => void>()
  const editListeners = new Set<() => void>()
  /** By their data. React tries a suspended render again and again, and its rows are read only once. */
  const previews = new WeakMap<readonly TData[], Frame<TData>>()
  const runner = engine?.createAsyncRunner((answer) => setState({ ...state, answer }))
  const echoTimer = createEchoTimer(
    () => setState({ ...state, edits: afterSilence(getEdits(), frame.table.scope) }),
    whenSettled,
  )

  function getEdits(): EditState {
    return state.edits!
  }

  /** On demand, so that several actions in a row filter the rows once. */
  function getFrame(): Frame<TData> {
    if (frame.edits !== state.edits || frame.state.answer !== state.answer)
      adopt(nextFrame(frame.options, state, frame))
    return frame
  }

  function adopt(next: Frame<TData>): void {
    frame = next
    state = { ...state, edits: next.edits }
  }

  function notify(): void {
    echoTimer.watch(getEdits().echo)
    for (const listener of [...listeners]) listener()
    // Later, so that several actions in a row make one call.
    queueMicrotask(followQuestion)
  }

  /** For a change that no render brought about, and that the hook must therefore render. */
  function announce(): void {
    version++
    notify()
  }

  function setState(next: StoreState): void {
    state = next
    announce()
  }

  /** Only while someone listens: a render on a server, or one that React drops, starts nothing. */
  function followQuestion(): void {
    if (listeners.size === 0) return
    const { question, isPending } = getFrame().matches.value
    runner?.follow(isPending ? question : undefined)
    // An answer to other filters would hold on to old rows, or bring back an old failure.
    if (state.answer && !(question && hasSameTopic(state.answer.question, question)))
      state = { ...state, answer: undefined }
  }

  function readClock(): void {
    const before = getFrame().snapshot
    adopt(nextFrame(frame.options, state, frame))
    if (frame.snapshot !== before) announce()
  }

  function send(edits: EditState, filters: FiltersState): void {
    const { scope } = frame.table
    const isChange = editListeners.size > 0 && !sameMeaning(lastSent(edits), filters, scope)
    const due = isChange ? [...editListeners] : []
    if (isChange) editListeners.clear()
    setState({ ...state, edits: afterSending(edits, filters, scope) })
    echoTimer.waitFor(frame.options.onFiltersChange?.(handedOut(filters, scope)))
    for (const listener of due) listener()
  }

  function edit(edits: EditState, replacesAll = false): void {
    const { manualApply } = frame.options
    const isEarly = holdsEditsBack(frame.options)
    if (isEarly) early = withEarlyEdit(early, edits, { replacesAll, isApplied: !manualApply })
    const isHeld = isEarly || manualApply || edits.editedFilters === getEdits().editedFilters
    if (isHeld) setState({ ...state, edits })
    else send(edits, edits.editedFilters)
  }

  function makeEarlyEdit(due: EarlyEdit): void {
    early = undefined
    const edits = afterEarlyEdit(getEdits(), due, frame.table.scope)
    if (due.isApplied && hasUnsentEdits(edits)) send(edits, edits.editedFilters)
    else setState({ ...state, edits })
  }

  function setEditedFilters(input: FiltersInput, isReset = false, replacesAll = false): void {
    const edits = isReset && allowsReset ? afterReset(getEdits()) : getEdits()
    const from = edits.editedFilters
    const { filters: to, leftOut } = storedFilters(
      input,
      frame.table.scope,
      from,
      isReset ? [] : from,
    )
    // Whole filters may come from a link or a saved view. One step too far is a mistake in code.
    const tooFar = isReset ? [] : leftOut.filter(({ code }) => code === 'unsupported')
    if (tooFar.length > 0) throw new FilterError(tooFar)
    if (to === from && edits === getEdits() && leftOut.length === 0) return
    const isStep = to !== from && !clearsUp(edits.history, from, to, frame.table.scope)
    const history = isStep ? recorded(edits.history, from, keystrokeOf(from, to)) : edits.history
    edit({ ...edits, editedFilters: to, leftOut, history }, replacesAll && allowsReset)
  }

  function travel(step: Step | undefined): void {
    if (step) edit({ ...afterReset(getEdits()), ...step })
  }

  function preview(options: FilterOptions<TData>): Frame<TData> {
    const data = dataOf(options)
    const isOtherData = data !== frame.table.data
    const next = nextFrame(options, state, (isOtherData && previews.get(data)) || frame)
    if (isOtherData) previews.set(data, next)
    if (next.edits.echo?.awaited !== getEdits().echo?.awaited) echoTimer.noteRender()
    return next
  }

  function commit(next: Frame<TData>): void {
    const before = frame
    previews.delete(next.table.data)
    // Between a render and its commit there may have been an edit, as from a child's effect.
    const isCurrent = next.state.edits === state.edits && next.state.answer === state.answer
    adopt(
      isCurrent
        ? next
        : nextFrame(next.options, state, next.options === frame.options ? frame : next),
    )
    const owed = frame.edits.echo?.owed
    if (early && !holdsEditsBack(frame.options)) makeEarlyEdit(early)
    else if (owed) send(frame.edits, owed)
    else if (frame.snapshot !== before.snapshot || frame.edits !== before.edits) notify()
    else queueMicrotask(followQuestion)
  }

  function subscribe(listener: () => void): () => void {
    listeners.add(listener)
    if (!stopClock) {
      stopClock = eachMinute(readClock)
      // Time may have passed while nobody listened, as in a hidden tab of the app.
      queueMicrotask(readClock)
      queueMicrotask(followQuestion)
    }
    return () => {
      listeners.delete(listener)
      if (listeners.size > 0) return
      stopClock?.()
      stopClock = undefined
      runner?.follow(undefined)
    }
  }

  const store: StoreInternals<TData> = {
    actions,
    subscribe,
    getFrame,
    getEdits,
    getSnapshot: () => getFrame().snapshot,
    getVersion: () => version,
    subscribeToVersion(listener) {
      let seen = version
      return subscribe(() => {
        if (seen === version) return
        seen = version
        listener()
      })
    },
    preview,
    commit,
    setOptions: (options) => commit(preview(options)),
    onNextEdit(listener) {
      editListeners.add(listener)
    },
    withoutReset(run) {
      allowsReset = false
      try {
        run()
      } finally {
        allowsReset = true
      }
    },
  }
  Object.assign(actions, { [STORE]: store })
  return store
}
