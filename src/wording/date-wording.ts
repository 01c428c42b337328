import { Problem } from '../model/problem.js'
import type { ResolvedContext } from '../values/context.js'
import { shapeFormat, wallFormat } from '../values/date-format.js'
import { type FixedDate, startInstant } from '../values/date-text.js'
import { periodName } from '../values/named-periods.js'
import { readDateValue } from '../values/period.js'
import type { RelativeDate } from '../values/relative-date.js'
import { DAY, dayParts, MINUTE } from '../values/wall-clock.js'
import { sentenceTable } from './built-in.js'
import { plainSpaces, type Wording } from './wording.js'

/** Intl prints neither. */
const hasNoName = ({ unit }: FixedDate): boolean => unit === 'quarter' || unit === 'week'

export function weekdayName(weekday: number, locale: string): string {
  return wallFormat(locale, { weekday: 'long' }).format((3 + weekday) * DAY)
}

export function timeName(minute: number, locale: string): string {
  return plainSpaces(wallFormat(locale, { timeStyle: 'short' }).format(minute * MINUTE))
}

function relativeName(date: RelativeDate, { locale }: Wording): string {
  if (!('unit' in date))
    return new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(date.amount, date.anchor)
  const { anchor, amount, unit } = date
  // "Last month" is a whole month, so `today-1mo`, one day, must be "1 month ago".
  const numeric = amount === 0 || (anchor === 'today' && unit === 'day') ? 'auto' : 'always'
  const zeroUnit = anchor === 'now' ? 'second' : 'day'
  return new Intl.RelativeTimeFormat(locale, { numeric }).format(
    amount,
    amount === 0 ? zeroUnit : unit,
  )
}

export function wallTimeOf(date: FixedDate, context: ResolvedContext): number {
  return date.offset
    ? context.zone.toWall(startInstant(date, context))
    : date.day + (date.time?.start ?? 0)
}

/** The year is left out while it is this one. */
function formatFor(
  dates: FixedDate[],
  { locale }: Wording,
  context: ResolvedContext,
): Intl.DateTimeFormat {
  const [thisYear] = dayParts(context.zone.toWall(context.now))
  const { unit } = dates[0]!
  const showsYear =
    unit !== 'day' || dates.some((date) => dayParts(wallTimeOf(date, context))[0] !== thisYear)
  const hasSeconds = dates.some((date) => date.time && date.time.start % MINUTE > 0)
  const clock = dates[0]!.time && (hasSeconds ? 'seconds' : 'minutes')
  return shapeFormat(locale, { unit, showsYear, clock })
}

/** A stored date as people say it: "last month", "Mar 3". */
export function dateName(
  value: string,
  wording: Wording,
  context: ResolvedContext,
  fiscalYearStart?: number,
): string {
  const name = periodName([value], fiscalYearStart)
  if (name) return wording.from(sentenceTable)(name)
  const date = readDateValue(value)
  if (date instanceof Problem || 'firstMonth' in date) return value
  if ('anchor' in date) return plainSpaces(relativeName(date, wording))
  if (hasNoName(date)) return value
  return plainSpaces(formatFor([date], wording, context).format(wallTimeOf(date, context)))
}

/** "Mar 3 – 9", for two fixed dates of one kind. */
export function dateRangeName(
  values: string[],
  wording: Wording,
  context: ResolvedContext,
): string | undefined {
  const [from, to] = values.map((value) => readDateValue(value)).filter((date) => 'day' in date)
  if (!from || !to || from.unit !== to.unit || hasNoName(from) || !from.time !== !to.time)
    return undefined
  const [start, end] = [from, to].map((date) => wallTimeOf(date, context)).sort((a, b) => a - b)
  const format = formatFor([from, to], wording, context)
  // Intl would print one date, as if it were no range.
  if (format.format(start) === format.format(end)) return undefined
  return plainSpaces(format.formatRange(start!, end!))
}
