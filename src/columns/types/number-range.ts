import { allOf, type Bounds, type Numeric } from '../../model/plan.js'
import { isBlank } from '../../values/fold.js'
import { readNumeric } from '../../values/number.js'
import { numberBounds } from '../bounds.js'
import { type ColumnType, UNREADABLE } from '../column-type.js'
import { emptyOperators, type OperatorShape, operator } from '../operator-pair.js'
import { numberValue } from '../value-kinds.js'

function byEnds(
  boundsOf: (min: Numeric, max: Numeric) => [low: Bounds, high: Bounds],
): OperatorShape {
  return {
    arity: 'range',
    kind: numberValue,
    lower(values, { on }) {
      const { min = -Infinity, max = Infinity } = numberBounds(values)
      const [low, high] = boundsOf(min, max)
      return allOf([
        { kind: 'range', ...on, end: 'low', ...low },
        { kind: 'range', ...on, end: 'high', ...high },
      ])
    },
  }
}

const isOpen = (end: unknown): boolean => isBlank(end) || Number.isNaN(end)

export const numberRangeType = {
  storage: 'plain',
  readCell(cell): unknown {
    if (!Array.isArray(cell)) return UNREADABLE
    if (cell.every(isOpen)) return undefined
    const low = isOpen(cell[0]) ? -Infinity : readNumeric(cell[0])
    const high = isOpen(cell[1]) ? Infinity : readNumeric(cell[1])
    if (cell.length !== 2 || low === undefined || high === undefined) return UNREADABLE
    return low > high ? { low: high, high: low } : { low, high }
  },
  operators: [
    operator(
      'overlaps',
      'overlaps',
      byEnds((min, max) => [{ max }, { min }]),
    ),
    operator(
      'contains',
      'contains',
      byEnds((min, max) => [{ max: min }, { min: max }]),
    ),
    operator('is between', 'between', {
      symbol: '..',
      ...byEnds((min, max) => [{ min }, { max }]),
    }),
    ...emptyOperators,
  ],
} satisfies ColumnType
