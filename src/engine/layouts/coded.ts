import { type Bitset, bitsetOf, countBits, eachBatch } from '../bitset.js'
import { boundsTest, cellTest } from '../cell-test.js'
import { type Codes, countCodes, selectCodes, selectMembers } from './kernels.js'
import type { Layout, StoredColumn } from './stored-column.js'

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
function tallier(list: CodeList, starts?: Uint32Array): StoredColumn['tally'] {
  let last: { rows: Bitset; counts: Int32Array } | undefined
  return (rows) => {
    const { cells, codes } = list
    const base = last && countBits(rows, last.rows) < countBits(rows) ? last : undefined
    const counts = base?.counts ?? new Int32Array(cells.length)
    if (base)
      eachBatch(base.rows, rows, (batch, length) =>
        countCodes(counts, batch, length, -1, codes, starts),
      )
    eachBatch(rows, base?.rows, (batch, length) =>
      countCodes(counts, batch, length, 1, codes, starts),
    )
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
    tally: tallier(list),
    load(from, to) {
      for (let row = from; row < to; row++) list.push(cellAt(row), row)
    },
    select: (primitive) =>
      selectCodes(list.codes, Uint8Array.from(list.cells.map(cellTest(primitive)), Number), size),
  }
}

/** The members of row `n` are the codes from `starts[n]` up to `starts[n + 1]`. */
export const lists: Layout = (size, cellAt) => {
  const list = new CodeList(size)
  const starts = new Uint32Array(size + 1)
  // The row of each member.
  let owners = new Uint32Array()
  return {
    firstRows: list.firstRows,
    tally: tallier(list, starts),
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
      if (primitive.kind === 'overlap') {
        const wanted = new Set<unknown>(primitive.values)
        const isWanted = Uint8Array.from(list.cells, (member) => Number(wanted.has(member)))
        return selectMembers(list.codes, owners, isWanted, primitive.needed, size)
      }
      const isWithin = primitive.kind === 'size' && boundsTest(primitive)
      return bitsetOf(size, (row) => {
        const length = starts[row + 1]! - starts[row]!
        return isWithin ? length > 0 && isWithin(length) : length === 0
      })
    },
  }
}
