import { inStretches, type Steps } from '../../model/steps.js'
import { addRow, type Bitset, emptyBitset, firstRowIn, hasRow } from '../bitset.js'
import type { Run } from '../kept-rows.js'
import type { Extent } from './stored-column.js'

// The hot loops. As closures they would be compiled anew for each index; here they are compiled once.

export type Codes = Uint8Array | Int32Array

// Sorted rows come in runs of one, for which a view of the array costs more than a loop.
const SHORT_RUN = 32

export function copyItems<TItems extends Codes | Float64Array>(
  source: TItems,
  target: TItems,
  { from, to, length }: Run,
): void {
  if (length > SHORT_RUN) target.set(source.subarray(from, from + length), to)
  else for (let i = 0; i < length; i++) target[to + i] = source[from + i]!
}

/** Copies numbers, and adds `shift` to each. */
export function copyShifted(source: Int32Array, target: Int32Array, run: Run, shift: number): void {
  copyItems(source, target, run)
  const end = run.to + run.length
  if (shift !== 0) for (let i = run.to; i < end; i++) target[i]! += shift
}

export function extentOf(numbers: Float64Array): Extent {
  let [min, max] = [Infinity, -Infinity]
  for (let row = 0; row < numbers.length; row++) {
    const number = numbers[row]!
    if (number < min && Number.isFinite(number)) min = number
    if (number > max && Number.isFinite(number)) max = number
  }
  return [min, max]
}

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

/** With no branch, since whether a row passes cannot be predicted. */
export function scanRange(numbers: Float64Array, min: number, max: number): Bitset {
  const bits = emptyBitset(numbers.length)
  for (let i = 0; i < bits.length; i++) {
    let word = 0
    for (let row = Math.min(numbers.length, (i + 1) << 5) - 1; row >= i << 5; row--)
      word = (word << 1) | (Number(numbers[row]! >= min) & Number(numbers[row]! <= max))
    bits[i] = word
  }
  return bits
}

/** Lists as codes: the members of row `n` are `codes` from `starts[n]` up to `starts[n + 1]`. */
export interface CodedLists {
  codes: Codes
  starts: Int32Array
}

/** The rows that have code `n` are `rows` from `starts[n]` up to `starts[n + 1]`. */
export interface RowsByCode {
  rows: Int32Array
  starts: Int32Array
}

function countCodes(codes: Codes, from: number, to: number, counts: Int32Array): void {
  for (let i = from; i < to; i++) counts[codes[i]!]!++
}

function placeRows(
  { codes, starts }: CodedLists,
  from: number,
  to: number,
  nextFree: Int32Array,
  rows: Int32Array,
): void {
  for (let row = from; row < to; row++)
    for (let i = starts[row]!; i < starts[row + 1]!; i++) rows[nextFree[codes[i]!]!++] = row
}

const STRETCH = 65_536

export function* rowsByCode(lists: CodedLists, codeCount: number): Steps<RowsByCode> {
  const size = lists.starts.length - 1
  const rows = new Int32Array(lists.starts[size]!)
  const starts = new Int32Array(codeCount + 1)
  yield* inStretches(rows.length, STRETCH, (from, to) =>
    countCodes(lists.codes, from, to, starts.subarray(1)),
  )
  for (let code = 1; code <= codeCount; code++) starts[code]! += starts[code - 1]!
  const nextFree = starts.slice()
  yield* inStretches(size, STRETCH, (from, to) => placeRows(lists, from, to, nextFree, rows))
  return { rows, starts }
}

export function addRows(bits: Bitset, rows: Int32Array): void {
  for (let i = 0; i < rows.length; i++) addRow(bits, rows[i]!)
}

export function scanLengths(starts: Int32Array, passes: (length: number) => boolean): Bitset {
  const size = starts.length - 1
  const bits = emptyBitset(size)
  for (let row = 0; row < size; row++)
    if (passes(starts[row + 1]! - starts[row]!)) addRow(bits, row)
  return bits
}

/** Turns the counts for the rows `from` into those for the rows `to`. */
export function recountCodes(counts: Int32Array, from: Bitset, to: Bitset, codes: Codes): void {
  for (let i = 0; i < to.length; i++) {
    for (let word = to[i]! & ~from[i]!; word; word &= word - 1)
      counts[codes[firstRowIn(word, i)]!]!++
    for (let word = from[i]! & ~to[i]!; word; word &= word - 1)
      counts[codes[firstRowIn(word, i)]!]!--
  }
}

/** The same, where a row has a list of codes. */
export function recountLists(
  counts: Int32Array,
  from: Bitset,
  to: Bitset,
  { codes, starts }: CodedLists,
): void {
  for (let i = 0; i < to.length; i++) {
    for (let word = to[i]! ^ from[i]!; word; word &= word - 1) {
      const row = firstRowIn(word, i)
      const step = hasRow(to, row) ? 1 : -1
      for (let j = starts[row]!; j < starts[row + 1]!; j++) counts[codes[j]!]! += step
    }
  }
}
