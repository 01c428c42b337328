/**
 * Calendar arithmetic with no time zone. A wall time is what a clock and a calendar on the wall
 * show, encoded as the epoch milliseconds at which they would show it in UTC.
 */
export const MINUTE = 60_000
export const HOUR = 3_600_000
export const DAY = 86_400_000

export type CalendarUnit = 'day' | 'week' | 'month' | 'quarter' | 'year'

const MONTHS_IN = { month: 1, quarter: 3, year: 12 }

/** Months count from 1. Days and months out of range roll over. */
export function wallDay(year: number, month: number, day: number): number {
  // Date.UTC would read the years 0 to 99 as 1900 to 1999.
  return new Date(0).setUTCFullYear(year, month - 1, day)
}

export function dayParts(wall: number): [year: number, month: number, day: number] {
  const date = new Date(wall)
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()]
}

/** Month × 100 + day. */
export function monthDayOf(wall: number): number {
  const [, month, day] = dayParts(wall)
  return month * 100 + day
}

export function weekdayOf(wall: number): number {
  return new Date(wall).getUTCDay()
}

export function timeOfDay(wall: number): number {
  return ((wall % DAY) + DAY) % DAY
}

export function isoDay(wall: number): string {
  return new Date(wall).toISOString().slice(0, 10)
}

export function startOf(wall: number, unit: CalendarUnit, weekStartsOn = 1): number {
  const midnight = wall - timeOfDay(wall)
  if (unit === 'day') return midnight
  if (unit === 'week') return midnight - ((weekdayOf(wall) - weekStartsOn + 7) % 7) * DAY
  const [year, month] = dayParts(wall)
  return wallDay(year, month - ((month - 1) % MONTHS_IN[unit]), 1)
}

/** The day of the month is clamped: a month before March 31 is February's last day. */
export function shift(wall: number, amount: number, unit: CalendarUnit): number {
  if (unit === 'day') return wall + amount * DAY
  if (unit === 'week') return wall + amount * 7 * DAY
  const [year, month, day] = dayParts(wall)
  const target = month + amount * MONTHS_IN[unit]
  return Math.min(wallDay(year, target, day), wallDay(year, target + 1, 0)) + timeOfDay(wall)
}
