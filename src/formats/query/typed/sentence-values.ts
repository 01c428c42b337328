/** Reads the values of a condition that is said in words: `Done, To do or Empty`. */
import { findOperator } from '../../../columns/operators.js'
import { excerpt, Problem } from '../../../model/problem.js'
import { fold } from '../../../values/fold.js'
import { checkLimit } from '../../limits.js'
import { templateIn } from '../../phrases/phrase.js'
import { readPhrase } from '../../phrases/read-phrase.js'
import type { QuerySource, Reading } from '../query-reader.js'
import { Scanner, SPACE, type Word } from '../scanner.js'
import { joiningWords } from './joining-words.js'
import { awaitsLoader, takeLongest } from './longest-value.js'
import { readRefs } from './refs-in-words.js'
import { columnsAt, isConditionNext } from './sentence-head.js'
import { typedOption } from './typed-option.js'
import type { TypedScope } from './typed-scope.js'
import { emptiness, readTypedValue, type Target, valueMeant } from './typed-value.js'
import { merged, typedWord } from './typed-values.js'

// A range of two moments has about this many words and commas.
const MAX_WORDS = 20
const MAX_LENGTH = 200
const QUOTE = /["“„«'‘]/y
const END_OF_TEXT = /\s*(?:$|\)|&&|\|\||(?:and|or) |[-~!]?[^\s:]+:\S)/iy

/** The text from the scanner to each place where a value could end, the shortest first. */
export function wordsAhead(scanner: Scanner, boundary: RegExp): Word[] {
  const { source, at } = scanner
  const words: Word[] = []
  const last = Math.min(source.length, at + MAX_LENGTH)
  for (let end = at + 1; end <= last && words.length < MAX_WORDS; end++) {
    if (!/[\s,]/.test(source[end - 1]!) && scanner.isAt(boundary, end))
      words.push({ text: source.slice(at, end), quoted: false, span: [at, end] })
  }
  return words
}

function takeQuoted(scanner: Scanner, { scope }: Target): Word | undefined {
  const start = scanner.at
  const { quoted } = joiningWords(scope)
  quoted.lastIndex = start
  // A token escapes nothing.
  const [whole, text] = quoted.exec(scanner.source) ?? []
  if (whole) {
    scanner.at += whole.length
    return { text: text!, quoted: true, span: [start, scanner.at] }
  }
  const word = scanner.peek(QUOTE) ? typedWord(scanner, SPACE) : undefined
  return word?.quoted ? word : undefined
}

