import type { Bounds } from '../../model/plan.js'
import { minuteOfDay } from '../../values/clock-time.js'
import { clockRange, storedMinute } from '../bounds.js'
import { type ColumnType, type Operator, UNREADABLE } from '../column-type.js'
import { betweenOperators, emptyOperators, operator, pointOperators } from '../operator-pair.js'
import { timeValue as kind } from '../value-kinds.js'

function comparing(
  boundsOf: (minute: number) => Bounds,
): Pick<Operator, 'arity' | 'kind' | 'lower'> {
  return {
    arity: 'one',
    kind,
    lower: ([value], { on }) => ({ kind: 'range', ...on, ...boundsOf(storedMinute(value)) }),
  }
}

export const timeType = {
  storage: 'doubles',
  readCell: (cell): unknown =>
    (typeof cell === 'string' ? minuteOfDay(cell.trim()) : undefined) ?? UNREADABLE,
  operators: [
    ...pointOperators(
      ['is', 'is_not'],
      comparing((minute) => ({ min: minute, max: minute })),
    ),
    operator({
      name: 'is before',
      json: 'before',
      symbol: '<',
      ...comparing((max) => ({ max, excludeMax: true })),
    }),
    operator({
      name: 'is after',
      json: 'after',
      symbol: '>',
      ...comparing((min) => ({ min, excludeMin: true })),
    }),
    ...betweenOperators({
      kind,
      lower: (values, { on }) =>
        clockRange(values, (bounds) => ({ kind: 'range', ...on, ...bounds })),
    }),
    ...emptyOperators,
  ],
} satisfies ColumnType
