import type { FilterValue } from '../../model/filters.js'
import { anyOf, type Bounds, type DatePart, type Order, type Plan } from '../../model/plan.js'
import { type Period, storedPeriod, windowOf } from '../../values/period.js'
import { type Duration, readDuration } from '../../values/relative-date.js'
import { monthDayOf } from '../../values/wall-clock.js'
import { firstDayFrom, type Zone, zoneNamed } from '../../values/zone.js'
import { clockRange, endsOf } from '../bounds.js'
import { readDateCell } from '../cells/date-cell.js'
import type { ColumnType, LoweringScope, Operator, ValueKind } from '../column-type.js'
import type { ColumnConfig } from '../config.js'
import {
  betweenOperators,
  emptyOperators,
  type OperatorShape,
  operator,
  pointOperators,
  withTwin,
} from '../operator-pair.js'
import {
  dateTimeValue,
  dateValue,
  dayValue,
  durationValue,
  timeValue,
  weekdayValue,
} from '../value-kinds.js'

/**
 * A `date` column with a zone of its own holds that zone's days. They are the same days for everyone,
 * so a period is moved to them.
 */
export function zoneOfDays({ type, cells }: ColumnConfig): Zone | undefined {
  return type === 'date' && cells?.timeZone ? zoneNamed(cells.timeZone) : undefined
}

function during({ start, end }: Partial<Period>, { on, column, context }: LoweringScope): Plan {
  const zone = zoneOfDays(column)
  const [min, max] = [start, end].map((edge) =>
    zone && edge !== undefined ? zone.toInstant(firstDayFrom(edge, context.zone)) : edge,
  )
  return { kind: 'range', ...on, min, max, excludeMax: true }
}

function partWithin(part: DatePart, bounds: Bounds, { on, column, context }: LoweringScope): Plan {
  const zone = zoneOfDays(column) ?? context.zone
  return { kind: 'datePart', ...on, part, timeZone: zone.name, ...bounds }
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
  | `is${'' | ' not'} in the ${'last' | 'next'}`
  | 'falls on'
  | 'anniversary is'

type DateOperatorJson =
  | 'is'
  | 'is_not'
  | `${'' | 'on_or_'}${'before' | 'after'}`
  | `${'' | 'not_'}${'between' | 'in_last' | 'in_next'}`
  | 'on_weekday'
  | 'anniversary'

function dateOperators(kind: ValueKind): Operator<DateOperatorName, DateOperatorJson>[] {
  /** Takes the dates on one side of an edge of the period. */
  const comparison = (symbol: Order, side: keyof Period, edge: keyof Period): OperatorShape => ({
    arity: 'one',
    symbol,
    relation: symbol,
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
    ...withTwin('is in the last', 'is not in the last', 'in_last', windowed(-1)),
    ...withTwin('is in the next', 'is not in the next', 'in_next', windowed(1)),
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
  readCell: readDateCell,
  operators: [...dateOperators(dateValue), ...emptyOperators],
} satisfies ColumnType

export const dateTimeType = {
  storage: 'doubles',
  readCell: readDateCell,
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
