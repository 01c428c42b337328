import type { Bounds, Numeric } from '../../model/plan.js'
import { readMachineNumber, toNumeric } from '../../values/number.js'
import { numberBounds, storedNumber } from '../bounds.js'
import { type ColumnType, type Operator, UNREADABLE } from '../column-type.js'
import { betweenOperators, emptyOperators, pointOperators, withTwin } from '../operator-pair.js'
import { numberValue as kind } from '../value-kinds.js'

export function readNumberCell(cell: unknown): Numeric | typeof UNREADABLE {
  if (typeof cell === 'number' || typeof cell === 'bigint') return toNumeric(cell)
  return (typeof cell === 'string' ? readMachineNumber(cell.trim()) : undefined) ?? UNREADABLE
}

function comparison<const TName extends string>(
  name: TName,
  json: string,
  symbol: Operator['symbol'],
  boundsOf: (value: Numeric) => Bounds,
): Operator<TName> {
  const lower: Operator['lower'] = ([value], { on }) => ({
    kind: 'range',
    ...on,
    ...boundsOf(storedNumber(value)),
  })
  return { name, json, symbol, arity: 'one', kind, lower }
}

const isAmong: Operator['lower'] = (values, { on }) => ({
  kind: 'in',
  ...on,
  values: values.map(storedNumber),
})

export const numberType = {
  storage: 'doubles',
  readCell: readNumberCell,
  operators: [
    ...pointOperators(['equals', 'not_equals'], { kind, lower: isAmong }),
    comparison('is less than', 'less_than', '<', (max) => ({ max, excludeMax: true })),
    comparison('is less than or equal to', 'less_than_or_equal', '<=', (max) => ({ max })),
    comparison('is greater than', 'greater_than', '>', (min) => ({ min, excludeMin: true })),
    comparison('is greater than or equal to', 'greater_than_or_equal', '>=', (min) => ({ min })),
    ...betweenOperators({
      kind,
      lower: (values, { on }) => ({ kind: 'range', ...on, ...numberBounds(values) }),
    }),
    ...withTwin(
      { name: 'is any of', json: 'is_any_of', arity: 'many', kind, lower: isAmong },
      { name: 'is none of', json: 'is_not_any_of' },
    ),
    ...emptyOperators,
  ],
} satisfies ColumnType
