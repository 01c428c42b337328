import type { FiltersState } from '../model/filters.js'
import { continuesTyping, type Keystroke } from './typing.js'

const MAX_STEPS = 100

export type Direction = 'past' | 'future'

export interface History extends Record<Direction, FiltersState[]> {
  last?: Keystroke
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
