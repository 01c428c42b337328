import type { LoweringScope } from '../columns/column-type.js'
import type { DefinedOperator } from '../columns/column-types.js'
import type { CustomOperator } from '../columns/config.js'
import { withTwin } from '../columns/operator-pair.js'
import { findOperator } from '../columns/operators.js'
import { textValue } from '../columns/value-kinds.js'
import type { FilterValue } from '../model/filters.js'
import { allOf, anyOf, type Plan } from '../model/plan.js'
import { Problem } from '../model/problem.js'
import { escapeLike } from '../values/escape.js'
import { comparable } from '../values/fold.js'

type Names = 'roughly contains' | 'does not roughly contain'

// With a slip, a shorter word would be found in most cells.
const SHORTEST_WITH_SLIP = 5
// Each character adds up to four patterns to try on a cell.
const MAX_LENGTH = 100
const COST_OF_CHARACTER = 250

/** Folding may lengthen a text, or shorten it. */
function lengthOf(values: FilterValue[]): number {
  const text = values.join('')
  return Math.max([...text].length, [...comparable(text)].length)
}

function check(values: FilterValue[]): Problem | undefined {
  if (lengthOf(values) <= MAX_LENGTH) return undefined
  return new Problem('customValue', { detail: `The text is longer than ${MAX_LENGTH} characters.` })
}

/** Text that `check` refuses is never tried, so it leaves the rest of a link in force. */
function cost(values: FilterValue[]): number {
  return check(values) ? 0 : lengthOf(values) * COST_OF_CHARACTER
}

/** LIKE patterns for a text that has these letters with one slip at most. */
function slipPatterns(letters: string[]): string[] {
  const literals = letters.map(escapeLike)
  const replacing = (index: number, count: number, replacement: string): string =>
    `%${literals.slice(0, index).join('')}${replacement}${literals.slice(index + count).join('')}%`
  const last = literals.length - 1
  // A wrong or extra letter at either end leaves the rest whole, which the missing letter covers.
  const patterns = literals.flatMap((letter, index) => [
    replacing(index, 1, ''),
    ...(index < last ? [replacing(index, 2, literals[index + 1] + letter)] : []),
    ...(index > 0 && index < last ? [replacing(index, 1, '_')] : []),
    ...(index > 1 && index < last ? [replacing(index, 0, '_')] : []),
  ])
  return [...new Set(patterns)]
}

function lowerWord(word: string, scope: LoweringScope): Plan {
  const { caseSensitive } = scope.column
  const text = comparable(word, caseSensitive)
  const letters = [...text]
  if (letters.length < SHORTEST_WITH_SLIP || /\p{Nd}/u.test(text))
    return findOperator(scope.column, 'contains')!.lower([word], scope)
  // No slip reaches both sides of the middle letter, so a quick search for them rules most cells out.
  const middle = Math.floor(letters.length / 2)
  const sides = [letters.slice(0, middle).join(''), letters.slice(middle + 1).join('')]
  const match = { kind: 'text', ...scope.on, caseSensitive } as const
  return allOf([
    { ...match, mode: 'contains', patterns: sides },
    { ...match, mode: 'like', patterns: slipPatterns(letters), countsLetters: true },
  ])
}

function lower(values: FilterValue[], scope: LoweringScope): Plan {
  const { id, type, caseSensitive } = scope.column
  if (type !== 'text') {
    throw new Error(
      `filterbar: column "${id}" has roughlyContains, which is for text. Make it a text column, or remove the operator.`,
    )
  }
  const wordsOf = (value: FilterValue): string[] =>
    String(value)
      .split(/\s+/)
      .filter((word) => comparable(word, caseSensitive))
  return anyOf(
    values
      .map(wordsOf)
      .filter((words) => words.length > 0)
      .map((words) => allOf(words.map((word) => lowerWord(word, scope)))),
  )
}

type JsonNames = 'roughly_contains' | 'not_roughly_contains'

function define(): DefinedOperator & CustomOperator<Names, JsonNames> {
  const entries = withTwin(
    'roughly contains',
    'does not roughly contain',
    'roughly_contains',
    { arity: 'many', isAnyOf: true, matchesBlank: true, kind: textValue, lower, check, cost },
    { check, cost },
  )
  return { name: entries[0].name, names: entries.map(({ name }) => name), entries }
}

/**
 * `roughly contains` and `does not roughly contain`, for a text column's `.extraOperators()`. Each word
 * must be in the cell with one slip at most: a wrong, missing or extra letter, or two neighbours swapped.
 * A word of under five characters, or with a digit, must be there as it is.
 */
export const roughlyContains: CustomOperator<Names, JsonNames> = /* @__PURE__ */ define()
