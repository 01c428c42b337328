import type { FiltersState } from '../model/filters.js'
import { continuesTyping, type Keystroke } from './typing.js'

const MAX_STEPS = 100

export interface History {
  past: FiltersState[]
  future: FiltersState[]
  last?: Keystroke
}

export const NO_HISTORY: History = { past: [], future: [] }

/** The filters to go to, and the history from there. */
export interface Step {
  editedFilters: FiltersState
  history: History
}

export function recorded(
  { past, last }: History,
  from: FiltersState,
  keystroke?: Keystroke,
): History {
  return {
    past: continuesTyping(last, keystroke) ? past : [...past, from].slice(-MAX_STEPS),
    future: [],
    last: keystroke,
  }
}

export function stepBack({ editedFilters, history: { past, future } }: Step): Step | undefined {
  const to = past.at(-1)
  return (
    to && {
      editedFilters: to,
      history: { past: past.slice(0, -1), future: [...future, editedFilters] },
    }
  )
}

export function stepForward({ editedFilters, history: { past, future } }: Step): Step | undefined {
  const to = future.at(-1)
  return (
    to && {
      editedFilters: to,
      history: { past: [...past, editedFilters], future: future.slice(0, -1) },
    }
  )
}
