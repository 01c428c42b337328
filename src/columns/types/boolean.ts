import { type ColumnType, UNREADABLE } from '../column-type.js'
import { emptyOperators, withTwin } from '../operator-pair.js'
import { booleanValue } from '../value-kinds.js'

export const booleanType = {
  storage: 'dictionary',
  readCell(cell, _, context): unknown {
    const value = typeof cell === 'boolean' ? cell : booleanValue.read(cell, context)
    return typeof value === 'boolean' ? value : UNREADABLE
  },
  operators: [
    ...withTwin(
      {
        name: 'is',
        json: 'is',
        symbol: '=',
        arity: 'one',
        kind: booleanValue,
        lower: (values, { on }) => ({ kind: 'in', ...on, values: values as boolean[] }),
      },
      { name: 'is not', json: 'is_not' },
    ),
    ...emptyOperators,
  ],
} satisfies ColumnType
