import { type Bitset, emptyBitset } from '../bitset.js'

// The hot loops. As closures they would be compiled anew for each index; here they are compiled once.

export type Codes = Uint8Array | Uint16Array | Uint32Array

export function selectCodes(codes: Codes, passes: Uint8Array, size: number): Bitset {
  const bits = emptyBitset(size)
  for (let start = 0; start < size; start += 32) {
    let word = 0
    for (let row = Math.min(size, start + 32) - 1; row >= start; row--)
      word = (word << 1) | passes[codes[row]!]!
    bits[start >>> 5] = word
  }
  return bits
}

/** Walks the members, not the rows: most are not wanted, which the processor predicts well. */
export function selectMembers(
  codes: Codes,
  owners: Uint32Array,
  isWanted: Uint8Array,
  needed: number,
  size: number,
): Bitset {
  const bits = emptyBitset(size)
  for (let i = 0, lastRow = -1, found = 0; i < owners.length; i++) {
    if (!isWanted[codes[i]!]) continue
    const row = owners[i]!
    found = row === lastRow ? found + 1 : 1
    lastRow = row
    if (found >= needed) bits[row >>> 5]! |= 1 << row
  }
  return bits
}

/** `notLow` and `notHigh` are ends to leave out, or NaN, which equals nothing. No test branches. */
export function selectRange(
  numbers: Float64Array,
  min: number,
  max: number,
  notLow: number,
  notHigh: number,
): Bitset {
  const size = numbers.length
  const bits = emptyBitset(size)
  for (let start = 0; start < size; start += 32) {
    let word = 0
    for (let row = Math.min(size, start + 32) - 1; row >= start; row--) {
      const number = numbers[row]!
      word =
        (word << 1) |
        (+(number >= min) & +(number <= max) & +(number !== notLow) & +(number !== notHigh))
    }
    bits[start >>> 5] = word
  }
  return bits
}

/** Adds `step` to the count of each row's code, or with `starts`, of each of its members. */
export function countCodes(
  counts: Int32Array,
  rows: Int32Array,
  length: number,
  step: number,
  codes: Codes,
  starts?: Uint32Array,
): void {
  for (let i = 0; i < length; i++) {
    const row = rows[i]!
    if (!starts) counts[codes[row]!]! += step
    else for (let j = starts[row]!, end = starts[row + 1]!; j < end; j++) counts[codes[j]!]! += step
  }
}
