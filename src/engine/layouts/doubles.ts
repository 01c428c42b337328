import { bitsetOf, emptyBitset } from '../bitset.js'
import { cellTest } from '../cell-test.js'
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
      const min = Number(primitive.min ?? -Infinity)
      const max = Number(primitive.max ?? Infinity)
      // NaN is equal to nothing, so it stands for "no end to leave out". No test here branches.
      const notLow = primitive.excludeMin && primitive.min !== undefined ? min : Number.NaN
      const notHigh = primitive.excludeMax && primitive.max !== undefined ? max : Number.NaN
      const bits = emptyBitset(size)
      for (let start = 0; start < size; start += 32) {
        let word = 0
        for (let row = Math.min(size, start + 32) - 1; row >= start; row--) {
          const number = numbers[row]!
          word =
            (word << 1) |
            (+(number >= min) & +(number <= max) & +(number !== notLow) & +(number !== notHigh))
        }
        bits[start >>> 5] = word
      }
      return bits
    },
  }
}
