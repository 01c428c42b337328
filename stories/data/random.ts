export interface Random {
  /** From 0 up to, but not including, 1. */
  next(): number
  pick<TItem>(items: readonly TItem[]): TItem
  /** Picks earlier items more often, as real data does. */
  skewed<TItem>(items: readonly TItem[]): TItem
}

/** A seeded xorshift generator, so that every run has the same rows. */
export function createRandom(seed: number): Random {
  let state = seed
  function next(): number {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
  return {
    next,
    pick: (items) => items[Math.floor(next() * items.length)]!,
    skewed: (items) => items[Math.floor(next() ** 1.7 * items.length)]!,
  }
}
