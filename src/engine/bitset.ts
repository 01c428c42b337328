/** One bit for each row. Bits past the last row are always 0. */
export type Bitset = Int32Array

export function emptyBitset(size: number): Bitset {
  return new Int32Array((size + 31) >>> 5)
}

export function fullBitset(size: number): Bitset {
  const bits = emptyBitset(size).fill(~0)
  const rowsInLastWord = size % 32
  if (rowsInLastWord > 0) bits[bits.length - 1] = ~(~0 << rowsInLastWord)
  return bits
}

/** Keeps only the rows of `bits` that are in `other`. */
export function intersect(bits: Bitset, other: Bitset): Bitset {
  for (let i = 0; i < bits.length; i++) bits[i]! &= other[i]!
  return bits
}

/** Takes the rows of `other` out of `bits`. */
export function subtract(bits: Bitset, other: Bitset): Bitset {
  for (let i = 0; i < bits.length; i++) bits[i]! &= ~other[i]!
  return bits
}

/** Adds the bits up in pairs, then in fours, then in bytes. */
function onesIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555)
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

export function count(bits: Bitset): number {
  let total = 0
  for (let i = 0; i < bits.length; i++) total += onesIn(bits[i]!)
  return total
}

/** Counts the rows that are in just one of the two. */
export function countDiffering(bits: Bitset, other: Bitset): number {
  let total = 0
  for (let i = 0; i < bits.length; i++) total += onesIn(bits[i]! ^ other[i]!)
  return total
}

/** The row of the lowest bit that is set in the word at `index`. `word &= word - 1` then clears it. */
export function firstRowIn(word: number, index: number): number {
  return (index << 5) + 31 - Math.clz32(word & -word)
}

export function addRow(bits: Bitset, row: number): void {
  bits[row >>> 5]! |= 1 << (row & 31)
}

export function hasRow(bits: Bitset, row: number): boolean {
  return (bits[row >>> 5]! & (1 << (row & 31))) !== 0
}

/** Copies the items of the rows in `bits`, in order. */
export function gather<TList extends { [index: number]: unknown }>(
  bits: Bitset,
  items: ArrayLike<TList[number]>,
  into: TList,
): TList {
  for (let i = 0, next = 0; i < bits.length; i++) {
    for (let word = bits[i]!; word; word &= word - 1) {
      into[next++] = items[firstRowIn(word, i)]
    }
  }
  return into
}

/** The rows that a test has passed and failed so far. */
export interface Verdicts {
  passed: Bitset
  failed: Bitset
}

export interface CellTester {
  cellAt(row: number): unknown
  passes(cell: unknown): boolean
}

const BATCH = 128

/** Tests those rows of `bits` that have no verdict yet. */
export function decide(
  bits: Bitset,
  { passed, failed }: Verdicts,
  { cellAt, passes }: CellTester,
): void {
  const batch = new Int32Array(BATCH + 32)
  for (let i = 0; i < bits.length; ) {
    let size = 0
    for (; i < bits.length && size < BATCH; i++) {
      for (let word = bits[i]! & ~(passed[i]! | failed[i]!); word; word &= word - 1)
        batch[size++] = firstRowIn(word, i)
    }
    // Waiting for scattered cells is most of the work, and a loop that only looks at each waits for
    // many at once. Its write to a spare slot keeps it from being optimised away. Without this loop,
    // the benchmark's typing steps take twice as long on a million rows.
    for (let j = 0; j < size; j++) if (!cellAt(batch[j]!)) batch[size] = j
    for (let j = 0; j < size; j++) addRow(passes(cellAt(batch[j]!)) ? passed : failed, batch[j]!)
  }
}
