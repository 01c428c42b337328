import type { Operator } from '../../columns/column-type.js'
import { typeOf } from '../../columns/column-types.js'
import type { ColumnConfig } from '../../columns/config.js'
import { findOperator } from '../../columns/operators.js'
import { leadingWords } from './leading-words.js'
import type { Vocabulary } from './phrase.js'

/** Every way to write a comparison, for use inside a regular expression. */
export const SIGNS = '<>|[!=]==|[<>!=]=|[<>=≤≥≠]'

const SYMBOLS: Record<string, string | undefined> = {
  '==': '=',
  '===': '=',
  '!==': '!=',
  '≤': '<=',
  '≥': '>=',
  '<>': '!=',
  '≠': '!=',
  over: '>',
  above: '>',
  'more than': '>',
  'at least': '>=',
  since: '>=',
  under: '<',
  below: '<',
  'at most': '<=',
  until: '<=',
}

export function operatorWithSymbol(column: ColumnConfig, sign: string): Operator | undefined {
  const symbol = SYMBOLS[sign] ?? sign
  if (symbol === '!=') return findOperator(column, operatorWithSymbol(column, '=')?.twin)
  return typeOf(column).operators.find((operator) => operator.symbol === symbol)
}

interface OperatorName {
  name: string
  operator: Operator
  /** It is how a token says the operator, and not a word such as "over", which may be meant otherwise. */
  isInFull: boolean
}

function namesOf(column: ColumnConfig, vocabulary: Vocabulary | undefined): OperatorName[] {
  const notWord = vocabulary?.template('not').match(/^\p{L}+(?= )/u)?.[0]
  const byName = typeOf(column).operators.flatMap((operator) => {
    // A token calls a range with one end "is".
    const standsForIs = operator.name === 'is between' && !findOperator(column, 'is')
    const full = [operator, ...(standsForIs ? [{ name: 'is' }] : [])].flatMap((named) => [
      named.name,
      vocabulary?.operatorName(named) ?? named.name,
    ])
    const short = [operator.name.replace(/^is /, ''), operator.name === 'is not' && notWord]
    return [...new Set([...full, ...short])].flatMap((name) =>
      name ? { name, operator, isInFull: full.includes(name) } : [],
    )
  })
  const bySynonym = Object.keys(SYMBOLS).flatMap((name) => {
    const operator = operatorWithSymbol(column, name)
    return operator ? { name, operator, isInFull: false } : []
  })
  return [...byName, ...bySynonym].sort((a, b) => b.name.length - a.name.length)
}

export interface LeadingOperator extends OperatorName {
  /** How much of the text the name takes. */
  length: number
  rest: string
}

/** The ways to take an operator's name off the start of some text, the longest name first. */
export function leadingOperators(
  text: string,
  column: ColumnConfig,
  vocabulary: Vocabulary | undefined,
): LeadingOperator[] {
  if (!/^\p{L}/u.test(text)) return []
  const lengthOf = leadingWords(text)
  return namesOf(column, vocabulary).flatMap((named) => {
    const length = lengthOf(named.name)
    return length > 0 ? { ...named, length, rest: text.slice(length).trim() } : []
  })
}
