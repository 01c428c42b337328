import type { TextMode } from '../../model/plan.js'
import { comparable, isPlainAscii } from '../../values/fold.js'
import { mapLikeLiterals } from '../../values/like.js'
import { type ColumnType, UNREADABLE } from '../column-type.js'
import { emptyOperators, type OperatorShape, withTwin } from '../operator-pair.js'
import { scalarText, textValue } from '../value-kinds.js'

function matching(mode: TextMode): OperatorShape {
  return {
    arity: 'many',
    isAnyOf: true,
    matchesBlank: mode !== 'equals' && mode !== 'like',
    kind: textValue,
    lower(values, { on, column: { caseSensitive } }) {
      const prepare = (text: string): string => comparable(text, caseSensitive)
      const patterns = values
        .map((value) => String(value).trim())
        .map((text) => (mode === 'like' ? mapLikeLiterals(text, prepare) : prepare(text)))
      return { kind: 'text', ...on, mode, patterns, caseSensitive }
    },
  }
}

export const textType = {
  storage: 'plain',
  readCell(cell, column): unknown {
    const text = scalarText(cell)?.trim()
    if (text === undefined) return UNREADABLE
    // ASCII keeps its case, which the test ignores. A folded copy of every cell would double the text's memory.
    return isPlainAscii(text) ? text : comparable(text, column.caseSensitive)
  },
  operators: [
    ...withTwin('contains', 'does not contain', 'contains', matching('contains')),
    ...withTwin('is', 'is not', 'is', { symbol: '=', ...matching('equals') }),
    ...withTwin('starts with', 'does not start with', 'starts_with', matching('startsWith')),
    ...withTwin('ends with', 'does not end with', 'ends_with', matching('endsWith')),
    ...withTwin('is like', 'is not like', 'like', matching('like')),
    ...emptyOperators,
  ],
} satisfies ColumnType
