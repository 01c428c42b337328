import { HOUR, MINUTE } from './wall-clock.js'

export interface ClockTime {
  /** In milliseconds since midnight. */
  start: number
  /** How long the time lasts as written: a minute, a second or a millisecond. */
  length: number
}

const CLOCK = /^(\d{1,2})(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:([ap])\.? ?m\.?)?$/i

/** Reads `09:30`, `9:30:15.5` and `9 pm`. */
export function readClockTime(text: string): ClockTime | undefined {
  const [, hours, minutes, seconds, fraction, half] = CLOCK.exec(text) ?? []
  if (!hours || !(minutes || half)) return undefined
  if (+hours > (half ? 12 : 23) || +minutes! > 59 || +seconds! > 59) return undefined
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours
  const milliseconds = +(seconds ?? 0) * 1000 + +`${fraction ?? ''}000`.slice(0, 3)
  return {
    start: hour * HOUR + +(minutes ?? 0) * MINUTE + milliseconds,
    length: fraction ? 1 : seconds ? 1000 : MINUTE,
  }
}

export function clockText({ start, length }: ClockTime): string {
  const end = length === MINUTE ? 16 : length === 1000 ? 19 : 23
  return new Date(start).toISOString().slice(11, end)
}

export function minuteOfDay(text: string): number | undefined {
  const time = readClockTime(text)
  return time && Math.floor(time.start / MINUTE)
}
