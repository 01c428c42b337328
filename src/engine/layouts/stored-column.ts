import type { BuiltInPrimitive } from '../../model/plan.js'
import type { Steps } from '../../model/steps.js'
import type { Bitset } from '../bitset.js'
import type { Run } from '../kept-rows.js'
import type { CodedLists } from './kernels.js'
import type { Tally } from './tally.js'

/** The least and the greatest finite number. With none, the least is the greater. */
export type Extent = [min: number, max: number]

/** One column's cells, laid out for scanning. They are given in order, and all before any is asked for. */
export interface StoredColumn {
  add(cell: unknown, row: number): void
  /** Adds a cell that has yet to be read, if it is made only of options that earlier cells were read as. */
  addKnown?(raw: unknown, row: number): boolean
  /** Takes cells from the column whose successor this is. */
  copy(earlier: StoredColumn, run: Run): void
  /** An empty column that can copy from this one. Nothing if it is better to start afresh. */
  successor(size: number): StoredColumn | undefined
  /** Answers for all rows at once, if the layout has a quick way to. */
  scan(primitive: BuiltInPrimitive): Bitset | undefined
  /** The cell as it was added. Primitives that `scan` leaves are tested on this, row by row. */
  cellAt(row: number): unknown
  /** Whether any value is the cell that was added for the row. */
  holds(cell: unknown, row: number): boolean
  /** Does ahead what the first scan would have to. */
  prepare?(): Steps
  readonly tally?: Tally
  /** Each cell as a list of the codes that `tally` counts. */
  lists?(): CodedLists
  /** For each distinct value, the first row that has it. */
  samples?(): number[]
  /** Of a plain column, unless it has so few distinct cells that `scan` answers. */
  readonly uncodedCells?: readonly unknown[] | undefined
  /** NaN where the cell is empty. */
  readonly numbers?: Float64Array
  extent?(): Extent
}
