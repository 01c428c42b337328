import { plainText } from '../../values/typed/plain-text.js'
import { type ColumnType, UNREADABLE } from '../column-type.js'
import { emptyOperators, withTwin } from '../operator-pair.js'
import { booleanValue, scalarText } from '../value-kinds.js'
import { isAmong } from './option.js'

const TRUE_WORDS = ['true', 't', 'yes', 'y', 'on', '1']
const FALSE_WORDS = ['false', 'f', 'no', 'n', 'off', '0']

export const booleanType = {
  storage: 'dictionary',
  readCell(cell): unknown {
    const word = plainText(scalarText(cell) ?? '').toLowerCase()
    if (TRUE_WORDS.includes(word)) return true
    return FALSE_WORDS.includes(word) ? false : UNREADABLE
  },
  operators: [
    ...withTwin('is', 'is not', 'is', {
      arity: 'one',
      symbol: '=',
      relation: '=',
      kind: booleanValue,
      lower: isAmong,
    }),
    ...emptyOperators,
  ],
} satisfies ColumnType
