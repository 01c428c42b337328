import type { DatePart } from '../../../model/plan.js'
import type { Interval } from '../../stored-values.js'
import { intlZoneName } from '../../zone-name.js'
import type { Calendar, DateOperand } from '../dialect.js'
import { integer, type Sql, sql, within, withinDays } from '../fragment.js'

type Years = [first: number, last: number]

// Past these, a constant is clamped beside a `Date`, and overflows beside a `DateTime64(9)`.
const YEARS_OF_DAYS: Years = [1970, 2148]
const YEARS_OF_INSTANTS: Years = [1900, 2261]

function liesIn({ start, end }: Interval, [first, last]: Years): boolean {
  const years = [start, end].flatMap((moment) =>
    moment === undefined ? [] : new Date(moment).getUTCFullYear(),
  )
  return years.every((year) => year >= first && year <= last)
}

/** ClickHouse knows a zone only in its exact spelling, and an offset only as `Fixed/UTC+05:30:00`. */
function zoneName(timeZone: string): string {
  const name = intlZoneName(timeZone)
  return /^[+-]/.test(name) ? `Fixed/UTC${name}:00` : name
}

const fromEpoch = (milliseconds: Sql): Sql => sql`fromUnixTimestamp64Milli(${milliseconds}, 'UTC')`

/** No conversion here reads the server's time zone. */
function instant({ sql: value, storage, isFromJSON, cells }: DateOperand): Sql {
  if (storage === 'epoch-ms' || storage === 'epoch-s') {
    const whole = sql`accurateCastOrNull(floor(${value}), 'Int64')`
    return fromEpoch(storage === 'epoch-s' ? sql`${whole} * 1000` : whole)
  }
  const zone = storage === 'timestamptz' ? 'UTC' : (cells?.timeZone ?? 'UTC')
  if (storage !== 'iso' && !isFromJSON && zone === 'UTC') return value
  return sql`parseDateTime64BestEffortOrNull(toString(${value}), 3, ${zoneName(zone)})`
}

export function isDuring(operand: DateOperand, interval: Interval): Sql {
  if (operand.storage === 'date') {
    // Text takes the type of what it is compared with.
    const days = liesIn(interval, YEARS_OF_DAYS) ? operand.sql : sql`toString(${operand.sql})`
    return withinDays(days, interval)
  }
  const value = liesIn(interval, YEARS_OF_INSTANTS)
    ? instant(operand)
    : sql`toDateTime64(${instant(operand)}, 3, 'UTC')`
  return within(value, interval, (moment) => fromEpoch(sql`${moment}`))
}

const PARTS: Record<DatePart, (wall: Sql) => Sql> = {
  weekday: (wall) => sql`(toDayOfWeek(${wall}) % 7)`,
  monthDay: (wall) => sql`(toMonth(${wall}) * 100 + toDayOfMonth(${wall}))`,
  minuteOfDay: (wall) => sql`(toHour(${wall}) * 60 + toMinute(${wall}))`,
}

function day({ sql: value, isFromJSON }: DateOperand): Sql {
  return sql`accurateCastOrNull(${isFromJSON ? sql`left(${value}, 10)` : value}, 'Date32')`
}

export function datePart(operand: DateOperand, part: DatePart, timeZone: string): Sql {
  if (operand.storage === 'date') return PARTS[part](day(operand))
  return PARTS[part](sql`toTimeZone(${instant(operand)}, ${zoneName(timeZone)})`)
}

export function milliseconds(operand: DateOperand): Sql {
  if (operand.storage === 'date') return sql`(toInt32(${day(operand)}) * 86400000)`
  return sql`toUnixTimestamp64Milli(toDateTime64(${instant(operand)}, 3, 'UTC'))`
}

/** In milliseconds, which have more years than any of its types of date. */
export const calendar: Calendar = {
  wallTime(operand, timeZone = 'UTC') {
    const moment = milliseconds(operand)
    if (operand.storage === 'date' || timeZone === 'UTC') return moment
    const inZone = sql`toTimeZone(${fromEpoch(moment)}, ${zoneName(timeZone)})`
    return sql`(${moment} + timeZoneOffset(${inZone}) * 1000)`
  },
  startOfDay: (wall) => sql`(${wall} - positiveModulo(${wall}, 86400000))`,
  addMonths: (wall, months) =>
    sql`toUnixTimestamp64Milli(addMonths(${fromEpoch(sql`toInt64(${wall})`)}, ${integer(months)}))`,
  addSeconds: (moment, seconds) => sql`(${moment} + ${integer(seconds * 1000)})`,
}
