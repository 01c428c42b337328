import type { Operator } from '../../columns/column-type.js'
import type { ColumnConfig } from '../../columns/config.js'
import { findOperator, withSignOf } from '../../columns/operators.js'
import { excerpt, Problem } from '../../model/problem.js'
import { plainText } from '../../values/typed/plain-text.js'
import { unknownOperator } from '../read-condition.js'
import { readWindow } from './date-window.js'
import { hasTwoReadings } from './notation.js'
import { leadingOperators, operatorWithSymbol, SIGNS } from './operator-words.js'
import type { Phrase } from './phrase.js'
import { rangeEnds } from './range-ends.js'
import { readValue, type ValueScope } from './read-value.js'

const LEADING_SIGN = new RegExp(`^(${SIGNS}) *(.*)$`, 's')

/** The range operator to use where `operator` is in force: itself, or "between" with its sign. */
function rangeOperator(column: ColumnConfig, operator: Operator): Operator | undefined {
  if (operator.arity === 'range') return operator
  const between = operatorWithSymbol(column, '..')
  if (between?.kind.name !== operator.kind.name) return undefined
  return operator.negative ? findOperator(column, between.twin) : between
}

function readRange(
  text: string,
  column: ColumnConfig,
  operator: Operator,
  isExpected: boolean,
  scope: ValueScope,
): Phrase | Problem | undefined {
  for (const ends of rangeEnds(text, scope.vocabulary, isExpected)) {
    const readEnds = (texts: string[]): (unknown[] | Problem)[] =>
      texts.map((end) => (end ? readValue(end, column, operator, scope) : [null]))
    // In `1-5%` and `5-10k`, the sign at the end is for both. In `500-1k` it is not.
    const suffix = /^[\d.,]+$/.test(ends[0]) && /^[\d.,]+ ?([%kmb])$/i.exec(ends[1])?.[1]
    const shared = suffix ? readEnds([ends[0] + suffix, ends[1]]) : undefined
    const read =
      shared && (suffix === '%' || Number(shared[0]) <= Number(shared[1])) ? shared : readEnds(ends)
    const isEnd = (end: unknown[] | Problem): boolean =>
      end instanceof Problem ? hasTwoReadings(end) : end.length === 1
    if (read.every(isEnd)) return read.find(hasTwoReadings) ?? { operator, values: read.flat() }
  }
  return undefined
}

/** Both ends of "Dec 3 – Jan 5" would be in this year, and then be swapped. */
export function lacksYears({ values: [from, to] }: Phrase, text: string): boolean {
  const isFixed = (end: unknown): end is string => /^\d{4}-\d/.test(`${end}`)
  const isReversed = isFixed(from) && isFixed(to) && from.slice(0, 10) > to && !from.startsWith(to)
  return isReversed && !/\d{4}.+\d{4}/s.test(text)
}

/** The values for an operator. With `mayWiden`, a range gives way to the operator for one. */
function readOperand(
  text: string,
  column: ColumnConfig,
  operator: Operator,
  mayWiden: boolean,
  scope: ValueScope,
): Phrase | Problem {
  if (operator.arity === 'none')
    return text ? new Problem('takesNoValue', { operator: operator.name }) : { values: [] }
  const values = readValue(text, column, operator, scope)
  if (hasTwoReadings(values)) return values
  const range = mayWiden || operator.arity === 'range' ? rangeOperator(column, operator) : undefined
  if (!(values instanceof Problem) && values.length === 1) return { values }
  const phrase =
    range &&
    (values instanceof Problem
      ? readRange(text, column, range, range === operator, scope)
      : { operator: range, values })
  if (phrase instanceof Problem) return phrase
  if (phrase) return lacksYears(phrase, text) ? new Problem('dateNeedsYear') : phrase
  return values instanceof Problem ? values : new Problem('notDay')
}

function readWords(
  text: string,
  column: ColumnConfig,
  current: Operator,
  scope: ValueScope,
): Phrase | Problem {
  const withOperator = (operator: Operator, rest: string): Phrase | Problem => {
    const phrase = readOperand(rest, column, operator, false, scope)
    return phrase instanceof Problem
      ? phrase.with({ value: excerpt(rest) })
      : { operator, ...phrase }
  }
  const [, sign, operand] = LEADING_SIGN.exec(text) ?? []
  if (sign) {
    const operator = operatorWithSymbol(column, sign)
    if (!operator) return unknownOperator(column, sign)
    return operand ? withOperator(operator, operand) : new Problem('noValue')
  }
  const plain = readOperand(text, column, current, true, scope)
  if (!(plain instanceof Problem) || hasTwoReadings(plain)) return plain
  const window = current.kind.name === 'date' ? readWindow(text, column, scope) : undefined
  if (window instanceof Problem) return window
  if (window) return { ...window, operator: withSignOf(column, window.operator!, current) }
  const named = leadingOperators(text, column, scope.vocabulary).map(({ operator, rest }) =>
    withOperator(operator, rest),
  )
  return named.find((phrase) => !(phrase instanceof Problem) || hasTwoReadings(phrase)) ?? plain
}

/**
 * Reads what a person typed for a number, a date or a time: a value, `>10k`, `5..20`, "before Dec 3"
 * or "last 7 days". `current` is the operator that holds unless the text names another.
 */
export function readPhrase(
  typed: string,
  column: ColumnConfig,
  current: Operator,
  scope: ValueScope,
): Phrase | Problem {
  const text = plainText(typed).replace(/\s+/g, ' ')
  const phrase = readWords(text, column, current, scope)
  return phrase instanceof Problem
    ? phrase.with({ column: column.displayName, value: excerpt(typed) })
    : phrase
}
