import type { Operator } from '../../../columns/column-type.js'
import type { ColumnConfig } from '../../../columns/config.js'
import { findOperator, withSignOf } from '../../../columns/operators.js'
import type { VariableValue } from '../../../model/filters.js'
import { excerpt, Problem } from '../../../model/problem.js'
import { isColumnValue } from '../../../model/refs.js'
import { foldText, isBlank } from '../../../values/fold.js'
import { operatorWithSymbol } from '../../phrases/operator-words.js'
import { templateIn } from '../../phrases/phrase.js'
import { readPhrase } from '../../phrases/read-phrase.js'
import { shortColumnValue } from '../column-values.js'
import type { Reading } from '../query-reader.js'
import type { Word } from '../scanner.js'
import { optionsLike, typedOption, unknownOption } from './typed-option.js'
import type { QueryWords, TypedScope } from './typed-scope.js'

/** What a value is read for. */
export interface Target {
  column: ColumnConfig
  operator: Operator
  /** The sign that named the operator, if one did. */
  sign?: string
  /** It stands in brackets or after a comma, where a comma separates. */
  isInList?: boolean
  scope: TypedScope
}

const EMPTY_WORDS = /^(none|empty|null|blank)$/i

export function appWord(text: string, words: QueryWords = {}): QueryWords[string] {
  const key = Object.keys(words).find((word) => foldText(word) === foldText(text))
  return key === undefined ? undefined : words[key]
}

/** What `@me` stands for: the value that is the app's word for it, or else the variable of that name. */
export function valueMeant(
  text: string,
  { words, context }: TypedScope,
): string | VariableValue | undefined {
  const meant = appWord(text, words)
  if (typeof meant === 'string') return meant
  const variable = Object.keys(context.variables ?? {}).find(
    (name) => foldText(`@${name}`) === foldText(text),
  )
  return variable === undefined ? undefined : { variable }
}

/** `me`, in English or as a token says it, where the app has such a variable. */
function saysMe(text: string, scope: TypedScope): boolean {
  const isWord = ['me', foldText(templateIn(scope, 'me'))].includes(foldText(text))
  return isWord && Object.hasOwn(scope.context.variables ?? {}, 'me')
}

export function emptiness({ column, operator }: Target, isEmpty: boolean): Reading {
  const name = isEmpty === Boolean(operator.negative) ? 'is not empty' : 'is empty'
  return { operator: findOperator(column, name)!, values: [] }
}

const likeOf = (text: string): string => text.replace(/[\\%_]/g, '\\$&').replace(/\*+/g, '%')

/** `foo*`, `*foo`, `*foo*` and `f*o`. */
function withWildcards(text: string, { column, operator }: Target): Reading | undefined {
  const inner = text.replace(/\*+/g, '*').replace(/^\*|\*$/g, '')
  const [isOpenStart, isOpenEnd] = [text.startsWith('*'), text.endsWith('*')]
  const plain = isOpenStart && isOpenEnd ? 'contains' : isOpenStart ? 'ends with' : 'starts with'
  const positive = findOperator(column, inner.includes('*') ? 'is like' : plain)
  const chosen = operator.negative ? findOperator(column, positive?.twin) : positive
  return chosen && { operator: chosen, values: [inner.includes('*') ? likeOf(text) : inner] }
}

function readText({ text, quoted }: Word, target: Target): Reading {
  const hasWildcards = !quoted && text.includes('*') && /[^*]/.test(text) && !text.includes('://')
  return (
    (hasWildcards && withWildcards(text, target)) || { operator: target.operator, values: [text] }
  )
}

function readOption({ text, quoted }: Word, target: Target, longer: string[]): Reading | Problem {
  const { column, operator, scope } = target
  const { options, isComplete } = scope.knownOptions(column)
  const value = typedOption(text, options)
  if (value instanceof Problem) return value
  // Cells that hold `""` are empty, so an option with that value stands for them.
  if (value !== undefined)
    return isBlank(value) ? emptiness(target, true) : { operator, values: [value] }
  if (!quoted && EMPTY_WORDS.test(text)) return emptiness(target, true)
  if (!quoted && saysMe(text, scope)) return { operator, values: [{ variable: 'me' }] }
  const isPattern = !quoted && text.includes('*')
  const fitting = isPattern && !column.loadOptions ? optionsLike(likeOf(text), options) : []
  if (fitting.length > 0) return { operator, values: fitting }
  const couldBeValue = !isComplete && !isPattern && (quoted || !text.startsWith('@'))
  return couldBeValue
    ? { operator, values: [text] }
    : unknownOption([text, ...longer], options).with({ columnId: column.id })
}

function readQuantity({ text, quoted }: Word, target: Target): Reading | Problem {
  const { column, operator, sign = '', scope } = target
  if (!quoted && EMPTY_WORDS.test(text) && (!sign || operator.twin)) return emptiness(target, true)
  const phrase = readPhrase(sign + text, column, operator, { ...scope, isInQuery: true })
  if (phrase instanceof Problem) return phrase
  // On a range column, `1..5` is "between", whatever the default operator is.
  const between =
    phrase.operator === operator && !sign ? operatorWithSymbol(column, '..') : undefined
  return { operator: between ?? phrase.operator ?? operator, values: phrase.values }
}

/** `@due`, or a range with such an end. Nothing for any other text. */
function readColumnValues(
  text: string,
  { column, operator, scope }: Target,
): Reading | Problem | undefined {
  const ends = text.split('..').map((end) => shortColumnValue(end, operator, scope.columns) ?? end)
  if (!ends.some(isColumnValue)) return undefined
  const fault = ends.find(
    (end) =>
      typeof end === 'string' && end && operator.kind.read(end, scope.context) instanceof Problem,
  )
  if (fault)
    return (operator.kind.read(fault, scope.context) as Problem).with({ value: excerpt(fault) })
  const between = ends.length > 1 && operatorWithSymbol(column, '..')
  return { operator: between ? withSignOf(column, between, operator) : operator, values: ends }
}

/** Reads one typed value. `longer` has the same with more of the words after it, for suggestions. */
export function readTypedValue(
  word: Word,
  target: Target,
  longer: string[] = [],
): Reading | Problem {
  const { operator, scope, column } = target
  const meant = word.quoted ? undefined : valueMeant(word.text, scope)
  if (meant !== undefined) return { operator, values: [meant] }
  const compared = readColumnValues(word.text, target)
  if (compared) return compared
  if (!word.quoted && word.text === '*' && column.id !== '*') return emptiness(target, false)
  if (operator.arity === 'none')
    return new Problem('takesNoValue', { operator: operator.name, value: excerpt(word.text) })
  if (operator.kind.name === 'text') return readText(word, target)
  return operator.kind.name === 'option'
    ? readOption(word, target, longer)
    : readQuantity(word, target)
}
