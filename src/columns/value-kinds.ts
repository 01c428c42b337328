import type { FilterValue } from '../model/filters.js'
import { Problem } from '../model/problem.js'
import { clockText, readClockTime } from '../values/clock-time.js'
import type { ResolvedContext } from '../values/context.js'
import { startInstant } from '../values/date-text.js'
import { needsText, readNumeric } from '../values/number.js'
import { type DateValue, dateValueText, readDateValue } from '../values/period.js'
import { durationText, readDuration } from '../values/relative-date.js'
import { dayParts, isoDay, MINUTE } from '../values/wall-clock.js'
import type { ValueKind } from './column-type.js'

export function scalarText(input: unknown): string | undefined {
  if (typeof input === 'string') return input
  if (input instanceof Date) return input.toJSON() ?? undefined
  return ['number', 'bigint', 'boolean'].includes(typeof input) ? `${input}` : undefined
}

const typedText = (input: unknown, { spelling }: ResolvedContext): string =>
  spelling.tidy(scalarText(input) ?? '')

export const textValue: ValueKind = {
  name: 'text',
  read: (input) => scalarText(input) ?? new Problem('notText'),
}

export const optionValue: ValueKind = { name: 'option', read: textValue.read }

export const booleanValue: ValueKind = {
  name: 'boolean',
  read(input, context) {
    const word = typedText(input, context).toLowerCase()
    if (['true', 'yes', '1'].includes(word)) return true
    return ['false', 'no', '0'].includes(word) ? false : new Problem('notBoolean')
  },
}

export const numberValue: ValueKind = {
  name: 'number',
  read(input, { spelling }) {
    const number = typeof input === 'string' ? spelling.number(input) : readNumeric(input)
    if (number instanceof Problem) return number
    if (typeof number === 'bigint' || needsText(number)) return String(number)
    return Number.isFinite(Number(number)) ? Number(number) : new Problem('notNumber')
  },
}

export const weekdayValue: ValueKind = {
  name: 'weekday',
  read: (input, context) =>
    /^[0-6]$/.test(typedText(input, context))
      ? +typedText(input, context)
      : new Problem('notWeekday'),
}

export const timeValue: ValueKind = {
  name: 'time',
  read(input, context) {
    const time = readClockTime(typedText(input, context))
    return time ? clockText({ ...time, length: MINUTE }) : new Problem('notTime')
  },
}

export const durationValue: ValueKind = {
  name: 'duration',
  read(input, context) {
    const duration = readDuration(typedText(input, context))
    return duration instanceof Problem ? duration : durationText(duration)
  },
}

function readDate(input: unknown, context: ResolvedContext): DateValue | Problem {
  const isEpoch = typeof input === 'number' && !/^\d{4}$/.test(`${input}`)
  return readDateValue(typedText(isEpoch ? new Date(input) : input, context), context.spelling.day)
}

function storedDate(date: DateValue | Problem): FilterValue | Problem {
  return date instanceof Problem ? date : dateValueText(date)
}

export const dateTimeValue: ValueKind = {
  name: 'date',
  read: (input, context) => storedDate(readDate(input, context)),
}

/** A moment is stored as the day on which it falls, so that it stays that day in every zone. */
export const dateValue: ValueKind = {
  name: 'date',
  read(input, context) {
    const date = readDate(input, context)
    if (!('time' in date)) return storedDate(date)
    const wall = date.offset ? context.zone.toWall(startInstant(date, context)) : date.day
    const [year] = dayParts(wall)
    return year >= 0 && year <= 9999 ? isoDay(wall) : new Problem('notDate')
  },
}

/** A date that is a single day. */
export const dayValue: ValueKind = {
  name: 'date',
  read(input, context) {
    const value = dateValue.read(input, context)
    const isLonger = typeof value === 'string' && !/^(today|now|\d{4}-\d\d-\d\d)/.test(value)
    return isLonger ? new Problem('notDay') : value
  },
}
