import { coded, FEW_VALUES } from './coded.js'
import type { Layout } from './stored-column.js'

/** The cells as they are: text, ranges, and what custom types read. Coded too, while few differ. */
export const plain: Layout = (size) => {
  const cells = new Array<unknown>(size)
  const { add, scan, samples } = coded(size)
  return {
    scan,
    add(cell, row) {
      cells[row] = cell
      if (samples!.length <= FEW_VALUES) add(cell, row)
    },
    cellAt: (row) => cells[row],
  }
}
