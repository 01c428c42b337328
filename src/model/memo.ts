import { keepIfEqual, sameItems } from './same-value.js'

/** Remembers its last result, for as long as the dependencies are the same. */
export function lastResult<TValue>(): (dependencies: unknown[], compute: () => TValue) => TValue {
  let last: unknown[] | undefined
  let value: TValue
  return (dependencies, compute) => {
    if (!last || !sameItems(last, dependencies)) value = compute()
    last = dependencies
    return value
  }
}

/** Gives back the previous value in place of a new one that is equal to it. */
export function stableValue<TValue>(): (value: TValue) => TValue {
  let last: TValue | undefined
  return (value) => {
    last = keepIfEqual(last, value)
    return last
  }
}

/** Computes on first use. */
export function lazily<TValue>(compute: () => TValue): () => TValue {
  let known: { value: TValue } | undefined
  return () => {
    known ??= { value: compute() }
    return known.value
  }
}
