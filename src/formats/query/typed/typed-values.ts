import type { ColumnConfig } from '../../../columns/config.js'
import { findAllowed, takesSeveral } from '../../../columns/operators.js'
import { excerpt, Problem } from '../../../model/problem.js'
import { checkLimit } from '../../limits.js'
import { localesOf } from '../../phrases/notation.js'
import {
  decimalOrListProblem,
  groupsWithCommas,
  hasDecimalComma,
  numberOrListProblem,
} from '../../phrases/number-list.js'
import type { QuerySource, Reading } from '../query-reader.js'
import { type Scanner, SPACE, type Word } from '../scanner.js'
import { namesValue, takeLongest } from './longest-value.js'
import { typedOption } from './typed-option.js'
import type { KnownOptions } from './typed-scope.js'
import { readTypedValue, type Target } from './typed-value.js'

export const URL_TEXT = /(?:[a-z][a-z\d+.-]*:\/\/|mailto:)(?:[^\s()]|\([^\s()]*\))*/iy
const SINGLE_QUOTED = /['‘][^'‘’]+['’](?![^\s),|&])/y
const BARE = /(?:(?!&&)[^\s(),|])*/y
// A comma may belong to a number or a date. The bound keeps a long list from being read once for each value.
const WITH_COMMAS = /(?:(?!&&)[^\s()|]){0,64}(?![^\s()|&])/y
const BEFORE_LAST_COMMA = /[^\s()|]*(?=,\s)/y
const SEPARATOR = /,|\|(?!\|)/y
// Copied cells have spaces that do not break, as in French numbers and before a currency.
const NEXT_WORD = /\p{Zs}+(?:(?!&&)[^\s()"“„«|,])+,?/uy
const NEXT_NUMBER = /\p{Zs}+(?:(?!&&)[^\s()"“„«|,]|,(?=\d))+,?/uy
// These start another term, so they are no value.
const NEXT_TERM =
  /(AND|OR)(?![^\s()"])|&&|\|\||[-~!]{0,2}[^\s\d():"“„<>=][^\s():]*:(?!\/\/)|[-~]{0,2}\(/y
const OR = / +(or|\|\|?) +/iy
const MAX_WORDS = 12

/** A word in any kind of quotes, a URL, or else what `bare` matches. */
export function typedWord(scanner: Scanner, bare: RegExp): Word {
  const start = scanner.at
  const quoted = scanner.take(SINGLE_QUOTED)
  if (quoted) return { text: quoted.slice(1, -1), quoted: true, span: [start, scanner.at] }
  return scanner.word(scanner.peek(URL_TEXT) ? URL_TEXT : bare)
}

/** The word with one, two or more of the words after it. */
function longerWords(
  scanner: Scanner,
  { quoted, span: [start, end] }: Word,
  next = NEXT_WORD,
): Word[] {
  const words: Word[] = []
  while (!quoted && words.length < MAX_WORDS && scanner.take(next)) {
    const text = scanner.source.slice(start, scanner.at).replace(/,$/, '')
    words.push({ text, quoted: false, span: [start, start + text.length] })
  }
  scanner.at = end
  return words
}

function readLongest(scanner: Scanner, first: Word, target: Target): Reading | Problem {
  const next = target.operator.kind.name === 'number' ? NEXT_NUMBER : NEXT_WORD
  return takeLongest(scanner, [first, ...longerWords(scanner, first, next)], target, readTypedValue)
}

/** `1,500` and `Mar 3, 2026` are one value. `5,8` is two, unless a sign allows only one or the comma marks decimals. */
function holdsCommas(text: string, { column, operator, sign, scope, isInList }: Target): boolean {
  if (operator.kind.name === 'date') return /\d,$/.test(text)
  if (operator.kind.name !== 'number' || !text.includes(',')) return false
  if (sign || text.includes('..')) return true
  if (isInList && !/,0\d\d/.test(text)) return false
  const digits = /\d[\d.,]*/.exec(text)?.[0].replace(/,$/, '') ?? ''
  const locales = localesOf(column, scope)
  const isGrouped =
    /^\d{1,3}(,\d{2,3})*,\d{3}(\.\d+)?$/.test(digits) && locales.some(groupsWithCommas)
  const isDecimal = /^[\d.]+,\d+$/.test(digits) && locales.some(hasDecimalComma)
  return isGrouped || isDecimal
}

function nextWord(scanner: Scanner, target: Target): Word {
  const start = scanner.at
  if (scanner.take(SPACE) && (scanner.peek(NEXT_TERM) || scanner.isAtEnd)) scanner.at = start
  const text = scanner.peek(WITH_COMMAS)
  if (!holdsCommas(text, target)) return typedWord(scanner, BARE)
  // In `1,500, 2,500`, the comma before the space separates.
  const isListed = target.operator.kind.name === 'number' && text.endsWith(',')
  return typedWord(
    scanner,
    isListed && scanner.peek(BEFORE_LAST_COMMA) ? BEFORE_LAST_COMMA : WITH_COMMAS,
  )
}

/** Whether the words at the scanner are a value of the column, and neither a search nor another term. */
export function isValueNext(scanner: Scanner, target: Target): boolean {
  const start = scanner.at
  const { kind } = target.operator
  const word = scanner.word(holdsCommas(scanner.peek(WITH_COMMAS), target) ? WITH_COMMAS : BARE)
  const isBare =
    word.text &&
    !word.quoted &&
    !/^(not$|[-!~](?!\d))/i.test(word.text) &&
    !scanner.peek(/ *[(<>=!]/y)
  const namesColumn = /^\D[^:]*[:：<>=]/.test(word.text)
  // Where the options are not all known, any word would pass for one.
  const { options } = target.scope.knownOptions(target.column)
  const scope = { ...target.scope, knownOptions: () => ({ options, isComplete: true }) }
  const isValue =
    isBare &&
    !namesColumn &&
    kind.name !== 'text' &&
    // Only its loader knows a remote option, and it is asked once the word is taken for one.
    (target.column.loadOptions || namesValue(readLongest(scanner, word, { ...target, scope })))
  scanner.at = start
  return Boolean(isValue)
}

/** Whether the words at the scanner name a known option, as "Not started" may. */
export function isOptionNext(scanner: Scanner, { options }: KnownOptions): boolean {
  const start = scanner.at
  scanner.take(SPACE)
  const names = longerWords(scanner, scanner.word(BARE))
  scanner.at = start
  return names.some(({ text }) => typedOption(text, options) !== undefined)
}

/** In `status:done or todo`, the word after "or" is one more value, and not a search. */
function takeOrBeforeValue(scanner: Scanner, target: Target): boolean {
  const start = scanner.at
  if (!target.sign && scanner.take(OR) && isValueNext(scanner, target)) return true
  scanner.at = start
  return false
}

/** Readings with one operator become one condition, where it can take them all. */
export function merged(readings: Reading[], column: ColumnConfig): Reading[] {
  const result: Reading[] = []
  const byOperator = new Map<unknown, Reading>()
  for (const { operator, values } of readings) {
    const isPoint = operator.arity === 'one' && operator.byShape !== undefined
    const forList = isPoint && findAllowed(column, operator.negative ? 'is none of' : 'is any of')
    const several = forList || (takesSeveral(column, operator) ? operator : undefined)
    const same = several && byOperator.get(several)
    if (same) {
      same.operator = several
      for (const value of values) same.values.push(value)
      continue
    }
    const reading = { operator, values: [...values] }
    byOperator.set(several, reading)
    result.push(reading)
  }
  return result
}

/** Reads `a`, `a,b` or `a|b`: the conditions of which any may hold. */
export function readTypedValues(
  { scanner, limits }: QuerySource,
  target: Target,
): Reading[] | Problem {
  const start = scanner.at
  const readings: Reading[] = []
  let problem: Problem | undefined
  let count = 0
  do {
    count++
    checkLimit(limits, 'values', count)
    const isInList =
      target.isInList || (scanner.source[scanner.at - 1] === ',' && !scanner.peek(SPACE))
    const word = nextWord(scanner, { ...target, isInList })
    // Only the first problem is reported.
    if (problem || !(word.text || word.quoted)) continue
    const isBareNumber = target.operator.kind.name === 'number' && !target.sign && !word.quoted
    const doubt = isBareNumber
      ? (numberOrListProblem(word.text, target.column, target.operator, target.scope) ??
        decimalOrListProblem(word.text, target.scope))
      : undefined
    const reading = doubt ?? readLongest(scanner, word, target)
    if (reading instanceof Problem) problem = reading
    else readings.push(reading)
  } while (scanner.take(SEPARATOR) || takeOrBeforeValue(scanner, target))
  const text = scanner.source.slice(start, scanner.at)
  if (
    target.operator.kind.name === 'number' &&
    readings.length > 1 &&
    /,0\d\d/.test(text) &&
    !/[ |]/.test(text)
  )
    return new Problem('numberNeedsLocale', { value: excerpt(text) })
  return problem ?? (readings.length > 0 ? merged(readings, target.column) : new Problem('noValue'))
}
