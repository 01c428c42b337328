import { boundedCache } from '../model/bounded-cache.js'
import { Problem } from '../model/problem.js'
import { indexNamed } from './calendar-names.js'
import { type ClockTime, clockText, readClockTime } from './clock-time.js'
import { dayParts, HOUR, isoDay, MINUTE, wallDay, weekdayOf } from './wall-clock.js'
import type { Zone } from './zone.js'

/** A date that names its own place in the calendar, unlike `today`. */
export interface FixedDate {
  /** The wall time at which its first day starts. */
  day: number
  unit: 'day' | 'month' | 'quarter' | 'year'
  time?: ClockTime
  /** `Z` or `±HH:mm`. */
  offset?: string
}

const MAX_LENGTH = 80
const TIME =
  /(?:T|,? (?:at )?)(\d{1,2}:\d\d[\d:.,]*(?: ?[ap]\.?m\.?)?) ?(Z|UTC|GMT)?(?:([+-]\d\d):?(\d\d)?)?$/i
// Words that stand between the parts of a date and say nothing: "4th of March", "4 de marzo".
const FILLER = /^(st|nd|rd|th|of|de|del|er|г|р|[年月日년월일])$/i

function fixedDate(year: number, month?: number, day?: number): FixedDate | Problem {
  const wall = wallDay(year, month ?? 1, day ?? 1)
  const exists = dayParts(wall).join() === [year, month ?? 1, day ?? 1].join()
  if (!exists) return new Problem('noSuchDay')
  return { day: wall, unit: day ? 'day' : month ? 'month' : 'year' }
}

const dayFirstByLocale = /* @__PURE__ */ boundedCache<string, boolean>(16)

function isDayFirst(locale: string): boolean {
  return dayFirstByLocale(locale, () => {
    const order = new Intl.DateTimeFormat(locale).formatToParts(0).map((part) => part.type)
    return order.indexOf('day') < order.indexOf('month')
  })
}

function readDay(text: string, locale?: string): FixedDate | Problem {
  const quarter = /^(?:(\d{4})[- ]?Q([1-4])|Q([1-4])[- /](\d{4}))$/i.exec(text)
  if (quarter) {
    const month = Number(quarter[2] ?? quarter[3]) * 3 - 2
    return { day: wallDay(Number(quarter[1] ?? quarter[4]), month, 1), unit: 'quarter' }
  }
  // A sign or dash at either end is half-typed or cut off, and must not pass as a shorter date.
  if (/^[^\d\p{L}]|[-/,]$|[^\d\p{L}\p{M}\s.,/-]/u.test(text)) return new Problem('notDate')
  const numbers: string[] = text.match(/\d+/g) ?? []
  const words = (text.match(/[\p{L}\p{M}]+/gu) ?? []).filter((word) => !FILLER.test(word))
  const yearAt = numbers.findIndex((number) => number.length === 4)
  const others = numbers.filter((_, i) => i !== yearAt)
  if (yearAt < 0 && numbers.length + words.length === 3) return new Problem('dateNeedsYear')
  const isMisshapen = others.some((number) => number.length > 2) || others.length + words.length > 2
  if (yearAt < 0 || isMisshapen || words.length > 1) return new Problem('notDate')
  const year = Number(numbers[yearAt])
  const [first, second] = others.map(Number)
  if (words[0]) {
    const month = indexNamed('month', words[0], locale)
    return month === undefined ? new Problem('notDate') : fixedDate(year, month + 1, first)
  }
  if (yearAt === 0 || second === undefined) return fixedDate(year, first, second)
  if (yearAt === 1) return new Problem('notDate')
  if (!locale && first !== second && first! <= 12 && second <= 12)
    return new Problem('dateNeedsLocale')
  const dayFirst = locale ? isDayFirst(locale) : first! > 12
  return dayFirst ? fixedDate(year, second, first) : fixedDate(year, first, second)
}

/** A weekday may come first, as in "Wed, Mar 4 2026", but it must be the right one. */
function readWithWeekday(text: string, locale?: string): FixedDate | Problem {
  const date = readDay(text, locale)
  const [prefix, word] = /^([\p{L}\p{M}]+)[.,]* /u.exec(text) ?? []
  if (!(date instanceof Problem) || !prefix) return date
  const rest = readDay(text.slice(prefix.length), locale)
  const isRight =
    'day' in rest &&
    rest.unit === 'day' &&
    weekdayOf(rest.day) === indexNamed('weekday', word!, locale)
  return isRight ? rest : date
}

/** Reads ISO and the ways people write dates. Only a locale settles `03/04/2026`. */
export function readFixedDate(text: string, locale?: string): FixedDate | Problem {
  if (text.length > MAX_LENGTH) return new Problem('notDate')
  const suffix = TIME.exec(text)
  const dayText = suffix ? text.slice(0, suffix.index) : text
  const iso = /^(\d{4})-(\d\d)-(\d\d)$/.exec(dayText)
  const date = iso ? fixedDate(+iso[1]!, +iso[2]!, +iso[3]!) : readWithWeekday(dayText, locale)
  if (!suffix || date instanceof Problem) return date
  const [, clock = '', utc, hours, minutes = '00'] = suffix
  const time = readClockTime(clock)
  if (!time || date.unit !== 'day' || Math.abs(Number(hours)) > 23 || +minutes > 59) {
    return new Problem('notDate')
  }
  return { ...date, time, offset: hours ? `${hours}:${minutes}` : utc && 'Z' }
}

/** The spelling that the state stores. */
export function fixedDateText({ day, unit, time, offset = '' }: FixedDate): string {
  const iso = isoDay(day)
  if (unit === 'quarter') return `${iso.slice(0, 4)}-Q${Math.ceil(dayParts(day)[1] / 3)}`
  if (unit !== 'day') return iso.slice(0, unit === 'year' ? 4 : 7)
  return time ? `${iso}T${clockText(time)}${offset}` : iso
}

export function startInstant({ day, time, offset }: FixedDate, context: { zone: Zone }): number {
  const wall = day + (time?.sinceMidnight ?? 0)
  if (!offset) return context.zone.toInstant(wall)
  const length = +offset.slice(1, 3) * HOUR + +offset.slice(4) * MINUTE
  return offset[0] === '-' ? wall + length : wall - length
}
