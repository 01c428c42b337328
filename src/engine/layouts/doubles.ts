import type { BuiltInPrimitive, Numeric } from '../../model/plan.js'
import { type Bitset, subtract } from '../bitset.js'
import type { Run } from '../kept-rows.js'
import { copyItems, extentOf, scanRange } from './kernels.js'
import type { Extent, StoredColumn } from './stored-column.js'

export class Doubles implements StoredColumn {
  readonly numbers: Float64Array
  /** A double would round these, so they are also kept whole. */
  readonly #exact = new Map<number, Numeric>()
  #extent: Extent | undefined

  constructor(size: number) {
    this.numbers = new Float64Array(size)
  }

  add(cell: unknown, row: number): void {
    if (typeof cell === 'bigint' || typeof cell === 'string') this.#exact.set(row, cell)
    this.numbers[row] = typeof cell === 'number' ? cell : Number(cell)
  }

  copy(earlier: Doubles, run: Run): void {
    copyItems(earlier.numbers, this.numbers, run)
    if (earlier.#exact.size === 0) return
    for (let i = 0; i < run.length; i++) this.add(earlier.cellAt(run.from + i), run.to + i)
  }

  successor(size: number): Doubles {
    return new Doubles(size)
  }

  scan(primitive: BuiltInPrimitive): Bitset | undefined {
    if (primitive.kind !== 'range') return undefined
    const min = Number(primitive.min ?? -Infinity)
    const max = Number(primitive.max ?? Infinity)
    // Doubles settle every cell but one that rounds to the same double as a bound.
    const hasMoreDigits =
      this.#exact.size > 0 || typeof primitive.min === 'string' || typeof primitive.max === 'string'
    if (hasMoreDigits && (this.numbers.includes(min) || this.numbers.includes(max)))
      return undefined
    const bits = scanRange(this.numbers, min, max)
    if (primitive.excludeMin) subtract(bits, scanRange(this.numbers, min, min))
    if (primitive.excludeMax) subtract(bits, scanRange(this.numbers, max, max))
    return bits
  }

  cellAt(row: number): unknown {
    const number = this.numbers[row]!
    if (Number.isNaN(number)) return undefined
    return this.#exact.size > 0 ? (this.#exact.get(row) ?? number) : number
  }

  holds(cell: unknown, row: number): boolean {
    return cell === this.cellAt(row)
  }

  extent(): Extent {
    this.#extent ??= extentOf(this.numbers)
    return this.#extent
  }
}
