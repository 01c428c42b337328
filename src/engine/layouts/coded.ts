import { type Bitset, distance, emptyBitset, fullBitset, keep } from '../bitset.js'
import { cellTest } from '../cell-test.js'
import { type Codes, markRows, recount, rowsByCode, scanCodes } from './kernels.js'
import type { Layout, StoredColumn } from './stored-column.js'

// With more distinct cells than this, it is quicker to test only the rows still in the running.
export const FEW_VALUES = 4096
// A byte a row keeps a column in the processor's cache.
const BYTE_VALUES = 256

/**
 * Cells as small numbers; the empty cell is 0. For lists, the members of row `n` are the codes from
 * `starts[n]` up to `starts[n + 1]`.
 */
export function dictionary(size: number, starts?: Int32Array): StoredColumn {
  const values: unknown[] = [undefined]
  const codeOf = new Map<unknown, number>([[undefined, 0]])
  const samples: number[] = []
  // Once a list column is read, the rows with code `n` are in `listed` from `bounds[n]` up to `bounds[n + 1]`.
  const bounds = [0]
  let listed: Int32Array
  const none = emptyBitset(size)
  let codes: Codes = new Uint8Array(size)
  let length = 0
  let counted = none
  let counts: Int32Array | undefined

  function push(value: unknown, row: number): void {
    let code = codeOf.get(value)
    if (code === undefined) {
      code = values.push(value) - 1
      codeOf.set(value, code)
      samples.push(row)
      bounds.push(0)
      if (code === BYTE_VALUES) codes = new Int32Array(codes)
    }
    bounds[code]!++
    if (length === codes.length) {
      const full = codes
      codes = new (full.constructor as typeof Int32Array)(length * 2)
      codes.set(full)
    }
    codes[length++] = code
  }

  function withAny(members: string[]): Bitset {
    const bits = emptyBitset(size)
    for (const member of members) {
      const code = codeOf.get(member)
      if (code) markRows(bits, listed.subarray(bounds[code], bounds[code + 1]))
    }
    return bits
  }

  return {
    samples,
    add(cell, row) {
      if (!starts) return push(cell, row)
      if (cell) for (const member of cell as string[]) push(member, row)
      starts[++row] = length
      if (row === size) listed = rowsByCode(bounds, codes, starts)
    },
    scan(primitive) {
      if (primitive.kind === 'overlap') {
        const { values: members, needed } = primitive
        return needed > 1
          ? members.reduce((bits, member) => keep(bits, withAny([member]), 0), fullBitset(size))
          : withAny(members)
      }
      if (starts || samples.length > FEW_VALUES) return undefined
      return scanCodes(codes, new Int32Array(values.map(cellTest(primitive)) as never))
    },
    cellAt(row) {
      if (!starts) return values[codes[row]!]
      // All that is left to ask of a list is its length.
      const length = starts[row + 1]! - starts[row]!
      return length ? { length } : undefined
    },
    tally(rows) {
      // An edit usually changes few rows, so the last counts are corrected when that is less work.
      if (!counts || distance(rows, counted) > distance(rows, none)) {
        counted = none
        counts = new Int32Array(values.length)
      }
      recount(counts, counted, rows, codes, starts)
      counted = rows
      const result = new Map<string, number>()
      for (let code = 1; code < values.length; code++)
        if (counts[code]) result.set(String(values[code]), counts[code]!)
      return result
    },
  }
}

export const lists: Layout = (size) => dictionary(size, new Int32Array(size + 1))
