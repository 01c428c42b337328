import type { FilterValue } from '../../model/filters.js'
import { anyOf, type Plan, type TextMatch, type TextMode } from '../../model/plan.js'
import {
  comparable,
  fold,
  foldLetters,
  isPlainAscii,
  withoutPhoneSeparators,
} from '../../values/fold.js'
import { mapLikeLiterals } from '../../values/like.js'
import { type ColumnType, UNREADABLE } from '../column-type.js'
import { emptyOperators, type OperatorShape, withTwin } from '../operator-pair.js'
import { scalarText, textValue } from '../value-kinds.js'

function patternOf(value: FilterValue, mode: TextMode, prepare: (text: string) => string): string {
  const text = String(value).trim()
  return mode === 'like' ? mapLikeLiterals(text, prepare) : prepare(text)
}

function textMatch(values: FilterValue[], mode: TextMode, caseSensitive?: boolean): TextMatch {
  const composed = (text: string): string => text.normalize('NFC')
  const prepare = caseSensitive ? composed : fold
  const patterns = values.map((value) => patternOf(value, mode, prepare).trim())
  if (caseSensitive) return { mode, patterns, caseSensitive }
  const firstFoldPatterns = values
    .map((value) => patternOf(value, mode, foldLetters))
    .filter((pattern, index) => pattern !== patterns[index])
  const typedPatterns = values
    .map((value) => patternOf(value, mode, composed))
    .filter((pattern, index) => patterns[index] && pattern.toLowerCase() !== patterns[index])
  // Text of which folding leaves nothing would be found in every cell.
  return {
    mode,
    patterns: patterns.filter(Boolean),
    ...(firstFoldPatterns.length > 0 && { firstFoldPatterns }),
    ...(typedPatterns.length > 0 && { typedPatterns }),
  }
}

/** `+44` by itself asks for a country, and must not find every 44. */
const isPhoneNumber = (text: string): boolean =>
  (text.startsWith('+') ? /(\d\D*){7}/ : /\d/).test(text)

function matching(mode: TextMode): OperatorShape {
  return {
    arity: 'many',
    isAnyOf: true,
    matchesBlank: mode !== 'equals' && mode !== 'like',
    // In a cell, `%` and `_` are plain text.
    relation: mode === 'equals' || mode === 'like' ? '=' : mode,
    kind: textValue,
    lower(values, { on, column: { caseSensitive, format } }) {
      const asText: Plan = { kind: 'text', ...on, ...textMatch(values, mode, caseSensitive) }
      const numbers = format === 'phone' ? asText.patterns.filter(isPhoneNumber) : []
      if (numbers.length === 0) return asText
      const patterns = numbers.map(withoutPhoneSeparators)
      return anyOf([
        asText,
        { kind: 'text', ...on, mode, patterns, caseSensitive, subject: 'phone' },
      ])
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
