import { Problem } from '../model/problem.js'
import { sameItems } from '../model/same-value.js'
import { type ClockTime, clockText, readClockTime } from './clock-time.js'
import { DAY, dayParts, HOUR, isoDay, MINUTE, startOf, wallDay } from './wall-clock.js'
import type { Zone } from './zone.js'

/** A date that names its own place in the calendar, unlike `today`. */
export interface FixedDate {
  /** The wall time at which its first day starts. */
  day: number
  unit: 'day' | 'week' | 'month' | 'quarter' | 'year'
  time?: ClockTime
  /** `Z` or `±HH:mm`. */
  offset?: string
}

export type DayReader = (text: string) => FixedDate | Problem

const MAX_LENGTH = 80
const TIME =
  /(?:T|,? (?:at )?)(\d\d?:\d\d[\d:.,]*(?: ?[ap]\.?m\.?)?) ?(Z|UTC|GMT)?(?:([+-]\d\d):?(\d\d)?)?$/i
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'

export function fixedDate(year: number, month?: number, day?: number): FixedDate | Problem {
  const parts = [year, month ?? 1, day ?? 1] as const
  const wall = wallDay(...parts)
  if (!sameItems(dayParts(wall), parts)) return new Problem('noSuchDay')
  return { day: wall, unit: day ? 'day' : month ? 'month' : 'year' }
}

export function fixedQuarter(year: number, quarter: number): FixedDate {
  return { day: wallDay(year, quarter * 3 - 2, 1), unit: 'quarter' }
}

/** An ISO week starts on Monday, and is in the year of its Thursday. */
function weekText(monday: number): string {
  const thursday = monday + 3 * DAY
  const week = Math.floor((thursday - startOf(thursday, 'year')) / (7 * DAY)) + 1
  return `${isoDay(thursday).slice(0, 4)}-W${`${week}`.padStart(2, '0')}`
}

export function readWeek(text: string): FixedDate | Problem | undefined {
  const [, year, week] = /^(\d{4})-W(\d\d)$/i.exec(text) ?? []
  if (!week) return undefined
  const day = startOf(wallDay(Number(year), 1, 7 * Number(week) - 3), 'week')
  return weekText(day) === text.toUpperCase() ? { day, unit: 'week' } : new Problem('noSuchDay')
}

/** The spellings of the state and of cells: ISO, `2026-Q1`, `2026/3/10` and `Mar 10 2026`. */
export const readPlainDay: DayReader = (text) => {
  const [, year, month, day, quarter] =
    /^(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?))?|-Q([1-4]))?$/i.exec(text) ?? []
  if (quarter) return fixedQuarter(+year!, +quarter)
  if (year) return fixedDate(+year, month ? +month : undefined, day ? +day : undefined)
  const [, name, namedDay, namedYear] =
    /^(?:\w{3} )?(\w{3}) (\d\d?),? (\d{4})$/.exec(text.toLowerCase()) ?? []
  const index = MONTHS.indexOf(name!)
  return index < 0 ? new Problem('notDate') : fixedDate(+namedYear!, index / 4 + 1, +namedDay!)
}

/** Reads a date, with the time and offset that may follow it. */
export function readFixedDate(
  text: string,
  readDay: DayReader = readPlainDay,
): FixedDate | Problem {
  if (text.length > MAX_LENGTH) return new Problem('notDate')
  const suffix = TIME.exec(text)
  const date = readDay(suffix ? text.slice(0, suffix.index) : text)
  if (!suffix || date instanceof Problem) return date
  const [, clock = '', utc, hours, minutes = '00'] = suffix
  const time = readClockTime(clock)
  if (!time || date.unit !== 'day' || Math.abs(+hours!) > 23 || +minutes > 59)
    return new Problem('notDate')
  return { day: date.day, unit: 'day', time, offset: hours ? `${hours}:${minutes}` : utc && 'Z' }
}

/** The spelling that the state stores. */
export function fixedDateText({ day, unit, time, offset = '' }: FixedDate): string {
  if (unit === 'week') return weekText(day)
  const iso = isoDay(day)
  if (unit === 'quarter') return `${iso.slice(0, 4)}-Q${Math.ceil(dayParts(day)[1] / 3)}`
  if (unit !== 'day') return iso.slice(0, unit === 'year' ? 4 : 7)
  return time ? `${iso}T${clockText(time)}${offset}` : iso
}

export function startInstant({ day, time, offset }: FixedDate, context: { zone: Zone }): number {
  const wall = day + (time?.start ?? 0)
  if (!offset) return context.zone.toInstant(wall)
  const length = +offset.slice(1, 3) * HOUR + +offset.slice(4) * MINUTE
  return offset[0] === '-' ? wall + length : wall - length
}
