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
  if (sets.length < 2) return sets[0] ?? complement(emptyBitset(size), size)
  const result = sets[0]!.slice()
  for (const bits of sets.slice(1)) for (let i = 0; i < bits.length; i++) result[i]! &= bits[i]!
  return result
}

export function union(sets: readonly Bitset[], size: number): Bitset {
  const result = emptyBitset(size)
  for (const bits of sets) for (let i = 0; i < bits.length; i++) result[i]! |= bits[i]!
  return result
}

/** Counts the rows of `bits`, or with `other`, those that are in just one of the two. */
export function countBits(bits: Bitset, other?: Bitset): number {
  let count = 0
  for (let i = 0; i < bits.length; i++) {
    let word = bits[i]! ^ (other ? other[i]! : 0)
    word -= (word >>> 1) & 0x55555555
    word = (word & 0x33333333) + ((word >>> 2) & 0x33333333)
    count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
  }
  return count
}

const BATCH = 1024

/** Gives the numbers of the rows in `bits` but not in `except`, in order, a batch at a time. */
export function eachBatch(
  bits: Bitset,
  except: Bitset | undefined,
  visit: (rows: Int32Array, count: number) => void,
): void {
  const rows = new Int32Array(BATCH + 32)
  let count = 0
  for (let i = 0; i < bits.length; i++) {
    for (let word = bits[i]! & (except ? ~except[i]! : -1); word !== 0; word &= word - 1) {
      rows[count++] = (i << 5) + 31 - Math.clz32(word & -word)
    }
    if (count < BATCH) continue
    visit(rows, count)
    count = 0
  }
  visit(rows, count)
}
