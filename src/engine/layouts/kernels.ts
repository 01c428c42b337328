import { type Bitset, emptyBitset } from '../bitset.js'

// The hot loops. As closures they would be compiled anew for each index; here they are compiled once.

export type Codes = Uint8Array | Int32Array

export function scanCodes(codes: Codes, passes: Int32Array): Bitset {
  const bits = emptyBitset(codes.length)
  for (let i = 0; i < bits.length; i++) {
    let word = 0
    for (let row = Math.min(codes.length, (i + 1) << 5) - 1; row >= i << 5; row--)
      word = (word << 1) | passes[codes[row]!]!
    bits[i] = word
  }
  return bits
}

export function scanRange(numbers: Float64Array, min: number, max: number): Bitset {
  const bits = emptyBitset(numbers.length)
  for (let i = 0; i < bits.length; i++) {
    let word = 0
    for (let row = Math.min(numbers.length, (i + 1) << 5) - 1; row >= i << 5; row--)
      word = (word << 1) | (+(numbers[row]! >= min) & +(numbers[row]! <= max))
    bits[i] = word
  }
  return bits
}

/**
 * Lists the rows code by code. `bounds` comes as the number of rows that have each code, and is left
 * as where they begin in the result.
 */
export function rowsByCode(bounds: number[], codes: Codes, starts: Int32Array): Int32Array {
  let total = 0
  for (let code = 0; code < bounds.length; code++) bounds[code] = total += bounds[code]!
  const rows = new Int32Array(total)
  for (let row = 0, i = 0; i < total; i++) {
    while (starts[row + 1]! <= i) row++
    rows[--bounds[codes[i]!]!] = row
  }
  return rows
}

export function markRows(bits: Bitset, rows: Int32Array): void {
  for (let i = 0; i < rows.length; i++) bits[rows[i]! >>> 5]! |= 1 << rows[i]!
}

/** Turns the counts for the rows `counted` into those for the rows `bits`. */
export function recount(
  counts: Int32Array,
  counted: Bitset,
  bits: Bitset,
  codes: Codes,
  starts?: Int32Array,
): void {
  for (let i = 0; i < bits.length; i++) {
    for (let word = bits[i]! ^ counted[i]!; word; word &= word - 1) {
      const row = (i << 5) + 31 - Math.clz32(word & -word)
      const step = ((bits[i]! >>> row) & 1) * 2 - 1
      if (!starts) counts[codes[row]!]! += step
      else for (let j = starts[row]!; j < starts[row + 1]!; j++) counts[codes[j]!]! += step
    }
  }
}
