import type { FilterValue } from '../model/filters.js'
import { Problem } from '../model/problem.js'
import { clockText, readClockTime } from '../values/clock-time.js'
import type { ResolvedContext } from '../values/context.js'
import { fixedDateText, startInstant } from '../values/date-text.js'
import { readNumberText, toNumeric } from '../values/number.js'
import { type DateValue, readDateValue } from '../values/period.js'
import { durationText, readDuration, relativeDateText } from '../values/relative-date.js'
import { plainText } from '../values/typed-text.js'
import { dayParts, isoDay, MINUTE } from '../values/wall-clock.js'
import type { ValueKind } from './column-type.js'

export function scalarText(input: unknown): string | undefined {
  if (input instanceof Date) return input.toJSON() ?? undefined
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof input)
    ? String(input)
    : undefined
}

const typedText = (input: unknown): string => plainText(scalarText(input) ?? '')

export const textValue: ValueKind = {
  name: 'text',
  read: (input) => scalarText(input) ?? new Problem('notText'),
}

export const optionValue: ValueKind = { name: 'option', read: textValue.read }

export const booleanValue: ValueKind = {
  name: 'boolean',
  read(input) {
    const word = typedText(input).toLowerCase()
    if (['true', 'yes', '1'].includes(word)) return true
    return ['false', 'no', '0'].includes(word) ? false : new Problem('notBoolean')
  },
}

export const numberValue: ValueKind = {
  name: 'number',
  read(input, { locale }) {
    let number: number | bigint | Problem = Number.NaN
    if (typeof input === 'string') number = readNumberText(input, locale)
    if (typeof input === 'number' || typeof input === 'bigint') number = toNumeric(input)
    if (typeof number === 'bigint') return String(number)
    return number instanceof Problem || Number.isFinite(number) ? number : new Problem('notNumber')
  },
}

export const weekdayValue: ValueKind = {
  name: 'weekday',
  read: (input) =>
    /^[0-6]$/.test(typedText(input)) ? +typedText(input) : new Problem('notWeekday'),
}

export const timeValue: ValueKind = {
  name: 'time',
  read(input) {
    const time = readClockTime(typedText(input))
    return time ? clockText({ ...time, length: MINUTE }) : new Problem('notTime')
  },
}

export const durationValue: ValueKind = {
  name: 'duration',
  read(input) {
    const duration = readDuration(typedText(input))
    return duration instanceof Problem ? duration : durationText(duration)
  },
}

function readDate(input: unknown, { locale }: ResolvedContext): DateValue | Problem {
  const isEpoch = typeof input === 'number' && !/^\d{4}$/.test(`${input}`)
  return readDateValue(typedText(isEpoch ? new Date(input) : input), locale)
}

function storedDate(date: DateValue | Problem): FilterValue | Problem {
  if (date instanceof Problem) return date
  return 'anchor' in date ? relativeDateText(date) : fixedDateText(date)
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
