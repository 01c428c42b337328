import type { Problem } from '../../model/problem.js'
import type { ColumnConfig } from '../config.js'
import { countIn, type Tally } from './fields.js'

/** What there is to go by for one column. */
export interface Evidence {
  /** The heading, as lower-case words. */
  name: string
  tally: Tally
  /** The number of cells in the tally. */
  size: number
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
  { tally, size, isChosen }: Evidence,
  fits: (cell: unknown) => unknown,
): number | undefined {
  let count = 0
  for (const [cell, rows] of tally) {
    if (!fits(cell)) count += rows
    if (!isChosen && count > size * TOLERANCE) return undefined
  }
  return count
}

const GLANCE = 200

/** Whether none of the first distinct cells fits, so that the rest need not be read. */
export function isRuledOut(
  { tally, isChosen }: Evidence,
  fits: (cell: unknown) => unknown,
): boolean {
  let seen = 0
  for (const cell of tally.keys()) {
    if (isChosen || fits(cell)) return false
    seen++
    if (seen === GLANCE) break
  }
  return true
}

/** The same evidence, with one text for all those of one shape, so that each shape is read only once. */
export function byShape(evidence: Evidence, shapeOf: (text: string) => string): Evidence {
  const samples = new Map<string, string>()
  const tally: Tally = new Map()
  for (const [cell, rows] of evidence.tally) {
    if (typeof cell !== 'string') {
      tally.set(cell, rows)
      continue
    }
    const shape = shapeOf(cell)
    if (!samples.has(shape)) samples.set(shape, cell)
    countIn(tally, samples.get(shape), rows)
  }
  return { ...evidence, tally }
}

export function someText({ tally }: Evidence, test: (text: string) => boolean): boolean {
  for (const cell of tally.keys()) if (typeof cell === 'string' && test(cell)) return true
  return false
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
  for (const [cell, rows] of tally) {
    if (typeof cell !== 'string') continue
    const [a, b] = [read(cell, first), read(cell, second)]
    if (a === b) continue
    if (b === undefined) forFirst += rows
    else if (a === undefined) forSecond += rows
    else ambiguous ??= cell
  }
  const hasEvidence = forFirst + forSecond > 0
  if (forFirst > forSecond * CLEAR_MAJORITY) return { winner: first, ambiguous, hasEvidence }
  if (forSecond > forFirst * CLEAR_MAJORITY) return { winner: second, ambiguous, hasEvidence }
  return { ambiguous, hasEvidence }
}
