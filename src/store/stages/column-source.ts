import type { Leaf } from '../../model/plan.js'
import type { FilterSettings } from '../../values/context.js'

/** How the rows differ from those of the last reading. */
export interface RowChange {
  /** Whether starting from what was read of the last rows is likely to be less work than reading all. */
  isWorthKeeping: boolean
  /** Those that may not be as they were at the last reading. */
  changedRows(): readonly unknown[]
  /** How many rows of the last reading have gone. */
  countLostRows(): number
}

/** What each column is read from. */
export interface ColumnSource extends RowChange {
  rows: readonly unknown[]
  /** Whether they are the rows of the last reading, in the same order. */
  areSameRows: boolean
  /** Whether a row of the last reading still has the same cells. In a new array it may not, but for `immutableRows`. */
  isTrusted: boolean
  context: FilterSettings
  /** The primitives whose verdicts are on show. */
  inUse(): readonly Leaf[]
}
