import type { TextMode } from '../../model/plan.js'
import { comparable } from '../../values/fold.js'
import { mapLikeLiterals } from '../../values/like.js'
import { type ColumnType, type Operator, UNREADABLE } from '../column-type.js'
import { emptyOperators, withTwin } from '../operator-pair.js'
import { scalarText, textValue } from '../value-kinds.js'

function matching(mode: TextMode): Pick<Operator, 'arity' | 'kind' | 'lower'> {
  return {
    arity: 'many',
    kind: textValue,
    lower(values, { on, column }) {
      const prepare = (text: string): string => comparable(text, column.caseSensitive)
      const patterns = values
        .map((value) => String(value).trim())
        .map((text) => (mode === 'like' ? mapLikeLiterals(text, prepare) : prepare(text)))
      return { kind: 'text', ...on, mode, patterns }
    },
  }
}

export const textType = {
  storage: 'plain',
  readCell(cell, column): unknown {
    const text = typeof cell === 'string' ? cell : scalarText(cell)
    return text === undefined ? UNREADABLE : comparable(text.trim(), column.caseSensitive)
  },
  operators: [
    ...withTwin(
      { name: 'contains', json: 'contains', ...matching('contains') },
      { name: 'does not contain', json: 'not_contains' },
    ),
    ...withTwin(
      { name: 'is', json: 'is', symbol: '=', ...matching('equals') },
      { name: 'is not', json: 'is_not' },
    ),
    ...withTwin(
      { name: 'starts with', json: 'starts_with', ...matching('startsWith') },
      { name: 'does not start with', json: 'not_starts_with' },
    ),
    ...withTwin(
      { name: 'ends with', json: 'ends_with', ...matching('endsWith') },
      { name: 'does not end with', json: 'not_ends_with' },
    ),
    ...withTwin(
      { name: 'is like', json: 'like', ...matching('like') },
      { name: 'is not like', json: 'not_like' },
    ),
    ...emptyOperators,
  ],
} satisfies ColumnType
