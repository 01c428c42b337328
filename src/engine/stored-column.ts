import type { ColumnType } from '../columns/column-type.js'
import type { BuiltInPrimitive } from '../model/plan.js'
import { type Bitset, bitsetOf } from './bitset.js'
import { boundsTest, cellTest } from './cell-test.js'

/** One column's cells, laid out for scanning. */
export interface StoredColumn {
  select(primitive: BuiltInPrimitive): Bitset
  /** How many of these rows hold each value. */
  tally?(rows: Uint32Array): Map<string, number>
  /** NaN where the cell is empty. */
  numbers?: Float64Array
}

type Layout = (size: number, cellAt: (row: number) => unknown) => StoredColumn

/** Gives each distinct cell a small code. The empty cell is 0. */
function createDictionary(): { cells: unknown[]; codeOf(cell: unknown): number } {
  const cells: unknown[] = [undefined]
  const codes = new Map<unknown, number>([[undefined, 0]])
  return {
    cells,
    codeOf(cell) {
      let code = codes.get(cell)
      if (code === undefined) {
        code = cells.push(cell) - 1
        codes.set(cell, code)
      }
      return code
    },
  }
}

function narrowed(
  codes: ArrayLike<number>,
  distinct: number,
): Uint8Array | Uint16Array | Uint32Array {
  if (distinct <= 0x100) return new Uint8Array(codes)
  return distinct <= 0x10000 ? new Uint16Array(codes) : new Uint32Array(codes)
}

function countsByCell(cells: unknown[], counts: Uint32Array): Map<string, number> {
  const result = new Map<string, number>()
  for (let code = 1; code < cells.length; code++) {
    if (counts[code]) result.set(String(cells[code]), counts[code]!)
  }
  return result
}

const dictionary: Layout = (size, cellAt) => {
  const { cells, codeOf } = createDictionary()
  const wide = new Uint32Array(size).map((_, row) => codeOf(cellAt(row)))
  const codes = narrowed(wide, cells.length)
  return {
    select(primitive) {
      const passes = cells.map(cellTest(primitive))
      return bitsetOf(size, (row) => passes[codes[row]!]!)
    },
    tally(rows) {
      const counts = new Uint32Array(cells.length)
      for (let i = 0; i < rows.length; i++) counts[codes[rows[i]!]!]!++
      return countsByCell(cells, counts)
    },
  }
}

/** The members of row `n` are the codes from `starts[n]` up to `starts[n + 1]`. */
const lists: Layout = (size, cellAt) => {
  const { cells, codeOf } = createDictionary()
  const starts = new Uint32Array(size + 1)
  const wide: number[] = []
  for (let row = 0; row < size; row++) {
    for (const member of (cellAt(row) ?? []) as string[]) wide.push(codeOf(member))
    starts[row + 1] = wide.length
  }
  const codes = narrowed(wide, cells.length)
  const lengthAt = (row: number): number => starts[row + 1]! - starts[row]!
  return {
    select(primitive) {
      if (primitive.kind === 'empty') return bitsetOf(size, (row) => lengthAt(row) === 0)
      if (primitive.kind === 'size') {
        const isWithin = boundsTest(primitive)
        return bitsetOf(size, (row) => lengthAt(row) > 0 && isWithin(lengthAt(row)))
      }
      const { values, needed } = primitive as Extract<BuiltInPrimitive, { kind: 'overlap' }>
      const wanted = new Set<unknown>(values)
      const scores = Uint8Array.from(cells, (member) => Number(wanted.has(member)))
      return bitsetOf(size, (row) => {
        let score = 0
        for (let i = starts[row]!; i < starts[row + 1]!; i++) score += scores[codes[i]!]!
        return score >= needed
      })
    },
    tally(rows) {
      const counts = new Uint32Array(cells.length)
      for (let i = 0; i < rows.length; i++) {
        const row = rows[i]!
        for (let j = starts[row]!; j < starts[row + 1]!; j++) counts[codes[j]!]!++
      }
      return countsByCell(cells, counts)
    },
  }
}

const doubles: Layout = (size, cellAt) => {
  // A double would round these, so they are also kept whole.
  const bigints = new Map<number, bigint>()
  const numbers = new Float64Array(size).map((_, row) => {
    const cell = cellAt(row)
    if (typeof cell === 'bigint') bigints.set(row, cell)
    return Number(cell)
  })
  return {
    numbers,
    select(primitive) {
      const test = cellTest(primitive)
      return bitsetOf(size, (row) => {
        const number = numbers[row]!
        if (Number.isNaN(number)) return test(undefined)
        return test(bigints.size > 0 ? (bigints.get(row) ?? number) : number)
      })
    },
  }
}

const plain: Layout = (size, cellAt) => {
  const cells = Array.from({ length: size }, (_, row) => cellAt(row))
  return {
    select(primitive) {
      const test = cellTest(primitive)
      return bitsetOf(size, (row) => test(cells[row]))
    },
  }
}

export const LAYOUTS: Record<ColumnType['storage'], Layout> = { dictionary, lists, doubles, plain }
