import { bitsetOf } from '../bitset.js'
import { cellTest } from '../cell-test.js'
import { selectRange } from './kernels.js'
import type { Layout } from './stored-column.js'

export const doubles: Layout = (size, cellAt) => {
  const numbers = new Float64Array(size)
  // A double would round these, so they are also kept whole.
  const bigints = new Map<number, bigint>()
  return {
    numbers,
    load(from, to) {
      for (let row = from; row < to; row++) {
        const cell = cellAt(row)
        if (typeof cell === 'bigint') bigints.set(row, cell)
        numbers[row] = Number(cell)
      }
    },
    select(primitive) {
      if (primitive.kind !== 'range' || bigints.size > 0) {
        const test = cellTest(primitive)
        return bitsetOf(size, (row) =>
          test(Number.isNaN(numbers[row]) ? undefined : (bigints.get(row) ?? numbers[row])),
        )
      }
      const { min, max, excludeMin, excludeMax } = primitive
      const [notLow, notHigh] = [excludeMin ? min : undefined, excludeMax ? max : undefined].map(
        Number,
      )
      return selectRange(
        numbers,
        Number(min ?? -Infinity),
        Number(max ?? Infinity),
        notLow!,
        notHigh!,
      )
    },
  }
}
