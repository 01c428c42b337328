import type { BuiltInPrimitive } from '../../model/plan.js'
import type { Bitset } from '../bitset.js'

/** The least and the greatest finite number. With none, the least is the greater. */
export type Extent = [min: number, max: number]

/** One column's cells, laid out for scanning. */
export interface StoredColumn {
  /** Takes the cells in order. But for `cellAt`, the other methods need all of them to have been given. */
  add(cell: unknown, row: number): void
  /** Answers for all rows at once, if the layout has a quick way to. */
  scan(primitive: BuiltInPrimitive): Bitset | undefined
  /** The cell as it was added. Primitives that `scan` leaves are tested on this, row by row. */
  cellAt(row: number): unknown
  /** How many of these rows hold each value. */
  tally?(rows: Bitset): Map<string, number>
  /** For each distinct value, the first row that has it. */
  samples?: number[]
  /** NaN where the cell is empty. */
  numbers?: Float64Array
  extent?: Extent
}

export type Layout = (size: number) => StoredColumn
