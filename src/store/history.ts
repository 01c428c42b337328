import type { FiltersState } from '../model/filters.js'
import { continuesTyping, type Edit } from './typing.js'

const MAX_STEPS = 100

export interface History {
  past: FiltersState[]
  future: FiltersState[]
  last?: Edit
}

export const NO_HISTORY: History = { past: [], future: [] }

export function recorded({ past, last }: History, edit: Edit): History {
  return {
    past: continuesTyping(last, edit) ? past : [...past, edit.from].slice(-MAX_STEPS),
    future: [],
    last: edit,
  }
}

/** Gives nothing when there is no step in that direction. */
export function travelled(
  history: History,
  current: FiltersState,
  direction: 'past' | 'future',
): { history: History; filters: FiltersState } | undefined {
  const filters = history[direction].at(-1)
  const opposite = direction === 'past' ? 'future' : 'past'
  const stacks = {
    [direction]: history[direction].slice(0, -1),
    [opposite]: [...history[opposite], current],
  }
  return filters && { filters, history: { ...NO_HISTORY, ...stacks } }
}
