import { allOf, type Bounds, type Numeric } from '../../model/plan.js'
import { compareNumbers } from '../../values/number.js'
import { numberBounds } from '../bounds.js'
import { listMembers, plainCell } from '../cells/plain-cell.js'
import { type ColumnType, UNREADABLE } from '../column-type.js'
import { emptyOperators, type OperatorShape, operator } from '../operator-pair.js'
import { numberValue } from '../value-kinds.js'
import { readNumberCell } from './number.js'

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

export const numberRangeType = {
  storage: 'plain',
  readCell(cell, column): unknown {
    const ends = listMembers(cell, column)?.map((end) => plainCell(end, column))
    if (!ends) return UNREADABLE
    if (ends.every((end) => end === undefined)) return undefined
    const low = readNumberCell(ends[0] ?? -Infinity, column.cells?.locale)
    const high = readNumberCell(ends[1] ?? Infinity, column.cells?.locale)
    if (ends.length !== 2 || low === undefined || high === undefined) return UNREADABLE
    return compareNumbers(low, high) > 0 ? { low: high, high: low } : { low, high }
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
