import { TextMap } from './text-map.js'

/** Returns the value stored under `key`, computing it on a miss. */
export type Cache<TKey, TValue> = (key: TKey, compute: (key: TKey) => TValue) => TValue

/** A cache that forgets its least recently used entry once it holds `capacity`. */
export function boundedCache<TKey, TValue>(capacity: number): Cache<TKey, TValue> {
  const entries = new TextMap<TKey, TValue>()
  return (key, compute) => {
    const value = entries.has(key) ? (entries.get(key) as TValue) : compute(key)
    entries.delete(key)
    entries.set(key, value)
    if (entries.size > capacity) entries.delete(entries.keys().next().value as TKey)
    return value
  }
}
