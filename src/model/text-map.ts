// V8 hashes a longer string by its length alone. A `Map` then compares such a key with every other
// of that length, so that 2,000 cells which differ only at the end take a quarter of a minute.
const MAX_HASHED_LENGTH = 16_383
// Comparing a text with this many others is quicker than hashing it.
const FEW = 8

/** The key under which a long text is stored. */
class StandIn {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

function isLong(key: unknown): key is string {
  return typeof key === 'string' && key.length > MAX_HASHED_LENGTH
}

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  return hash
}

/** A `Map` for keys that may be the text of cells or filters: it stays quick however long they are. */
export class TextMap<TKey, TValue> extends Map<TKey, TValue> {
  readonly #countByLength = new Map<number, number>()
  readonly #standInsByHash = new Map<number, StandIn[]>()

  constructor(entries: Iterable<readonly [TKey, TValue]> = []) {
    super()
    for (const [key, value] of entries) this.set(key, value)
  }

  /** Whether a plain `Map` would be slow with these keys. */
  get hasStandIns(): boolean {
    return this.#standInsByHash.size > 0
  }

  override has(key: TKey): boolean {
    return super.has(this.#storedKey(key))
  }

  override get(key: TKey): TValue | undefined {
    return super.get(this.#storedKey(key))
  }

  override set(key: TKey, value: TValue): this {
    const stored = this.#storedKey(key)
    return super.set(isLong(stored) && !super.has(stored) ? this.#newKey(stored) : stored, value)
  }

  override delete(key: TKey): boolean {
    const stored = this.#storedKey(key)
    if (stored instanceof StandIn) {
      const hash = hashOf(stored.text)
      const others = this.#standInsByHash.get(hash)!.filter((other) => other !== stored)
      if (others.length > 0) this.#standInsByHash.set(hash, others)
      else this.#standInsByHash.delete(hash)
    }
    return super.delete(stored)
  }

  override *entries(): MapIterator<[TKey, TValue]> {
    for (const [stored, value] of super.entries())
      yield [stored instanceof StandIn ? (stored.text as TKey) : stored, value]
  }

  override *keys(): MapIterator<TKey> {
    for (const [key] of this) yield key
  }

  override [Symbol.iterator](): MapIterator<[TKey, TValue]> {
    return this.entries()
  }

  override forEach(visit: (value: TValue, key: TKey, map: this) => void, self?: unknown): void {
    for (const [key, value] of this) visit.call(self, value, key, this)
  }

  #storedKey(key: TKey): TKey {
    if (!isLong(key) || !this.hasStandIns || super.has(key)) return key
    const standIn = this.#standInsByHash.get(hashOf(key))?.find(({ text }) => text === key)
    return (standIn ?? key) as TKey
  }

  #newKey(text: string): TKey {
    const count = this.#countByLength.get(text.length) ?? 0
    this.#countByLength.set(text.length, count + 1)
    if (count < FEW) return text as TKey
    const standIn = new StandIn(text)
    const hash = hashOf(text)
    this.#standInsByHash.set(hash, [...(this.#standInsByHash.get(hash) ?? []), standIn])
    return standIn as TKey
  }
}

export type TextSet<TValue> = Pick<Set<TValue>, 'has'>

/** A `Set` to look up values in that may be long texts. */
export function textSet<TValue>(values: readonly TValue[]): TextSet<TValue> {
  return values.some(isLong) ? new TextMap(values.map((value) => [value, true])) : new Set(values)
}

/** Each value once, in order. */
export function distinct<TValue>(values: readonly TValue[]): TValue[] {
  if (!values.some(isLong)) return [...new Set(values)]
  return [...new TextMap(values.map((value) => [value, value])).values()]
}
