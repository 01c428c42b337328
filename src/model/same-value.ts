// Deep enough for any filter; past it lies a cycle.
const MAX_DEPTH = 200

/** Structural equality for props that are often rebuilt on each render. */
export function sameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || depth > MAX_DEPTH) return false
  const prototype = Object.getPrototypeOf(a)
  if (prototype !== Object.getPrototypeOf(b)) return false
  if (a instanceof Date) return Object.is(+a, +b)
  if (a instanceof Map || a instanceof Set) {
    return sameValue([...a], [...(b as Iterable<unknown>)], depth + 1)
  }
  if (Array.isArray(a)) {
    const other = b as unknown[]
    return a.length === other.length && a.every((item, i) => sameValue(item, other[i], depth + 1))
  }
  if (prototype && prototype !== Object.prototype) return false
  // A React element also points to its owner and debug data, which differ between equal elements.
  const keys =
    '$$typeof' in a && 'props' in a ? ['type', 'key', 'props'] : Object.keys({ ...a, ...b })
  return keys.every((key) => sameValue(Reflect.get(a, key), Reflect.get(b, key), depth + 1))
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a === b || (a.length === b.length && a.every((item, i) => Object.is(item, b[i])))
}
