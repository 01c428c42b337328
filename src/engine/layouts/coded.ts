import type { BuiltInPrimitive } from '../../model/plan.js'
import { type Bitset, bitsetOf, countBits, eachBatch, emptyBitset } from '../bitset.js'
import { boundsTest, cellTest } from '../cell-test.js'
import type { Layout, StoredColumn } from './stored-column.js'

type Codes = Uint8Array | Uint16Array | Uint32Array

/** Cells as small numbers, in the narrowest array that holds them. The empty cell is 0. */
class CodeList {
  codes: Codes
  length = 0
  #tooWide = 256
  readonly cells: unknown[] = [undefined]
  readonly firstRows: number[] = []
  readonly #byCell = new Map<unknown, number>([[undefined, 0]])

  constructor(capacity: number) {
    this.codes = new Uint8Array(capacity)
  }

  push(cell: unknown, row: number): void {
    let code = this.#byCell.get(cell)
    if (code === undefined) {
      code = this.cells.push(cell) - 1
      this.#byCell.set(cell, code)
      this.firstRows.push(row)
    }
    const isFull = this.length === this.codes.length
    if (isFull || code === this.#tooWide) {
      const Wide =
        this.cells.length > 0x10000
          ? Uint32Array
          : this.cells.length > 0x100
            ? Uint16Array
            : Uint8Array
      const grown = new Wide(isFull ? this.length * 2 : this.codes.length)
      grown.set(this.codes)
      this.codes = grown
      this.#tooWide = 256 ** Wide.BYTES_PER_ELEMENT
    }
    this.codes[this.length++] = code
  }
}

/** An edit usually changes few rows, so the last counts are corrected when that is the lesser work. */
function tallier(
  { cells }: CodeList,
  count: (counts: Int32Array, rows: Int32Array, length: number, step: number) => void,
): StoredColumn['tally'] {
  let last: { rows: Bitset; counts: Int32Array } | undefined
  return (rows) => {
    const base = last && countBits(rows, last.rows) < countBits(rows) ? last : undefined
    const counts = base?.counts ?? new Int32Array(cells.length)
    if (base) eachBatch(base.rows, rows, (batch, length) => count(counts, batch, length, -1))
    eachBatch(rows, base?.rows, (batch, length) => count(counts, batch, length, 1))
    // A copy, since a costly column goes on filling in the bitset that it gave.
    last = { rows: rows.slice(), counts }
    const result = new Map<string, number>()
    for (let code = 1; code < cells.length; code++)
      if (counts[code]) result.set(String(cells[code]), counts[code]!)
    return result
  }
}

export const dictionary: Layout = (size, cellAt) => {
  const list = new CodeList(size)
  return {
    firstRows: list.firstRows,
    load(from, to) {
      for (let row = from; row < to; row++) list.push(cellAt(row), row)
    },
    select(primitive) {
      const { codes, cells } = list
      const passes = Uint8Array.from(cells.map(cellTest(primitive)), Number)
      const bits = emptyBitset(size)
      for (let start = 0; start < size; start += 32) {
        let word = 0
        for (let row = Math.min(size, start + 32) - 1; row >= start; row--)
          word = (word << 1) | passes[codes[row]!]!
        bits[start >>> 5] = word
      }
      return bits
    },
    tally: tallier(list, (counts, rows, length, step) => {
      const { codes } = list
      for (let i = 0; i < length; i++) counts[codes[rows[i]!]!]! += step
    }),
  }
}

/** The members of row `n` are the codes from `starts[n]` up to `starts[n + 1]`. */
export const lists: Layout = (size, cellAt) => {
  const list = new CodeList(size)
  const starts = new Uint32Array(size + 1)
  let owners = new Uint32Array()

  function overlap({ values, needed }: Extract<BuiltInPrimitive, { kind: 'overlap' }>): Bitset {
    const { codes, cells, length } = list
    const wanted = new Set<unknown>(values)
    const isWanted = Uint8Array.from(cells, (member) => Number(wanted.has(member)))
    const bits = emptyBitset(size)
    // Walks the members, not the rows: most are not wanted, which the processor predicts well.
    for (let i = 0, lastRow = -1, found = 0; i < length; i++) {
      if (!isWanted[codes[i]!]) continue
      const row = owners[i]!
      found = row === lastRow ? found + 1 : 1
      lastRow = row
      if (found >= needed) bits[row >>> 5]! |= 1 << row
    }
    return bits
  }

  return {
    firstRows: list.firstRows,
    load(from, to) {
      for (let row = from; row < to; row++) {
        const members = cellAt(row) as string[] | undefined
        if (members) for (let i = 0; i < members.length; i++) list.push(members[i], row)
        starts[row + 1] = list.length
      }
      if (to < size) return
      owners = new Uint32Array(list.length)
      for (let row = 0, i = 0; row < size; row++) while (i < starts[row + 1]!) owners[i++] = row
    },
    select(primitive) {
      if (primitive.kind === 'overlap') return overlap(primitive)
      const isWithin = primitive.kind === 'size' && boundsTest(primitive)
      return bitsetOf(size, (row) => {
        const length = starts[row + 1]! - starts[row]!
        return isWithin ? length > 0 && isWithin(length) : length === 0
      })
    },
    tally: tallier(list, (counts, rows, length, step) => {
      const { codes } = list
      for (let i = 0; i < length; i++) {
        for (let j = starts[rows[i]!]!, end = starts[rows[i]! + 1]!; j < end; j++)
          counts[codes[j]!]! += step
      }
    }),
  }
}
