import { looksBlank } from '../fold.js'

/** Nothing, text that cannot be seen, NaN, or an invalid Date. */
export function holdsNothing(value: unknown): boolean {
  return looksBlank(value) || Number.isNaN(value instanceof Date ? value.getTime() : value)
}

/** Of an array or a Set. */
export function membersOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value
  return value instanceof Set ? [...value] : undefined
}
