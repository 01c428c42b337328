import type { Scanner } from '../scanner.js'
import { joiningWords } from './joining-words.js'
import { columnsAt } from './sentence-head.js'
import type { TypedScope } from './typed-scope.js'

const KEYWORD = /(and|or)(?![^\s()"“„«])|&&|\|\||\|(?=\s)/iy
const BEFORE_CONDITION = /[\s~!-]*/y

/** Whether a column's name or a bracket comes next. */
export function isTermNext(scanner: Scanner, scope: TypedScope): boolean {
  const start = scanner.at
  scanner.take(BEFORE_CONDITION)
  scanner.take(joiningWords(scope).notBefore)
  const isTerm = scanner.isAt(/\(/y) || columnsAt(scanner, scope).length > 0
  scanner.at = start
  return isTerm
}

/**
 * Takes "and" or "or", in English or the locale's language. The Dutch "of" is also in "Bank of America",
 * and Arabic joins its "and" to the next word, so such short ones count only before a condition or a value.
 */
export function takeKeyword(
  scanner: Scanner,
  scope: TypedScope,
  isValueNext: () => boolean,
): 'and' | 'or' | undefined {
  const english = scanner.take(KEYWORD).toLowerCase()
  if (english) return english === 'and' || english === '&&' ? 'and' : 'or'
  const start = scanner.at
  for (const keyword of ['and', 'or'] as const) {
    const word = scanner.take(joiningWords(scope)[keyword])
    const isDoubtful = word.length < 2 || /^[a-zA-Z][a-z]$/.test(word)
    if (word && (!isDoubtful || isTermNext(scanner, scope) || isValueNext())) return keyword
    scanner.at = start
  }
  return undefined
}