/** Whether another condition starts at `end`, perhaps after "and" or "or". */
function isConditionAfter({ source }: Scanner, end: number, scope: TypedScope): boolean {
  const { and, or } = joiningWords(scope)
  const ahead = new Scanner(source)
  ahead.at = end
  ahead.take(SPACE)
  const keyword = ahead.take(and) || ahead.take(or) || ahead.take(/(and|or) /iy)
  ahead.take(SPACE)
  return (keyword !== '' && ahead.isAt(/\(/y)) || isConditionNext(ahead, scope)
}

/** Text with no quotes goes on until something else begins. */
function takeBareText(scanner: Scanner, words: Word[], { scope, operator }: Target): Reading {
  const isLast = ({ span: [, end] }: Word): boolean =>
    scanner.isAt(END_OF_TEXT, end) || scanner.isAt(joiningWords(scope).off, end)
  const { text, span } = words.find(isLast) ?? words.at(-1)!
  scanner.at = span[1]
  return { operator, values: [text] }
}

function readOptionName(word: Word, target: Target, longer?: string[]): Reading | Problem {
  const { options } = target.scope.knownOptions(target.column)
  // A token shows labels, and one of them may be another option's value.
  const labelled = options.filter(({ label }) => label === word.text)
  if (labelled.length === 1 && labelled[0]!.value.trim())
    return { operator: target.operator, values: [labelled[0]!.value] }
  const saysEmpty = fold(word.text) === fold(templateIn(target.scope, 'empty'))
  return saysEmpty && typedOption(word.text, options) === undefined
    ? emptiness(target, true)
    : readTypedValue(word, target, longer)
}

/** The text may name another operator, as in "is last 7 days", but none that undoes the one before it. */
function readOperand({ text }: Word, { column, operator, scope }: Target): Reading | Problem {
  const meant = valueMeant(text, scope)
  if (meant !== undefined) return { operator, values: [meant] }
  const phrase = readPhrase(text, column, operator, { ...scope, isInQuery: true })
  if (phrase instanceof Problem) return phrase
  const named = phrase.operator ?? operator
  const fits =
    named === operator ||
    operator === findOperator(column, 'is') ||
    (operator === findOperator(column, 'is not') && named.negative)
  if (fits) return { operator: named, values: phrase.values }
  const reason = operator.kind.name === 'number' ? 'notNumber' : 'notDate'
  return new Problem(reason, { value: excerpt(text) })
}

function takeValue(scanner: Scanner, target: Target, mayBeBareText: boolean): Reading | Problem {
  const { operator, scope } = target
  const kind = operator.kind.name
  const quoted = takeQuoted(scanner, target)
  if (quoted && kind === 'text') return { operator, values: [quoted.text] }
  const read = kind === 'option' ? readOptionName : readOperand
  const ahead = quoted ? [quoted] : wordsAhead(scanner, joiningWords(scope).boundary)
  const last = ahead.findIndex(({ span }) => isConditionAfter(scanner, span[1], scope))
  const words = last < 0 ? ahead : ahead.slice(0, last + 1)
  if (words.length === 0 || (!quoted && scanner.isAt(/\)/y))) return new Problem('noValue')
  for (const { text, span } of quoted ? [] : ahead.toReversed()) {
    const reading = readRefs(text, target)
    if (!reading) continue
    scanner.at = span[1]
    return reading
  }
  const meant = kind === 'text' ? valueMeant(words[0]!.text, scope) : undefined
  if (meant !== undefined) {
    scanner.at = words[0]!.span[1]
    return { operator, values: [meant] }
  }
  if (kind !== 'text') return takeLongest(scanner, words, target, read)
  return mayBeBareText ? takeBareText(scanner, words, target) : new Problem('noValue')
}

/** Where the options are not all known, any word would pass for one. */
export function withKnownOnly(target: Target): Target {
  const known = { ...target.scope.knownOptions(target.column), isComplete: true }
  return { ...target, scope: { ...target.scope, knownOptions: () => known } }
}

/** Takes the next value of a list, if there is one. After a comma there must be. */
function takeNextValue(scanner: Scanner, target: Target): Reading | Problem | undefined {
  const { operator, scope } = target
  const { and, or, comma, orInList, andInList } = joiningWords(scope)
  const start = scanner.at
  // In `include bug and ui`, both must hold, and so they are two conditions.
  const listsWithAnd =
    operator.negative || operator.arity === 'list' || / (of|all|exactly)$/.test(operator.name)
  // In Chinese and Japanese, "and" starts with a comma.
  if (scanner.isAt(and)) return undefined
  const word = scanner.take(orInList) || (listsWithAnd && scanner.take(andInList))
  if (!word && !scanner.take(comma)) return undefined
  const valueStart = scanner.at
  const isCondition = isConditionNext(scanner, scope)
  const next = isCondition
    ? undefined
    : takeValue(scanner, word ? withKnownOnly(target) : target, false)
  if (next && (!(next instanceof Problem) || awaitsLoader(next))) return next
  const end = scanner.at
  scanner.at = valueStart
  const joinsConditions =
    word ||
    scanner.isAtEnd ||
    columnsAt(scanner, scope).length > 0 ||
    [or, andInList].some((pattern) => scanner.isAt(pattern, start))
  scanner.at = joinsConditions ? start : end
  return joinsConditions ? undefined : next
}

export function takeSentenceValues(
  { scanner, limits }: QuerySource,
  target: Target,
  mayBeBareText: boolean,
): Reading[] | Problem {
  const { column, operator } = target
  if (operator.arity === 'none') return [{ operator, values: [] }]
  scanner.take(SPACE)
  const isComparison = /[<>]/.test(operator.symbol ?? '')
  const readings: Reading[] = []
  let next: Reading | Problem | undefined = takeValue(scanner, target, mayBeBareText)
  while (next) {
    if (next instanceof Problem) return next
    checkLimit(limits, 'values', readings.push(next))
    next = isComparison ? undefined : takeNextValue(scanner, target)
  }
  return operator.arity === 'list'
    ? [{ operator, values: readings.flatMap(({ values }) => values) }]
    : merged(readings, column)
}
