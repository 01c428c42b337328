import { lazily } from '../../model/memo.js'
import type { ColumnConfig } from '../config.js'
import { hasDates } from '../settings.js'
import type { Vote } from './evidence.js'
import { dayOrderIn } from './find-date.js'
import { decimalSignIn } from './find-number.js'
import type { Tally } from './tally.js'

function agreedLocale(votes: (Vote | undefined)[]): string | undefined {
  // A column that mixes two ways of writing has no winner, and so agrees with no other.
  const winners = new Set(votes.flatMap((vote) => (vote?.isTelling ? [vote.winner] : [])))
  return winners.size === 1 ? [...winners][0] : undefined
}

/**
 * By the reason for which a column is undecided: the locale on which all columns that tell agree.
 * Their cells are read again only if it is asked for.
 */
export function sharedNotation(
  guesses: { column?: ColumnConfig; tally: Tally }[],
): Record<string, (() => string | undefined) | undefined> {
  const talliesOf = (test: (column: ColumnConfig) => boolean): Tally[] =>
    guesses.filter(({ column }) => column && test(column)).map(({ tally }) => tally)
  const hasNumbers = ({ type }: ColumnConfig): boolean => type === 'number'
  const dayOrders = lazily(() => talliesOf(hasDates).map(dayOrderIn))
  const decimalSigns = lazily(() => talliesOf(hasNumbers).map(decimalSignIn))
  return {
    undecidedDayOrder: () => agreedLocale(dayOrders()),
    undecidedDecimalSign: () => agreedLocale(decimalSigns()),
  }
}
