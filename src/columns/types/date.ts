import type { FilterValue } from '../../model/filters.js'
import { anyOf, type Bounds, type DatePart, type Plan } from '../../model/plan.js'
import { Problem } from '../../model/problem.js'
import { readFixedDate, startInstant } from '../../values/date-text.js'
import { type Period, storedPeriod, windowOf } from '../../values/period.js'
import { type Duration, readDuration } from '../../values/relative-date.js'
import { dayParts } from '../../values/wall-clock.js'
import { clockRange } from '../bounds.js'
import {
  type ColumnType,
  type LoweringScope,
  type Operator,
  UNREADABLE,
  type ValueKind,
} from '../column-type.js'
import { betweenOperators, emptyOperators, operator, pointOperators } from '../operator-pair.js'
import {
  dateTimeValue,
  dateValue,
  dayValue,
  durationValue,
  timeValue,
  weekdayValue,
} from '../value-kinds.js'

const readCell: ColumnType['readCell'] = (cell, _, context) => {
  if (typeof cell === 'string') {
    const date = readFixedDate(cell.trim())
    return date instanceof Problem ? UNREADABLE : startInstant(date, context)
  }
  if (!(cell instanceof Date) && typeof cell !== 'number') return UNREADABLE
  const instant = new Date(cell).getTime()
  return Number.isNaN(instant) ? UNREADABLE : instant
}

function during({ start, end }: Partial<Period>, { on }: LoweringScope): Plan {
  return { kind: 'range', ...on, min: start, max: end, excludeMax: true }
}

function partWithin(part: DatePart, bounds: Bounds, { on, context }: LoweringScope): Plan {
  return { kind: 'datePart', ...on, part, timeZone: context.zone.name, ...bounds }
}

function around(pick: (period: Period) => Partial<Period>): Operator['lower'] {
  return ([value], scope) => during(pick(storedPeriod(value as string, scope.context)), scope)
}

function between(values: FilterValue[], scope: LoweringScope): Plan {
  const [first, last] = values.map((value) =>
    value === null ? undefined : storedPeriod(value as string, scope.context),
  )
  const [from, to] = first && last && first.start >= last.end ? [last, first] : [first, last]
  return during({ start: from?.start, end: to?.end }, scope)
}

function windowed(direction: -1 | 1): Pick<Operator, 'arity' | 'kind' | 'lower'> {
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
  const one = { arity: 'one', kind } as const
  return [
    ...pointOperators(['is', 'is_not'], { kind, lower: around((period) => period) }),
    {
      name: 'is before',
      json: 'before',
      symbol: '<',
      ...one,
      lower: around(({ start }) => ({ end: start })),
    },
    {
      name: 'is on or before',
      json: 'on_or_before',
      symbol: '<=',
      ...one,
      lower: around(({ end }) => ({ end })),
    },
    {
      name: 'is after',
      json: 'after',
      symbol: '>',
      ...one,
      lower: around(({ end }) => ({ start: end })),
    },
    {
      name: 'is on or after',
      json: 'on_or_after',
      symbol: '>=',
      ...one,
      lower: around(({ start }) => ({ start })),
    },
    ...betweenOperators({ kind, lower: between }),
    { name: 'is in the last', json: 'in_last', ...windowed(-1) },
    { name: 'is in the next', json: 'in_next', ...windowed(1) },
    {
      name: 'falls on',
      json: 'on_weekday',
      arity: 'many',
      kind: weekdayValue,
      lower: (days, scope) =>
        anyOf(days.map(Number).map((day) => partWithin('weekday', { min: day, max: day }, scope))),
    },
    {
      name: 'anniversary is',
      json: 'anniversary',
      arity: 'one',
      kind: dayValue,
      lower([value], scope) {
        const { start } = storedPeriod(value as string, scope.context)
        const [, month, day] = dayParts(scope.context.zone.toWall(start))
        const monthDay = month * 100 + day
        return partWithin('monthDay', { min: monthDay, max: monthDay }, scope)
      },
    },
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
    operator({
      name: 'time is between',
      json: 'time_between',
      arity: 'range',
      kind: timeValue,
      lower: (values, scope) =>
        clockRange(values, (bounds) => partWithin('minuteOfDay', bounds, scope)),
    }),
    ...emptyOperators,
  ],
} satisfies ColumnType
