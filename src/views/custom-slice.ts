import type { Slice } from './table-state.js'

/** State of the app's own that a view holds, such as a density or a chart's axes. */
export interface CustomViewState<TValue = unknown> {
  /** Anything that JSON can hold. */
  value: TValue
  /** Called when a view with another value is opened. */
  onChange(value: TValue): void
  /** Checks a stored value, which may be old or damaged. Throw to leave it out. */
  parse(stored: unknown): TValue
}

/** JSON would write these as `{}`, and the view would lose them without a word. */
function refuseCollections(_key: string, value: unknown): unknown {
  if (value instanceof Set || value instanceof Map)
    throw new TypeError('filterbar: customState must be JSON. Give a Set or a Map as an array.')
  return value
}

function asJSON(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value, refuseCollections) ?? 'null')
}

export function customSlice(state: CustomViewState): Slice {
  if (typeof state.parse !== 'function' || typeof state.onChange !== 'function')
    throw new TypeError(
      'filterbar: customState needs a value, and the functions onChange and parse.',
    )
  return {
    name: 'custom',
    value: asJSON(state.value),
    read: (stored) => asJSON(state.parse(stored)),
    // A copy, since the app may change what it is given.
    restore: (stored) => state.onChange(state.parse(asJSON(stored))),
  }
}
