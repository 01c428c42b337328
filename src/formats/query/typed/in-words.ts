/** All that the typed grammar needs for conditions that are said in words. It is large, so it comes with the scope. */
import { templateIn } from '../../phrases/phrase.js'
import type { Scanner } from '../scanner.js'
import type { Expression } from '../syntax.js'
import { joiningWords, narrowed } from './joining-words.js'
import { columnsAt, measuresAt } from './sentence-head.js'
import type { TypedScope } from './typed-scope.js'

export { takeRelatedSentence } from './related-sentence.js'
export { takeSentence, takeShortSentence } from './sentence.js'

const BEFORE_CONDITION = /[\s~!-]*/y

/** Whether a column's name or a bracket comes next. */
function isTermNext(scanner: Scanner, scope: TypedScope): boolean {
  const start = scanner.at
  scanner.take(BEFORE_CONDITION)
  scanner.take(joiningWords(scope).notBefore)
  const isTerm =
    scanner.isAt(/\(/y) || [columnsAt, measuresAt].some((find) => find(scanner, scope).length > 0)
  scanner.at = start
  return isTerm
}

/**
 * Takes the locale's "and" or "or". The Dutch "of" is also in "Bank of America", and Arabic joins its
 * "and" to the next word, so such short ones count only before a condition or a value.
 */
export function takeKeyword(
  scanner: Scanner,
  scope: TypedScope,
  isValueNext: () => boolean,
): 'and' | 'or' | undefined {
  const start = scanner.at
  for (const keyword of ['and', 'or'] as const) {
    const word = scanner.take(joiningWords(scope)[keyword])
    const isDoubtful = word.length < 2 || /^[a-zA-Z][a-z]$/.test(word)
    if (word && (!isDoubtful || isTermNext(scanner, scope) || isValueNext())) return keyword
    scanner.at = start
  }
  return undefined
}

export function takeNot(scanner: Scanner, scope: TypedScope): boolean {
  const start = scanner.at
  if (scanner.take(joiningWords(scope).notBefore) && isTermNext(scanner, scope)) return true
  scanner.at = start
  return false
}

/** Takes what follows a sentence or a bracket: "(off)", Japanese's "not", and a comma that is only a pause. */
export function takeSuffixes(scanner: Scanner, scope: TypedScope, body: Expression): Expression {
  const { notAfter, off, and, or, comma } = joiningWords(scope)
  const isNegated = scanner.source[scanner.at - 1] === ')' && scanner.take(notAfter)
  const signed: Expression = isNegated ? { kind: 'negate', body } : body
  const isDisabled = scanner.take(off)
  if (![and, or, /\s/y].some((pattern) => scanner.peek(pattern))) scanner.take(comma)
  return isDisabled ? { kind: 'disable', body: signed } : signed
}

/** Chinese and Japanese negate a group in wide brackets. Those in quotes are text. */
export function withNarrowBrackets(text: string, scope: TypedScope): string {
  const marks = templateIn(scope, 'not').split('{filter}')
  if (!marks.some((mark) => /[（）]/.test(mark)) || !marks.every((mark) => text.includes(mark)))
    return text
  return text.replace(/["“「][^"”」]*["”」]|[（）]/g, (part) =>
    part.length > 1 ? part : narrowed(part),
  )
}
