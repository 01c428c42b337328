/** One bit for each row. Bits past the last row are always 0. */
export type Bitset = Uint32Array

export function emptyBitset(size: number): Bitset {
  return new Uint32Array((size + 31) >>> 5)
}

export function bitsetOf(size: number, test: (row: number) => boolean): Bitset {
  const bits = emptyBitset(size)
  for (let row = 0; row < size; row++) if (test(row)) bits[row >>> 5]! |= 1 << row
  return bits
}

export function complement(bits: Bitset, size: number): Bitset {
  const result = new Uint32Array(bits.length)
  for (let i = 0; i < bits.length; i++) result[i] = ~bits[i]!
  if (size & 31) result[bits.length - 1]! &= ~(-1 << size)
  return result
}

export function intersection(sets: readonly Bitset[], size: number): Bitset {
  const result = sets[0]?.slice() ?? complement(emptyBitset(size), size)
  for (const bits of sets.slice(1)) for (let i = 0; i < bits.length; i++) result[i]! &= bits[i]!
  return result
}

export function union(sets: readonly Bitset[], size: number): Bitset {
  const result = emptyBitset(size)
  for (const bits of sets) for (let i = 0; i < bits.length; i++) result[i]! |= bits[i]!
  return result
}

export function countBits(bits: Bitset): number {
  let count = 0
  for (let i = 0; i < bits.length; i++) {
    let word = bits[i]! - ((bits[i]! >>> 1) & 0x55555555)
    word = (word & 0x33333333) + ((word >>> 2) & 0x33333333)
    count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
  }
  return count
}

/** The numbers of the rows that are set, in order. */
export function rowNumbers(bits: Bitset): Uint32Array {
  const rows = new Uint32Array(countBits(bits))
  let next = 0
  for (let i = 0; i < bits.length; i++) {
    for (let word = bits[i]! | 0; word !== 0; word &= word - 1) {
      rows[next++] = (i << 5) + 31 - Math.clz32(word & -word)
    }
  }
  return rows
}
