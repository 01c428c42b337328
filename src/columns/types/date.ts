import type { FilterValue } from '../../model/filters.js'
import { anyOf, type Bounds, type DatePart, type Plan } from '../../model/plan.js'
import { Problem } from '../../model/problem.js'
import { readFixedDate, startInstant } from '../../values/date-text.js'
import { type Period, storedPeriod, windowOf } from '../../values/period.js'
import { type Duration, readDuration } from '../../values/relative-date.js'
import { monthDayOf } from '../../values/wall-clock.js'
import { clockRange, endsOf } from '../bounds.js'
import {
  type ColumnType,
  type LoweringScope,
  type Operator,
  UNREADABLE,
  type ValueKind,
} from '../column-type.js'
import {
  betweenOperators,
  emptyOperators,
  type OperatorShape,
  operator,
  pointOperators,
} from '../operator-pair.js'
import {
  dateTimeValue,
  dateValue,
  dayValue,
  durationValue,
  timeValue,
  weekdayValue,
} from '../value-kinds.js'

// What JSON mostly holds, and every runtime reads alike and quickly. They differ on February 30.
const PLAIN_ISO =
  /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])(T([01]\d|2[0-3])(:[0-5]\d){2}(\.\d{3})?Z)?$/

const readCell: ColumnType['readCell'] = (cell, _, context) => {
  if (typeof cell === 'string') {
    if (PLAIN_ISO.test(cell))
      return cell.includes('T') ? Date.parse(cell) : context.zone.toInstant(Date.parse(cell))
    const date = readFixedDate(cell.trim())
    return date instanceof Problem ? UNREADABLE : startInstant(date, context)
  }
  const instant = cell instanceof Date || typeof cell === 'number' ? +new Date(cell) : Number.NaN
  return Number.isNaN(instant) ? UNREADABLE : instant
}

function during({ start, end }: Partial<Period>, { on }: LoweringScope): Plan {
  return { kind: 'range', ...on, min: start, max: end, excludeMax: true }
}

function partWithin(part: DatePart, bounds: Bounds, { on, context }: LoweringScope): Plan {
  return { kind: 'datePart', ...on, part, timeZone: context.zone.name, ...bounds }
}

function between(values: FilterValue[], scope: LoweringScope): Plan {
  const [first, last] = endsOf(values, (value) => storedPeriod(value as string, scope.context))
  const [from, to] = first && last && first.start >= last.end ? [last, first] : [first, last]
  return during({ start: from?.start, end: to?.end }, scope)
}

function windowed(direction: -1 | 1): OperatorShape {
  return {
    arity: 'one',
    kind: durationValue,
    lower: ([value], scope) =>
      during(windowOf(readDuration(value as string) as Duration, direction, scope.context), scope),
  }
}

type DateOperatorName =
  | `is${'' | ' not'}${'' | ' between'}`
  | `is ${'' | 'on or '}${'before' | 'after'}`
  | `is in the ${'last' | 'next'}`
  | 'falls on'
  | 'anniversary is'

function dateOperators(kind: ValueKind): Operator<DateOperatorName>[] {
  /** Takes the dates on one side of an edge of the period. */
  const comparison = (
    symbol: Operator['symbol'],
    side: keyof Period,
    edge: keyof Period,
  ): OperatorShape => ({
    arity: 'one',
    symbol,
    kind,
    lower: ([value], scope) =>
      during({ [side]: storedPeriod(value as string, scope.context)[edge] }, scope),
  })
  return [
    ...pointOperators('is', {
      kind,
      lower: (values, scope) => between([...values, ...values], scope),
    }),
    operator('is before', 'before', comparison('<', 'end', 'start')),
    operator('is on or before', 'on_or_before', comparison('<=', 'end', 'end')),
    operator('is after', 'after', comparison('>', 'start', 'end')),
    operator('is on or after', 'on_or_after', comparison('>=', 'start', 'start')),
    ...betweenOperators({ kind, lower: between }),
    operator('is in the last', 'in_last', windowed(-1)),
    operator('is in the next', 'in_next', windowed(1)),
    operator('falls on', 'on_weekday', {
      arity: 'many',
      isAnyOf: true,
      kind: weekdayValue,
      lower: (days, scope) =>
        anyOf(days.map(Number).map((day) => partWithin('weekday', { min: day, max: day }, scope))),
    }),
    operator('anniversary is', 'anniversary', {
      arity: 'one',
      kind: dayValue,
      lower([value], scope) {
        const { start } = storedPeriod(value as string, scope.context)
        const monthDay = monthDayOf(scope.context.zone.toWall(start))
        return partWithin('monthDay', { min: monthDay, max: monthDay }, scope)
      },
    }),
  ]
}

export const dateType = {
  storage: 'doubles',
  readCell,
  operators: [...dateOperators(dateValue), ...emptyOperators],
} satisfies ColumnType

export const dateTimeType = {
  storage: 'doubles',
  readCell,
  operators: [
    ...dateOperators(dateTimeValue),
    operator('time is between', 'time_between', {
      arity: 'range',
      kind: timeValue,
      lower: (values, scope) =>
        clockRange(values, (bounds) => partWithin('minuteOfDay', bounds, scope)),
    }),
    ...emptyOperators,
  ],
} satisfies ColumnType
