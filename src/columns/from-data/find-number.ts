import { readNumeric } from '../../values/number.js'
import { readAmount } from '../../values/typed/amount.js'
import { readNumberCell } from '../types/number.js'
import {
  byShape,
  doubtAbout,
  type Evidence,
  type Finding,
  isRuledOut,
  misfits,
  someText,
  type Vote,
  vote,
} from './evidence.js'
import { findNumberFormat } from './find-number-format.js'
import type { Tally } from './tally.js'

const SIGNS = ['en-US', 'de'] as const
// `R12` and `TOP-40` could be sums of money, but seldom are.
const CODE = /^[A-Za-z]+-?\d+$/
// Where these come before the digits, a comma groups thousands.
const GROUPED_MONEY = /^[-(]*[$£¥₹]\d+,\d{3}\)?$/

function readEither(text: string, locale: string): unknown {
  return locale === 'de' && GROUPED_MONEY.test(text) ? undefined : readAmount(text, locale)
}

/** Texts of one shape can be read in the same ways. Of their digits, only zero and a leading zero matter. */
function shapeOf(text: string): string {
  if (/^[0.,]+$/.test(text)) return `zero ${text}`
  if (/^\d+$/.test(text)) return 'whole'
  // Three digits after the point could be thousands.
  return /^\d+\.(\d\d?|\d{4,})$/.test(text) ? 'decimal' : text.replace(/[1-9]|\B0/g, '1')
}

/** What a column of numbers shows of the decimal sign. */
export function decimalSignIn(tally: Tally): Vote {
  return vote(byShape({ tally }, shapeOf), SIGNS, readEither)
}

export function findNumber(all: Evidence): Finding | undefined {
  const fitsAny = (cell: unknown): boolean =>
    !(typeof cell === 'string' && CODE.test(cell)) &&
    SIGNS.some((locale) => readNumberCell(cell, locale) !== undefined)
  if (isRuledOut(all, fitsAny)) return undefined
  const evidence = byShape(all, shapeOf)
  if (misfits(evidence, fitsAny) === undefined) return undefined
  const misfitsIn = (locale?: string): number | undefined =>
    misfits(evidence, (cell) => readNumberCell(cell, locale) !== undefined)

  const { winner, ambiguous, isThin } = vote(evidence, SIGNS, readEither)
  const given = evidence.locale
  const agreesWithGiven =
    given && (!winner || isThin || readAmount('1.5', given) === readAmount('1.5', winner))
  if (ambiguous !== undefined && !winner && !(given && isThin))
    return { type: 'number', doubt: doubtAbout('undecidedDecimalSign', ambiguous, SIGNS) }
  const locale = agreesWithGiven ? given : (winner ?? SIGNS[0])
  const count = misfitsIn(locale)
  if (count === undefined) return undefined
  // Or a German who copies the cell `1.125` into a filter would get a thousand times too much.
  const differsFromGiven = Boolean(given) && !agreesWithGiven
  const needsLocale =
    differsFromGiven || someText(evidence, (text) => readAmount(text, locale) !== readNumeric(text))
  const isComplete = count === 0
  if (!needsLocale) return { type: 'number', isComplete }
  const format = findNumberFormat(evidence.tally, (cell) => readNumberCell(cell, locale))
  return { type: 'number', cells: { locale }, format, isComplete }
}
