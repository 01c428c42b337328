import type { BuiltInPrimitive } from '../../model/plan.js'
import type { Bitset } from '../bitset.js'

/** Columns are read this many rows at a time, so that the work can be spread out. */
export const SLICE = 4096

/** One column's cells, laid out for scanning. */
export interface StoredColumn {
  /** Reads the next slice of rows. The other methods need all of them to have been read. */
  load(from: number, to: number): void
  /** The result need only be right for the rows `within`, which a costly layout makes use of. */
  select(primitive: BuiltInPrimitive, within?: Bitset): Bitset
  isCostly?: boolean
  /** How many of these rows hold each value. */
  tally?(rows: Bitset): Map<string, number>
  /** For each distinct value, the first row that has it. */
  firstRows?: number[]
  /** NaN where the cell is empty. */
  numbers?: Float64Array
}

export type Layout = (size: number, cellAt: (row: number) => unknown) => StoredColumn
