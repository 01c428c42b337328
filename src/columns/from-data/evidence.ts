import type { Problem } from '../../model/problem.js'
import type { ColumnConfig } from '../config.js'
import { Tally } from './tally.js'

/** What there is to go by for one column. */
export interface Evidence {
  /** The heading, as lower-case words. */
  name: string
  tally: Tally
  /** Settles what the cells leave open. */
  locale?: string
  /** The app chose the type, so only its settings are left to find. */
  isChosen: boolean
}

/** How a column is to be read. */
export interface Finding extends Pick<ColumnConfig, 'type' | 'cells' | 'format' | 'searchable'> {
  /** Every cell is known to be readable. */
  isComplete?: boolean
  /** What the data left open. */
  doubt?: Problem
}

// A few stray cells do not turn a column of numbers into text. They are reported instead.
const TOLERANCE = 0.05

/** How many cells fail the test; nothing if they are too many for the column to be of that kind. */
export function misfits(
  { tally, isChosen }: Evidence,
  fits: (cell: unknown) => unknown,
): number | undefined {
  let count = 0
  for (let place = 0; place < tally.cells.length; place++) {
    if (!fits(tally.cells[place])) count += tally.rowsAt(place)
    if (!isChosen && count > tally.size * TOLERANCE) return undefined
  }
  return count
}

/** Whether nearly all of the cells pass. */
export function mostly(evidence: Evidence, fits: (cell: unknown) => unknown): boolean {
  return misfits({ ...evidence, isChosen: false }, fits) !== undefined
}

const GLANCE = 200

/** Whether none of the first distinct cells fits, so that the rest need not be read. */
export function isRuledOut(
  { tally, isChosen }: Evidence,
  fits: (cell: unknown) => unknown,
): boolean {
  return !isChosen && !tally.cells.slice(0, GLANCE).some(fits)
}

/** The same evidence, with one text for all those of one shape, so that each shape is read only once. */
export function byShape(evidence: Evidence, shapeOf: (text: string) => string): Evidence {
  const tally = new Tally()
  evidence.tally.forEach((cell, rows) => {
    tally.add(cell, rows, typeof cell === 'string' ? shapeOf(cell) : undefined)
  })
  return { ...evidence, tally }
}

export function someText({ tally }: Evidence, test: (text: string) => boolean): boolean {
  return tally.cells.some((cell) => typeof cell === 'string' && test(cell))
}

/** Which of two locales the texts are written in. */
export interface Vote {
  /** Nothing where no cell tells, or where the cells contradict each other. */
  winner?: string
  /** A cell that the two read differently. */
  ambiguous?: string
  /** Some cell can be read by only one of them. */
  hasEvidence: boolean
}

// One stray cell is outvoted. More of them mean that the file mixes two ways of writing.
const CLEAR_MAJORITY = 10

export function vote(
  { tally }: Evidence,
  [first, second]: readonly [string, string],
  read: (text: string, locale: string) => unknown,
): Vote {
  let [forFirst, forSecond] = [0, 0]
  let ambiguous: string | undefined
  tally.forEach((cell, rows) => {
    if (typeof cell !== 'string') return
    const [a, b] = [read(cell, first), read(cell, second)]
    if (a === b) return
    if (b === undefined) forFirst += rows
    else if (a === undefined) forSecond += rows
    else ambiguous ??= cell
  })
  const hasEvidence = forFirst + forSecond > 0
  if (forFirst > forSecond * CLEAR_MAJORITY) return { winner: first, ambiguous, hasEvidence }
  if (forSecond > forFirst * CLEAR_MAJORITY) return { winner: second, ambiguous, hasEvidence }
  return { ambiguous, hasEvidence }
}
