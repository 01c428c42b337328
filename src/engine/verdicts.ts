import {
  addRow,
  type Bitset,
  copyBits,
  emptyBitset,
  firstRowIn,
  fullBitset,
  subtract,
} from './bitset.js'
import type { Run } from './kept-rows.js'

/** What is known of a test so far. A row that is in neither set has failed. */
export interface Verdicts {
  passed: Bitset
  /** Nothing where one scan has answered for all rows. */
  undecided?: Bitset
}

export function noVerdicts(size: number): Required<Verdicts> {
  return { passed: emptyBitset(size), undecided: fullBitset(size) }
}

/** The verdicts on the rows that a later version of the list has kept. */
export function keptVerdicts(
  earlier: Verdicts,
  runs: readonly Run[],
  size: number,
): Required<Verdicts> {
  const kept = noVerdicts(size)
  const undecided = earlier.undecided ?? new Int32Array(earlier.passed.length)
  for (const run of runs) {
    copyBits(earlier.passed, kept.passed, run)
    copyBits(undecided, kept.undecided, run)
  }
  return kept
}

export interface CellTester {
  cellAt(row: number): unknown
  passes(cell: unknown): boolean
}

const BATCH = 128

/** Tests those rows of `bits` that have no verdict yet. */
export function decide(
  bits: Bitset,
  { passed, undecided }: Required<Verdicts>,
  { cellAt, passes }: CellTester,
): void {
  const batch = new Int32Array(BATCH + 32)
  for (let i = 0; i < bits.length; ) {
    let size = 0
    for (; i < bits.length && size < BATCH; i++) {
      for (let word = bits[i]! & undecided[i]!; word; word &= word - 1)
        batch[size++] = firstRowIn(word, i)
    }
    // Waiting for scattered cells is most of the work, and a loop that only looks at each waits for
    // many at once. Its write to a spare slot keeps it from being optimised away. Without this loop,
    // the benchmark's typing steps take twice as long on a million rows.
    for (let j = 0; j < size; j++) if (!cellAt(batch[j]!)) batch[size] = j
    for (let j = 0; j < size; j++) if (passes(cellAt(batch[j]!))) addRow(passed, batch[j]!)
  }
  subtract(undecided, bits)
}
