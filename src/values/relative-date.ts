import { Problem } from '../model/problem.js'
import type { CalendarUnit } from './wall-clock.js'

const UNITS = ['minute', 'hour', 'day', 'week', 'month', 'year'] as const

export type DurationUnit = (typeof UNITS)[number]

export interface Duration {
  amount: number
  unit: DurationUnit
}

/** `today-7d` and `now+2h` move by a duration; `month-1` moves by whole periods. `year@4` starts in April. */
export type RelativeDate =
  | ({ anchor: 'today' | 'now' } & Duration)
  | { anchor: Exclude<CalendarUnit, 'day'>; amount: number; firstMonth?: number }

// Keeps every result well within the years that a Date can hold.
export const MAX_AMOUNT = 99_999

export function isClockUnit(unit: DurationUnit): unit is 'minute' | 'hour' {
  return unit === 'minute' || unit === 'hour'
}

const SHORT_NAMES: Record<DurationUnit, string> = {
  minute: 'min',
  hour: 'h',
  day: 'd',
  week: 'w',
  month: 'mo',
  year: 'y',
}

/** Reads `7d`, and `7 days`. */
export function readDuration(text: string): Duration | Problem {
  const [, digits, word] = /^(\d+) ?([a-z]+)$/.exec(text.toLowerCase()) ?? []
  if (word === 'm') return new Problem('ambiguousUnit', { amount: digits! })
  const unit = UNITS.find((unit) => [SHORT_NAMES[unit], unit, `${unit}s`].includes(word!))
  return unit && +digits! <= MAX_AMOUNT ? { amount: +digits!, unit } : new Problem('notDuration')
}

export function durationText({ amount, unit }: Duration): string {
  return amount + SHORT_NAMES[unit]
}

/** Gives nothing for text that does not start as a relative date does. */
export function readRelativeDate(text: string): RelativeDate | Problem | undefined {
  const [, name, month, sign = '', distance] =
    /^(today|now|week|month|quarter|year)(?:@([1-9]|1[0-2]))?(?: ?([+-]) ?(.*))?$/.exec(
      text.toLowerCase(),
    ) ?? []
  const anchor = name as RelativeDate['anchor'] | undefined
  if (!anchor) return undefined
  if (month && anchor !== 'year' && anchor !== 'quarter') return new Problem('notDate')
  if (anchor !== 'today' && anchor !== 'now') {
    const digits = distance ?? '0'
    if (!/^\d{1,5}$/.test(digits)) return new Problem('notDate')
    return { anchor, amount: +(sign + digits), ...(month && { firstMonth: +month }) }
  }
  const duration = readDuration(distance ?? '0d')
  if (duration instanceof Problem) return duration
  if (anchor === 'today' && isClockUnit(duration.unit)) return new Problem('notDate')
  return { ...duration, anchor, amount: +(sign + duration.amount) }
}

export function relativeDateText(date: RelativeDate): string {
  const anchor = 'firstMonth' in date ? `${date.anchor}@${date.firstMonth}` : date.anchor
  if (date.amount === 0) return anchor
  const amount = Math.abs(date.amount)
  const distance = 'unit' in date ? durationText({ amount, unit: date.unit }) : amount
  return `${anchor}${date.amount < 0 ? '-' : '+'}${distance}`
}
