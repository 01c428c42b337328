// Deep enough for any filter; past it lies a cycle.
const MAX_DEPTH = 200

/** Structural equality for props that are often rebuilt on each render. */
export function sameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || depth > MAX_DEPTH) return false
  const prototype = Object.getPrototypeOf(a)
  if (prototype !== Object.getPrototypeOf(b)) return false
  if (a instanceof Date) return Object.is(+a, +b)
  const isSame = (x: unknown, y: unknown): boolean => sameValue(x, y, depth + 1)
  if (Array.isArray(a)) return sameItems(a, b as unknown[], isSame)
  if (a instanceof Map || a instanceof Set)
    return sameItems([...a], [...(b as Iterable<unknown>)], isSame)
  if (prototype && prototype !== Object.prototype) return false
  // A React element also points to its owner and debug data, which differ between equal elements.
  const keys =
    '$$typeof' in a && 'props' in a ? ['type', 'key', 'props'] : Object.keys({ ...a, ...b })
  return keys.every((key) => isSame(a[key as never], b[key as never]))
}

/** Gives `last` in place of a new value that is equal to it, so that its identity holds. */
export function keepIfEqual<TValue>(
  last: TValue | undefined,
  next: TValue,
  isEqual: (a: TValue, b: TValue) => boolean = sameValue,
): TValue {
  return last !== undefined && isEqual(last, next) ? last : next
}

/** For objects with the same keys in the same order: whether each holds the very same value. */
export function sameFields<TObject extends object>(a: TObject, b: TObject): boolean {
  return sameItems(Object.values(a), Object.values(b))
}

/** The same for objects that may have other keys. */
export function sameEntries<TObject extends object>(a: TObject, b: TObject): boolean {
  return sameFields(a, b) && sameItems(Object.keys(a), Object.keys(b))
}

export function sameItems<TItem>(
  a: ArrayLike<TItem>,
  b: ArrayLike<TItem>,
  isSame: (a: TItem, b: TItem) => boolean = Object.is,
): boolean {
  if (a === b) return true
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++)
    if (!Object.is(a[i], b[i]) && !isSame(a[i]!, b[i]!)) return false
  return true
}
