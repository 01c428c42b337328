import { type Bitset, emptyBitset, fullBitset, intersect } from '../bitset.js'
import { boundsTest } from '../cell-test.js'
import { Dictionary } from './dictionary.js'
import {
  addRows,
  type CodedLists,
  type RowsByCode,
  recountLists,
  rowsByCode,
  scanLengths,
} from './kernels.js'
import type { Layout } from './stored-column.js'

/** One code for each member of each row's list. */
export const lists: Layout = (size) => {
  const dictionary = new Dictionary(size)
  const starts = new Int32Array(size + 1)
  const codedLists = (): CodedLists => ({ codes: dictionary.codes, starts })
  let byCode: RowsByCode | undefined

  function withAny(members: string[]): Bitset {
    const bits = emptyBitset(size)
    for (const member of members) {
      const code = dictionary.codeOf.get(member)
      if (byCode && code !== undefined)
        addRows(bits, byCode.rows.subarray(byCode.starts[code], byCode.starts[code + 1]))
    }
    return bits
  }

  function withAll(members: string[]): Bitset {
    return members.reduce((bits, member) => intersect(bits, withAny([member])), fullBitset(size))
  }

  return {
    samples: dictionary.samples,
    add(cell, row) {
      if (cell) for (const member of cell as string[]) dictionary.push(member, row)
      starts[row + 1] = dictionary.length
      // With the last row, and not on first use, so that reading while idle does this too.
      if (row === size - 1) byCode = rowsByCode(codedLists(), dictionary.values.length)
    },
    cellAt(row) {
      const members: unknown[] = []
      for (let i = starts[row]!; i < starts[row + 1]!; i++)
        members.push(dictionary.values[dictionary.codes[i]!])
      return members.length > 0 ? members : undefined
    },
    scan(primitive) {
      if (primitive.kind === 'overlap')
        return primitive.needed > 1 ? withAll(primitive.values) : withAny(primitive.values)
      if (primitive.kind === 'empty') return scanLengths(starts, (length) => length === 0)
      if (primitive.kind !== 'size') return undefined
      const isWithin = boundsTest(primitive)
      return scanLengths(starts, (length) => length > 0 && isWithin(length))
    },
    tally: (rows) =>
      dictionary.tally(rows, (counts, from, to) => recountLists(counts, from, to, codedLists())),
  }
}
