import { propertyReader } from '../columns/path-accessor.js'
import { isPlainObject } from '../model/fields.js'
import { sameValue } from '../model/same-value.js'
import { holdsNothing, membersOf } from '../values/cells/shapes.js'

export type ValueTest = (value: unknown, row: unknown) => boolean

export function entriesOf(value: unknown): [unknown, unknown][] | undefined {
  if (value instanceof Map) return [...value]
  return typeof value === 'object' &&
    value !== null &&
    !(value instanceof Date) &&
    !membersOf(value)
    ? Object.entries(value)
    : undefined
}

export function isNumber(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}

export function isEmptyValue(value: unknown): boolean {
  return holdsNothing(value) || membersOf(value)?.length === 0
}

/** Whether `whole` has all that `part` has, at any depth. */
export function containsDeeply(whole: unknown, part: unknown): boolean {
  if (Array.isArray(part)) {
    const members = membersOf(whole)
    return (
      members !== undefined &&
      part.every((wanted) => members.some((member) => containsDeeply(member, wanted)))
    )
  }
  if (!isPlainObject(part)) return sameValue(whole, part)
  if (!entriesOf(whole)) return false
  const at = (key: string): unknown =>
    whole instanceof Map ? whole.get(key) : Reflect.get(whole as object, key)
  return Object.entries(part).every(
    ([key, wanted]) => wanted === undefined || containsDeeply(at(key), wanted),
  )
}

/** Whether any text within a value passes. Each object is visited once, so a row may refer to itself. */
export function hasText(
  value: unknown,
  test: (text: string) => boolean,
  seen = new Set<unknown>(),
): boolean {
  if (typeof value === 'string') return test(value)
  if (typeof value !== 'object' || value === null || seen.has(value)) return false
  seen.add(value)
  return (membersOf(value) ?? entriesOf(value)?.map(([, entry]) => entry) ?? []).some((inner) =>
    hasText(inner, test, seen),
  )
}

/** Passes if the value does, or where it is a list, any of its members. */
export function anyMember(test: ValueTest): ValueTest {
  return (value, row) =>
    (typeof value === 'object'
      ? membersOf(value)?.some((member) => test(member, row))
      : undefined) ?? test(value, row)
}

/** Follows a path. A list on the way passes if any of its members does. */
export function alongPath(path: readonly string[], test: ValueTest): ValueTest {
  return path.reduceRight((next: ValueTest, key): ValueTest => {
    const read = propertyReader(key)
    const step: ValueTest = (owner, row) => next(read(owner), row)
    return /^\d+$/.test(key) ? step : anyMember(step)
  }, test)
}

/** All that a path leads to. */
export function valuesAt(path: readonly string[], row: unknown): unknown[] {
  const values: unknown[] = []
  // A test that never passes is shown every value.
  const collect: ValueTest = (value) => {
    values.push(value)
    return false
  }
  alongPath(path, collect)(row, row)
  return values
}
