import { Problem } from '../../model/problem.js'
import { readWrittenDate } from '../../values/cells/written-date.js'
import { readNumeric } from '../../values/number.js'
import { DAY, dayParts } from '../../values/wall-clock.js'
import { cellsStep, SAMPLE_LOCALES } from '../cells/setting-for.js'
import type { CellFormat } from '../config.js'
import {
  byShape,
  type Evidence,
  type Finding,
  isRuledOut,
  misfits,
  someText,
  vote,
} from './evidence.js'

const ORDERS = ['en-US', 'en-GB'] as const
const DATE_NAME =
  /\b(date|datetime|time|timestamp|ts|epoch|dob|created|updated|modified|deleted|expires|due)\b| (at|on)$/
const CLOCK = /(?<!\d)([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d([.,]\d+)?)?/
const YEAR_LAST = /^\d\d?[./-]\d\d?[./-]\d\d/
const VERSION = /^(\d\.\d\d?|\d\d\.\d)\.\d\d$/

/** From 1973 to 2286. Smaller numbers under such a name are more likely lengths of time. */
const EPOCHS = [
  { epoch: 's', min: 1e8, max: 1e10, milliseconds: 1000 },
  { epoch: 'ms', min: 1e11, max: 1e13, milliseconds: 1 },
] as const

export const hasDateName = ({ name }: Evidence): boolean => DATE_NAME.test(name)

/** Midnight in UTC is how a day is stored where there is no type for one. */
const UTC_DAYS = { timeZone: 'UTC' } satisfies CellFormat

export function findEpoch(evidence: Evidence): Finding | undefined {
  const numberOf = (cell: unknown): number => Number(readNumeric(cell) ?? Number.NaN)
  for (const { epoch, min, max, milliseconds } of EPOCHS) {
    const isWithin = (cell: unknown): boolean =>
      Math.abs(numberOf(cell)) >= min && Math.abs(numberOf(cell)) < max
    const count = misfits({ ...evidence, isChosen: false }, isWithin)
    if (count === undefined) continue
    const isDay = (cell: unknown): boolean => (numberOf(cell) * milliseconds) % DAY === 0
    const isComplete = count === 0
    return evidence.tally.cells.every((cell) => isDay(cell))
      ? { type: 'date', cells: { epoch, ...UTC_DAYS }, isComplete }
      : { type: 'dateTime', cells: { epoch }, isComplete }
  }
  return undefined
}

function isDate(cell: unknown, locale: string | undefined): boolean {
  if (typeof cell !== 'string') return cell instanceof Date
  const date = VERSION.test(cell) ? undefined : readWrittenDate(cell, locale)
  if (!date || date.unit === 'day') return Boolean(date)
  // `1234-5` is a code.
  const [year] = dayParts(date.day)
  return year >= 1700 && year < 2200
}

function typeOfDates({ tally }: Evidence, locale: string | undefined): Finding {
  let isInUtc = false
  for (const cell of tally.cells) {
    if (cell instanceof Date) {
      if (cell.getTime() % DAY !== 0) return { type: 'dateTime' }
      isInUtc = true
    }
    if (typeof cell !== 'string') continue
    const { time, offset } =
      readWrittenDate(cell, locale ?? ORDERS[0]) ?? readWrittenDate(cell, ORDERS[1]) ?? {}
    if (time?.start || (offset && offset !== 'Z' && offset !== '+00:00'))
      return { type: 'dateTime' }
    if (offset) isInUtc = true
  }
  return { type: 'date', cells: isInUtc ? UTC_DAYS : undefined }
}

export function findDate(all: Evidence): Finding | undefined {
  const given = all.locale ? [all.locale] : []
  const fitsAny = (cell: unknown): boolean =>
    [...given, ...SAMPLE_LOCALES].some((locale) => isDate(cell, locale))
  if (isRuledOut(all, fitsAny)) return undefined
  // All that matters of a time is whether it is midnight.
  const evidence = byShape(all, (text) =>
    text.replace(CLOCK, (time) => (/[1-9]/.test(time) ? '1' : '0')),
  )
  if (misfits(evidence, fitsAny) === undefined) return undefined
  const misfitsIn = (locale: string | undefined): number =>
    misfits({ ...evidence, isChosen: true }, (cell) => isDate(cell, locale))!
  const found = (locale: string | undefined, more?: Partial<Finding>): Finding => {
    const { type, cells } = typeOfDates(evidence, locale)
    return { type, cells: { ...cells, locale }, ...more }
  }

  // The order is worth keeping even where every cell shows it, since the next file's may not.
  const hasOrder = someText(evidence, (text) => YEAR_LAST.test(text))
  for (const locale of hasOrder ? given : [undefined, ...given])
    if (misfitsIn(locale) === 0) return found(locale, { isComplete: true })

  const { winner, ambiguous, hasEvidence } = vote(
    evidence,
    ORDERS,
    (text, locale) => readWrittenDate(text, locale)?.day,
  )
  if (!winner && ambiguous !== undefined && (hasEvidence || given.length === 0)) {
    const setting = ORDERS.map((locale) => cellsStep('locale', locale)).join(' / ')
    const doubt = new Problem('undecidedDayOrder', { value: ambiguous, setting }, 'unreadable-cell')
    return found(undefined, { doubt })
  }
  // Of those that read the most cells, the first. With no order to go by, no locale is best.
  const locales = winner
    ? [winner, ...given, ...SAMPLE_LOCALES]
    : [undefined, ...given, ...SAMPLE_LOCALES]
  let best = { locale: locales[0], count: Infinity }
  for (const locale of locales) {
    const count = best.count > 0 ? misfitsIn(locale) : Infinity
    if (count < best.count) best = { locale, count }
  }
  return found(best.locale, { isComplete: best.count === 0 })
}
