import { readWrittenDate } from '../../values/cells/written-date.js'
import { readNumeric } from '../../values/number.js'
import { DAY, dayParts } from '../../values/wall-clock.js'
import { SAMPLE_LOCALES } from '../cells/setting-for.js'
import type { CellFormat } from '../config.js'
import {
  byShape,
  doubtAbout,
  type Evidence,
  type Finding,
  isRuledOut,
  misfits,
  mostly,
  someText,
  type Vote,
  vote,
} from './evidence.js'
import type { Tally } from './tally.js'

const ORDERS = ['en-US', 'en-GB'] as const
// At the end, as in "Order date". "Amount due" and "Created by" are no dates.
const DATE_NAME =
  /\b(date|datetime|time|timestamp|ts|epoch|dob|created|updated|modified|deleted|expires)( \(?(ms|s|utc|unix)\)?)?$|^(date|timestamp|epoch) | (at|on)$|^due$/
const COMPACT_TIME =
  /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([01]\d|2[0-3])([0-5]\d){0,2}$/
const ALL_SHORT = /^(\d\d)[./-]\d\d[./-](\d\d)(?!\d)/
const CLOCK = /(?<!\d)([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d([.,]\d+)?)?/
const YEAR_LAST = /^\d\d?[./-]\d\d?[./-]\d\d/
/** By their separator. */
const YEAR_FIRST: Record<string, string> = { '/': 'ja', '-': 'sv', '.': 'hu' }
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
  // 202603101230 is a time, but no epoch.
  if (mostly(evidence, (cell) => numberOf(cell) === 0 || COMPACT_TIME.test(`${numberOf(cell)}`)))
    return undefined
  for (const { epoch, min, max, milliseconds } of EPOCHS) {
    const isWithin = (cell: unknown): boolean => {
      const size = Math.abs(numberOf(cell))
      return size === 0 || (size >= min && size < max)
    }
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

/** Five digits are the years from 1927 to 2173. Only for a column that was asked to hold dates. */
export function findDayNumbers(evidence: Evidence): Finding | undefined {
  if (evidence.given?.epoch) return undefined
  const isDayNumber = (cell: unknown): boolean => /^\d{5}(\.\d+)?$/.test(`${readNumeric(cell)}`)
  return mostly(evidence, isDayNumber) ? { type: 'date', cells: { dayNumbers: true } } : undefined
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

/** All that matters of a time is whether it could be midnight. */
function withoutClock(text: string): string {
  const clock = CLOCK.exec(text)
  if (!clock || /^(12|0?0):[0:.,]+$/.test(clock[0])) return text
  return `${text.slice(0, clock.index)}<time>${text.slice(clock.index + clock[0].length)}`
}

/** In 26/03/10 the year could come first. It probably does if that part varies less than the last. */
function mayStartWithYear({ tally }: Pick<Evidence, 'tally'>): boolean {
  const parts = tally.cells.map((cell) => (typeof cell === 'string' ? ALL_SHORT.exec(cell) : null))
  const [first, last] = [1, 2].map((index) => new Set(parts.map((found) => found?.[index])).size)
  return parts.every(Boolean) && first! < last!
}

/** What a column of dates shows of the day order. Only a day and a month in digits show it. */
export function dayOrderIn(tally: Tally): Vote | undefined {
  const shapes = byShape({ tally }, withoutClock)
  if (mayStartWithYear(shapes)) return undefined
  return vote(shapes, ORDERS, (text, locale) =>
    YEAR_LAST.test(text) ? readWrittenDate(text, locale)?.day : undefined,
  )
}

export function findDate(all: Evidence): Finding | undefined {
  const given = all.locale ? [all.locale] : []
  const fitsAny = (cell: unknown): boolean =>
    [...given, ...SAMPLE_LOCALES].some((locale) => isDate(cell, locale))
  if (isRuledOut(all, fitsAny)) return undefined
  const evidence = byShape(all, withoutClock)
  if (misfits(evidence, fitsAny) === undefined) return undefined
  const misfitsIn = (locale: string | undefined): number =>
    misfits({ ...evidence, isChosen: true }, (cell) => isDate(cell, locale))!
  const found = (locale: string | undefined, more?: Partial<Finding>): Finding => {
    const { type, cells } = typeOfDates(evidence, locale)
    const named = /\b(utc|gmt)\b/.test(all.name) ? UTC_DAYS : undefined
    return { type, cells: { ...named, ...cells, locale }, ...more }
  }

  // The order is worth keeping even where every cell shows it, since the next file's may not.
  const hasOrder = someText(evidence, (text) => YEAR_LAST.test(text))
  for (const locale of hasOrder ? given : [undefined, ...given])
    if (misfitsIn(locale) === 0) return found(locale, { isComplete: true })

  const { winner, ambiguous, isThin } = vote(
    evidence,
    ORDERS,
    (text, locale) => readWrittenDate(text, locale)?.day,
  )
  const [own] = given
  if (own && isThin && misfits(evidence, (cell) => isDate(cell, own)) !== undefined)
    return found(own)
  if (mayStartWithYear(evidence)) {
    const example = `${evidence.tally.cells[0]}`
    return found(undefined, {
      doubt: doubtAbout('undecidedYear', example, [winner ?? ORDERS[1], YEAR_FIRST[example[2]!]!]),
    })
  }
  if (!winner && ambiguous !== undefined)
    return found(undefined, { doubt: doubtAbout('undecidedDayOrder', ambiguous, ORDERS) })
  // Of those that read the most cells, the first. With no order to go by, no locale is best.
  const locales = winner
    ? [winner, ...given, ...SAMPLE_LOCALES]
    : [undefined, ...given, ...SAMPLE_LOCALES]
  let best = { locale: locales[0], count: Infinity }
  for (const locale of locales) {
    const count = misfitsIn(locale)
    if (count < best.count) best = { locale, count }
    if (count === 0) break
  }
  return found(best.locale, { isComplete: best.count === 0 })
}
