import { subtract } from '../bitset.js'
import { scanRange } from './kernels.js'
import type { Extent, Layout } from './stored-column.js'

export const doubles: Layout = (size) => {
  const numbers = new Float64Array(size)
  // A double would round these, so they are also kept whole.
  const bigints = new Map<number, bigint>()
  const extent: Extent = [Infinity, -Infinity]
  return {
    numbers,
    extent,
    add(cell, row) {
      if (typeof cell === 'bigint') bigints.set(row, cell)
      const number = Number(cell)
      numbers[row] = number
      if (!Number.isFinite(number)) return
      if (number < extent[0]) extent[0] = number
      if (number > extent[1]) extent[1] = number
    },
    cellAt: (row) => (Number.isNaN(numbers[row]) ? undefined : (bigints.get(row) ?? numbers[row])),
    scan(primitive) {
      if (primitive.kind !== 'range' || bigints.size > 0) return undefined
      const min = Number(primitive.min ?? -Infinity)
      const max = Number(primitive.max ?? Infinity)
      const bits = scanRange(numbers, min, max)
      if (primitive.excludeMin) subtract(bits, scanRange(numbers, min, min))
      if (primitive.excludeMax) subtract(bits, scanRange(numbers, max, max))
      return bits
    },
  }
}
