/**
 * A controlling parent is sent each edit, and gives it back as `filters`: at once, late, without its
 * drafts, changed, or never. An edit that was sent is in one of two states.
 *
 *               the parent gives it back     the parent gives other filters     silence
 *   awaited     in force                     forgotten                          overdue
 *   overdue     in force, with later edits   forgotten
 *
 * An awaited edit is shown, and the next one builds on it. `echo-timer.ts` says what silence is.
 * It cannot tell a refusal from a parent that is slow and gives no sign, so an overdue edit is no
 * longer shown, but is not lost. Giving back an edit also settles all those sent before it.
 */
import type { ReadScope } from '../columns/read-scope.js'
import type { FiltersInput, FiltersState } from '../model/filters.js'
import { sameValue } from '../model/same-value.js'
import { type Echo, type EditState, sameMeaning, storedFilters } from './edit-state.js'
import { recorded } from './history.js'
import { mergeEdits } from './merge-edits.js'

// A parent that refuses every edit must not fill the memory.
const MAX_OVERDUE = 100

type Controlled = EditState & { echo: Echo }

/** What will be in force, unless the parent refuses. */
export function lastSent({ echo, filters }: EditState): FiltersState {
  return echo?.awaited.at(-1) ?? filters
}

/** Under `manualApply`, there may be newer edits than those that were sent. */
export function hasUnsentEdits(state: EditState): boolean {
  return !sameValue(state.editedFilters, lastSent(state))
}

/** Puts filters into force, or asks the parent to. */
export function afterSending(state: EditState, sent: FiltersState, scope: ReadScope): EditState {
  const { echo, filters } = state
  if (!echo) return { ...state, filters: sent }
  return {
    ...state,
    // A change to a draft needs no consent, and a parent that drops drafts would never give it back.
    filters: sameMeaning(sent, filters, scope) ? sent : filters,
    echo: { ...echo, awaited: [...echo.awaited, sent], owed: undefined },
  }
}

/** Replacing all filters, as Clear does, also replaces the edits that are overdue. */
export function afterReset(state: EditState): EditState {
  const { echo, filters, resets } = state
  const overdue = echo?.overdue && { ...echo.overdue, wanted: filters }
  return { ...state, resets: resets + 1, echo: echo && { ...echo, overdue } }
}

export function afterSilence(state: EditState, scope: ReadScope): EditState {
  const { echo, filters } = state
  if (!echo) return state
  const wanted = mergeEdits(filters, echo.overdue?.wanted ?? filters, lastSent(state), scope)
  const sent = [...(echo.overdue?.sent ?? []), ...echo.awaited].slice(-MAX_OVERDUE)
  const overdue = sameMeaning(wanted, filters, scope) ? undefined : { sent, wanted }
  return {
    ...state,
    editedFilters: hasUnsentEdits(state) ? state.editedFilters : filters,
    echo: { ...echo, awaited: [], overdue },
  }
}

/** The place of the edit that the parent has given back, or -1. */
function placeOfEcho(sent: FiltersState[], given: FiltersState, scope: ReadScope): number {
  const exact = sent.findIndex((filters) => sameValue(filters, given))
  return exact >= 0 ? exact : sent.findIndex((filters) => sameMeaning(filters, given, scope))
}

function afterEcho(state: Controlled, place: number, scope: ReadScope): EditState {
  const { echo, editedFilters } = state
  const echoed = echo.awaited[place]!
  return {
    ...state,
    filters: sameMeaning(editedFilters, echoed, scope) ? editedFilters : echoed,
    echo: { ...echo, awaited: echo.awaited.slice(place + 1), overdue: undefined },
  }
}

/** The overdue edits were on their way after all. Those made since were made without them. */
function awaitedAgain(
  state: Controlled,
  overdue: NonNullable<Echo['overdue']>,
  scope: ReadScope,
): Controlled {
  const merged = (later: FiltersState): FiltersState =>
    mergeEdits(state.filters, overdue.wanted, later, scope)
  const awaited = [...overdue.sent, ...state.echo.awaited]
  const wanted = merged(lastSent(state))
  const owed = sameValue(wanted, awaited.at(-1)) ? undefined : wanted
  return {
    ...state,
    editedFilters: hasUnsentEdits(state) ? merged(state.editedFilters) : wanted,
    echo: { ...state.echo, awaited, isSlow: true, owed },
  }
}

function afterOtherFilters(state: Controlled, scope: ReadScope): EditState {
  const { echo, history, resets } = state
  const { filters } = echo.given
  const replaced = {
    ...state,
    filters,
    editedFilters: filters,
    leftOut: [],
    echo: { ...echo, awaited: [], overdue: undefined },
  }
  // While an echo is due, other filters are the parent's answer to an edit, and typing goes on.
  const isAnswer = echo.awaited.some((sent) => !sameMeaning(sent, state.filters, scope))
  return isAnswer
    ? replaced
    : { ...replaced, resets: resets + 1, history: recorded(history, state.editedFilters) }
}

/** Takes in the `filters` option. It gives the same state back if they are as they were. */
export function afterProp(
  before: EditState,
  prop: FiltersInput | undefined,
  scope: ReadScope,
): EditState {
  if (!prop)
    return before.echo ? { ...before, filters: before.editedFilters, echo: undefined } : before
  // As they are stored, so that `new Date()` on each render is the same day.
  const given = storedFilters(prop, scope, before.editedFilters)
  if (sameValue(given, before.echo?.given)) return before
  const state = { ...before, echo: { awaited: [], isSlow: false, ...before.echo, given } }
  const { awaited, overdue } = state.echo

  const place = placeOfEcho(awaited, given.filters, scope)
  if (place >= 0) return afterEcho(state, place, scope)
  const latePlace = placeOfEcho(overdue?.sent ?? [], given.filters, scope)
  if (overdue && latePlace >= 0)
    return afterEcho(awaitedAgain(state, overdue, scope), latePlace, scope)
  return afterOtherFilters(state, scope)
}
