import type { Problem } from '../model/problem.js'
import type { ResolvedContext } from './context.js'
import {
  type DayReader,
  type FixedDate,
  fixedDateText,
  readFixedDate,
  readWeek,
  startInstant,
} from './date-text.js'
import {
  type Duration,
  isClockUnit,
  type RelativeDate,
  readRelativeDate,
  relativeDateText,
} from './relative-date.js'
import { type CalendarUnit, HOUR, MINUTE, shift, startOf } from './wall-clock.js'

/** The instants from `start` up to, but not including, `end`. */
export interface Period {
  start: number
  end: number
}

export type DateValue = FixedDate | RelativeDate

export function readDateValue(text: string, readDay?: DayReader): DateValue | Problem {
  return readRelativeDate(text) ?? readWeek(text) ?? readFixedDate(text, readDay)
}

/** The spelling that the state stores. */
export function dateValueText(date: DateValue): string {
  return 'anchor' in date ? relativeDateText(date) : fixedDateText(date)
}

function calendarPeriod(wall: number, unit: CalendarUnit, { zone }: ResolvedContext): Period {
  return { start: zone.toInstant(wall), end: zone.toInstant(shift(wall, 1, unit)) }
}

function movedNow({ amount, unit }: Duration, context: ResolvedContext): number {
  if (amount === 0) return context.now
  if (isClockUnit(unit)) return context.now + amount * (unit === 'hour' ? HOUR : MINUTE)
  return context.zone.toInstant(shift(context.zone.toWall(context.now), amount, unit))
}

export function periodOf(date: DateValue, context: ResolvedContext): Period {
  if (!('anchor' in date)) {
    if (!date.time) return calendarPeriod(date.day, date.unit, context)
    const start = startInstant(date, context)
    return { start, end: start + date.time.length }
  }
  if (date.anchor === 'now') {
    const start = movedNow(date, context)
    return { start, end: start + 1 }
  }
  const [length, step] =
    'unit' in date ? ['day' as const, date.unit as CalendarUnit] : [date.anchor, date.anchor]
  // A fiscal period is the calendar's, moved by some months.
  const months = ('firstMonth' in date ? date.firstMonth! : 1) - 1
  const moved = shift(context.zone.toWall(context.now), -months, 'month')
  const current = shift(startOf(moved, length, context.weekStartsOn), months, 'month')
  return calendarPeriod(shift(current, date.amount, step), length, context)
}

/** The period of a value that the state holds, and so is known to be valid. */
export function storedPeriod(value: string, context: ResolvedContext): Period {
  return periodOf(readDateValue(value) as DateValue, context)
}

/** The last (-1) or next (1) stretch of time. Counted in days or more, it includes all of today. */
export function windowOf(duration: Duration, direction: -1 | 1, context: ResolvedContext): Period {
  const isExact = isClockUnit(duration.unit)
  const at = (amount: number): Period =>
    periodOf({ ...duration, anchor: isExact ? 'now' : 'today', amount }, context)
  const [near, far] = [at(0), at(direction * duration.amount)]
  return direction < 0
    ? { ...near, start: isExact ? far.start : far.end }
    : { ...near, end: isExact ? far.end : far.start }
}
