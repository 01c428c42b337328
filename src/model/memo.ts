import { sameItems } from './same-value.js'

/** Remembers its last result, for as long as the dependencies are the same. */
export function lastResult<TValue>(): (dependencies: unknown[], compute: () => TValue) => TValue {
  let last: { dependencies: unknown[]; value: TValue } | undefined
  return (dependencies, compute) => {
    if (!last || !sameItems(last.dependencies, dependencies))
      last = { dependencies, value: compute() }
    return last.value
  }
}

/** Gives back the previous value in place of a new one that is equal to it. */
export function stableValue<TValue>(
  isEqual: (a: TValue, b: TValue) => boolean,
): (value: TValue) => TValue {
  let last: { value: TValue } | undefined
  return (value) => {
    if (!last || !isEqual(last.value, value)) last = { value }
    return last.value
  }
}

/** Computes on first use. */
export function lazily<TValue>(compute: () => TValue): () => TValue {
  const remember = lastResult<TValue>()
  return () => remember([], compute)
}
