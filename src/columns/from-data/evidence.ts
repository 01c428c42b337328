import { Problem, type Reason } from '../../model/problem.js'
import { cellsStep } from '../cells/setting-for.js'
import type { ColumnConfig } from '../config.js'
import { Tally } from './tally.js'

/** What there is to go by for one column. */
export interface Evidence {
  /** The heading, as lower-case words. */
  name: string
  tally: Tally
  /** Settles what the cells leave open. */
  locale?: string
  /** Words for nothing that the app gave. */
  empty?: readonly string[]
  /** Settings that the app gave, and that no guess may contradict. */
  given?: Pick<NonNullable<ColumnConfig['cells']>, 'epoch' | 'separator'>
  /** The app chose the type, so only its settings are left to find. */
  isChosen: boolean
}

/** How a column is to be read. */
export interface Finding
  extends Pick<ColumnConfig, 'type' | 'cells' | 'format' | 'searchable' | 'durationUnit'> {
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
export function byShape<T extends Pick<Evidence, 'tally'>>(
  evidence: T,
  shapeOf: (text: string) => string,
): T {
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
  /** No cells tell, or so few that they may be slips, which must not overrule a locale that the app gave. */
  isThin: boolean
  /** Some cells tell, whether or not they agree. */
  isTelling: boolean
}

// One stray cell is outvoted. More of them mean that the file mixes two ways of writing.
const CLEAR_MAJORITY = 10

export function vote(
  { tally }: Pick<Evidence, 'tally'>,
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
  const telling = forFirst + forSecond
  const result = { ambiguous, isThin: telling <= tally.size * TOLERANCE, isTelling: telling > 0 }
  if (forFirst > forSecond * CLEAR_MAJORITY) return { ...result, winner: first }
  return forSecond > forFirst * CLEAR_MAJORITY ? { ...result, winner: second } : result
}

/** The issue for a column that could be in any of these locales. @internal */
export function doubtAbout(reason: Reason, value: string, locales: readonly string[]): Problem {
  const setting = locales.map((locale) => cellsStep('locale', locale)).join(' / ')
  return new Problem(reason, { value, setting }, 'unreadable-cell')
}
