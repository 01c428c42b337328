import type { Run } from './kept-rows.js'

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

/** Adds the rows of `other` to `bits`. */
export function unite(bits: Bitset, other: Bitset): Bitset {
  for (let i = 0; i < bits.length; i++) bits[i]! |= other[i]!
  return bits
}

export function overlaps(bits: Bitset, other: Bitset): boolean {
  for (let i = 0; i < bits.length; i++) if (bits[i]! & other[i]!) return true
  return false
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

/** The bits of 32 rows, starting at any. */
function wordFrom(bits: Bitset, row: number): number {
  const index = row >>> 5
  const offset = row & 31
  const next = offset > 0 && index + 1 < bits.length ? bits[index + 1]! << (32 - offset) : 0
  return (bits[index]! >>> offset) | next
}

/** For rows that all go into one word of `target`. */
function copyFewBits(source: Bitset, target: Bitset, { from, to, length }: Run): void {
  if (length === 0) return
  const mask = (~0 >>> (32 - length)) << (to & 31)
  target[to >>> 5] = (target[to >>> 5]! & ~mask) | ((wordFrom(source, from) << (to & 31)) & mask)
}

/** Overwrites the run's rows in `target`: those before its first whole word, the whole words, and the rest. */
export function copyBits(source: Bitset, target: Bitset, { from, to, length }: Run): void {
  let done = Math.min(length, (32 - (to % 32)) % 32)
  copyFewBits(source, target, { from, to, length: done })
  for (; done + 32 <= length; done += 32) target[(to + done) >>> 5] = wordFrom(source, from + done)
  copyFewBits(source, target, { from: from + done, to: to + done, length: length - done })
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
