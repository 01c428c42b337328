import { type ColumnType, UNREADABLE } from '../column-type.js'
import { emptyOperators, withTwin } from '../operator-pair.js'
import { booleanValue } from '../value-kinds.js'
import { isAmong } from './option.js'

export const booleanType = {
  storage: 'dictionary',
  readCell(cell, _, context): unknown {
    const value = booleanValue.read(cell, context)
    return typeof value === 'boolean' ? value : UNREADABLE
  },
  operators: [
    ...withTwin('is', 'is not', 'is', {
      arity: 'one',
      symbol: '=',
      kind: booleanValue,
      lower: isAmong,
    }),
    ...emptyOperators,
  ],
} satisfies ColumnType
