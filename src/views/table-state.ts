import { type Fields, isFields } from '../model/fields.js'
import { sameValue } from '../model/same-value.js'

/** One thing that a view holds beside its filters, such as the sort. */
export interface Slice {
  /** Its key in a view's `tableState`. */
  name: string
  /** What it is now, as JSON. */
  value: unknown
  /** Turns what is stored into the same form. Throws if that cannot be used. */
  read(stored: unknown): unknown
  /** Sets a stored value that `read` accepts. */
  restore(stored: unknown): void
}

/** What a view's `tableState` has for a table. */
interface Held {
  values: Fields
  /** The names of the slices that are stored, and cannot be used. */
  unreadable: string[]
}

export function valuesOf(slices: readonly Slice[]): Fields {
  return Object.fromEntries(slices.map(({ name, value }) => [name, value]))
}

export function readTableState(stored: unknown, slices: readonly Slice[]): Held {
  const held: Held = { values: {}, unreadable: [] }
  if (stored === undefined) return held
  if (!isFields(stored)) return { values: {}, unreadable: slices.map(({ name }) => name) }
  for (const { name, read } of slices) {
    if (stored[name] === undefined) continue
    try {
      held.values[name] = read(stored[name])
    } catch {
      held.unreadable.push(name)
    }
  }
  return held
}

/** The slices that `values` has, with another value than they have now. */
export function differing(slices: readonly Slice[], values: Fields): Slice[] {
  return slices.filter(({ name, value }) => name in values && !sameValue(value, values[name]))
}

/** Sets only what differs, since each call may add a step to the browser's history. */
export function restoreTableState(stored: unknown, slices: readonly Slice[]): void {
  const { values } = readTableState(stored, slices)
  for (const { name, restore } of differing(slices, values)) restore((stored as Fields)[name])
}

/** What saving over a view stores. Slices that this table lacks stay. */
export function tableStateOver(stored: unknown, slices: readonly Slice[]): unknown {
  if (slices.length === 0) return stored
  return { ...(isFields(stored) ? stored : {}), ...valuesOf(slices) }
}
