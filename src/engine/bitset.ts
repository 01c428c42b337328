/** One bit for each row. Bits past the last row are always 0. */
export type Bitset = Int32Array

/** What a word is xor-ed with: -1 turns it into its complement. */
export type Flip = 0 | -1

export function emptyBitset(size: number): Bitset {
  return new Int32Array((size + 31) >>> 5)
}

export function fullBitset(size: number): Bitset {
  const bits = emptyBitset(size).fill(-1)
  // Where the last word is full, this is past the end, which a typed array ignores.
  bits[size >>> 5] = ~(-1 << size)
  return bits
}

/** Keeps the rows of `bits` that are in `other`, or with a `flip` of -1, those that are not. */
export function keep(bits: Bitset, other: Bitset, flip: Flip): Bitset {
  for (let i = 0; i < bits.length; i++) bits[i]! &= other[i]! ^ flip
  return bits
}

/** Counts the rows that are in just one of the two. */
export function distance(bits: Bitset, other: Bitset): number {
  let count = 0
  for (let i = 0; i < bits.length; i++) {
    let word = bits[i]! ^ other[i]!
    word -= (word >>> 1) & 0x55555555
    word = (word & 0x33333333) + ((word >>> 2) & 0x33333333)
    count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
  }
  return count
}

/** Copies the items of the rows in `bits`, in order. */
export function gather<TList extends { [index: number]: unknown }>(
  bits: Bitset,
  items: ArrayLike<TList[number]>,
  into: TList,
): TList {
  for (let i = 0, next = 0; i < bits.length; i++) {
    for (let word = bits[i]!; word; word &= word - 1) {
      into[next++] = items[(i << 5) + 31 - Math.clz32(word & -word)]
    }
  }
  return into
}

const BATCH = 128

/** Tests those rows of `bits` that are in neither `passed` nor `failed`, and adds each to one. */
export function sortOut(
  bits: Bitset,
  passed: Bitset,
  failed: Bitset,
  cellAt: (row: number) => unknown,
  test: (cell: unknown) => boolean,
): Bitset {
  const rows = new Int32Array(BATCH + 32)
  for (let i = 0; i < bits.length; ) {
    let count = 0
    for (; i < bits.length && count < BATCH; i++) {
      for (let word = bits[i]! & ~(passed[i]! | failed[i]!); word; word &= word - 1)
        rows[count++] = (i << 5) + 31 - Math.clz32(word & -word)
    }
    // Waiting for scattered cells is most of the work. A loop that only looks at each waits for
    // many at once; it writes to a spare slot so that it is not optimised away.
    for (let j = 0; j < count; j++) if (!cellAt(rows[j]!)) rows[count] = j
    for (let j = 0; j < count; j++) {
      const verdict = test(cellAt(rows[j]!)) ? passed : failed
      verdict[rows[j]! >>> 5]! |= 1 << rows[j]!
    }
  }
  return passed
}
