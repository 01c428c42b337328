/** Reads a condition as a token says it, "Cost is greater than $10,000", or in fewer words: `high priority`. */
import type { ColumnConfig } from '../../../columns/config.js'
import { defaultOperator } from '../../../columns/operators.js'
import { Problem } from '../../../model/problem.js'
import { isColumnValue } from '../../../model/refs.js'
import { impliedOperator } from '../../read-condition.js'
import type { QuerySource, Reading } from '../query-reader.js'
import { SPACE } from '../scanner.js'
import { joiningWords } from './joining-words.js'
import { awaitsLoader } from './longest-value.js'
import {
  columnsAt,
  isConditionNext,
  type NamedColumn,
  type SentenceHead,
  sentenceHeads,
} from './sentence-head.js'
import { takeSentenceValues, withKnownOnly, wordsAhead } from './sentence-values.js'
import { typedOption } from './typed-option.js'
import type { TypedScope } from './typed-scope.js'

export interface Sentence {
  column: ColumnConfig
  readings: Reading[] | Problem
}

interface Attempt extends Sentence {
  head: SentenceHead
  end: number
}

// `status is (a or b)` and `status is do*` are read as they would be after a colon.
const AS_AFTER_COLON = /^(is|is not|not)$/
const MAX_OPTION_WORDS = 4

const isValid = ({ readings }: Sentence): boolean => !(readings instanceof Problem)

/** `title is long` is more likely a search, so text needs quotes there. */
function takesBareText({ operator, isInFull }: SentenceHead): boolean {
  return isInFull && operator.name !== 'is' && operator.name !== 'is not'
}

/**
 * Of readings that are equally long, "is Not started" is the option of that name, and "is not Started"
 * is not: the label that is written exactly counts first, and then the longer one.
 */
function rankOf({ head, column, end }: Attempt, source: string, scope: TypedScope): number {
  const text = source.slice(head.end, end).trim()
  if (defaultOperator(column).kind.name !== 'option') return 0
  const isExact =
    !text || scope.knownOptions(column).options.some(({ label }) => text.startsWith(label))
  return (isExact ? source.length : 0) + text.length
}

/** Takes a column, an operator and its values. Where the first two are beyond doubt, faulty values are a problem. */
export function takeSentence(
  source: QuerySource,
  scope: TypedScope,
  named?: NamedColumn[],
): Sentence | undefined {
  const { scanner } = source
  const start = scanner.at
  const heads = sentenceHeads(scanner, scope, named)
  function attempt(head: SentenceHead, isKnownOnly: boolean): Attempt {
    const { column, operator } = head
    const target = { column, operator, scope }
    scanner.at = head.end
    const readings = takeSentenceValues(
      source,
      isKnownOnly && operator.kind.name === 'option' ? withKnownOnly(target) : target,
      takesBareText(head),
    )
    return { head, column, readings, end: scanner.at }
  }
  const rank = (one: Attempt): number => rankOf(one, scanner.source, scope)
  const attempts = heads.map((head) => attempt(head, true))
  const [best] = attempts.filter(isValid).sort((a, b) => b.end - a.end || rank(b) - rank(a))
  const firm = heads.find(({ isInFull, operator }) => isInFull && operator.kind.name !== 'text')
  const fallback = best || !firm || firm !== heads[0] ? undefined : attempt(firm, false)
  const chosen =
    best ?? (fallback && (named || !AS_AFTER_COLON.test(firm!.name)) ? fallback : undefined)
  scanner.at = chosen?.end ?? start
  return chosen
}

/** `priority high`, `cost 1,000 to 5,000`. */
function takeColumnAndValue(source: QuerySource, scope: TypedScope): Sentence | undefined {
  const { scanner } = source
  const start = scanner.at
  for (const { column, end } of columnsAt(scanner, scope)) {
    const operator = impliedOperator(column, 1)
    if (operator.kind.name === 'text' || !scanner.isAt(/\s/y, end)) continue
    scanner.at = end
    const target = { column, operator, scope }
    const isOption = operator.kind.name === 'option'
    const readings = takeSentenceValues(source, isOption ? withKnownOnly(target) : target, false)
    // Only a loader can say whether the words are an option, and a problem has it asked.
    // Two names side by side, as in `due created`, are no comparison.
    const isTaken =
      readings instanceof Problem
        ? awaitsLoader(readings)
        : !readings.some(({ values }) => values.some(isColumnValue))
    if (isTaken) return { column, readings }
  }
  scanner.at = start
  return undefined
}

/** `high priority`. */
function takeOptionAndColumn({ scanner }: QuerySource, scope: TypedScope): Sentence | undefined {
  const start = scanner.at
  const { boundary } = joiningWords(scope)
  for (const { text, span } of wordsAhead(scanner, /\s/y).slice(0, MAX_OPTION_WORDS)) {
    scanner.at = span[1]
    scanner.take(SPACE)
    const [named] = columnsAt(scanner, scope)
    if (!named || !scanner.isAt(boundary, named.end) || isConditionNext(scanner, scope)) continue
    const { column, end } = named
    const operator = defaultOperator(column)
    const value =
      operator.kind.name === 'option' && typedOption(text, scope.knownOptions(column).options)
    if (typeof value !== 'string' || !value.trim()) continue
    scanner.at = end
    return { column, readings: [{ operator, values: [value] }] }
  }
  scanner.at = start
  return undefined
}

/** Takes a column's name beside one of its values. Words that are no such pair are left to the search. */
export function takeShortSentence(source: QuerySource, scope: TypedScope): Sentence | undefined {
  return takeColumnAndValue(source, scope) ?? takeOptionAndColumn(source, scope)
}
