import { cellTest } from '../cell-test.js'
import { Dictionary } from './dictionary.js'
import { recountCodes, scanCodes } from './kernels.js'
import type { Layout } from './stored-column.js'

// With more distinct cells than this, it is quicker to test only the rows still in the running.
export const FEW_VALUES = 4096

/** One code for each row. A test is run once on each distinct cell. */
export const coded: Layout = (size) => {
  const dictionary = new Dictionary(size)
  const { values, samples } = dictionary
  return {
    samples,
    add: (cell, row) => dictionary.push(cell, row),
    cellAt: (row) => values[dictionary.codes[row]!],
    scan(primitive) {
      if (samples.length > FEW_VALUES) return undefined
      const test = cellTest(primitive)
      return scanCodes(
        dictionary.codes,
        Int32Array.from(values, (value) => Number(test(value))),
      )
    },
    tally: (rows) =>
      dictionary.tally(rows, (counts, from, to) =>
        recountCodes(counts, from, to, dictionary.codes),
      ),
  }
}
