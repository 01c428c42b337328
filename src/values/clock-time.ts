import { HOUR, MINUTE } from './wall-clock.js'

export interface ClockTime {
  /** In milliseconds since midnight. */
  start: number
  /** How long the time lasts as written: a minute, a second or a millisecond. */
  length: number
}

const CLOCK = /^(\d{1,2})(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:([ap])\.? ?m\.?)?$/i

/**
 * Milliseconds since midnight, or nothing for a time that no clock shows. On a twelve-hour clock,
 * `halfStart` is the hour at which that half of the day starts.
 */
export function sinceMidnight(
  hours: number,
  minutes: number,
  seconds: number,
  halfStart: number | undefined,
): number | undefined {
  if (hours > (halfStart === undefined ? 23 : 12) || minutes > 59 || seconds > 59) return undefined
  const hour = halfStart === undefined ? hours : (hours % 12) + halfStart
  return hour * HOUR + minutes * MINUTE + seconds * 1000
}

const HALF_STARTS: Record<string, number | undefined> = { a: 0, p: 12 }

/** Reads `09:30`, `9:30:15.5` and `9 pm`. */
export function readClockTime(text: string): ClockTime | undefined {
  const [, hours, minutes, seconds, fraction, half] = CLOCK.exec(text) ?? []
  if (!hours || !(minutes || half)) return undefined
  const halfStart = half ? HALF_STARTS[half.toLowerCase()] : undefined
  const start = sinceMidnight(+hours, +(minutes ?? 0), +(seconds ?? 0), halfStart)
  if (start === undefined) return undefined
  if (!fraction) return { start, length: seconds ? 1000 : MINUTE }
  return { start: start + Number(fraction.padEnd(3, '0').slice(0, 3)), length: 1 }
}

export function clockText({ start, length }: ClockTime): string {
  const end = length === MINUTE ? 16 : length === 1000 ? 19 : 23
  return new Date(start).toISOString().slice(11, end)
}

export function minuteOfDay(text: string): number | undefined {
  const time = readClockTime(text)
  return time && Math.floor(time.start / MINUTE)
}
