import type { Operator } from '../../columns/column-type.js'
import { typeOf } from '../../columns/column-types.js'
import type { ColumnConfig } from '../../columns/config.js'
import { findOperator } from '../../columns/operators.js'
import { fold } from '../../values/fold.js'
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

function namesOf(column: ColumnConfig, vocabulary: Vocabulary | undefined): [string, Operator][] {
  const byName = typeOf(column).operators.flatMap((operator) => {
    const names = [
      vocabulary?.operatorName(operator),
      operator.name,
      operator.name.replace(/^is /, ''),
    ]
    return names.flatMap((name): [string, Operator][] => (name ? [[fold(name), operator]] : []))
  })
  const bySynonym = Object.keys(SYMBOLS).flatMap((word): [string, Operator][] => {
    const operator = operatorWithSymbol(column, word)
    return operator ? [[word, operator]] : []
  })
  return [...byName, ...bySynonym].sort(([a], [b]) => b.length - a.length)
}

/** The ways to take an operator's name off the start of some text, the longest name first. */
export function leadingOperators(
  text: string,
  column: ColumnConfig,
  vocabulary: Vocabulary | undefined,
): { operator: Operator; rest: string }[] {
  if (!/^\p{L}/u.test(text)) return []
  const folded = fold(text)
  return namesOf(column, vocabulary).flatMap(([name, operator]) => {
    // Chinese and Japanese put no space after a word.
    const endsWord = !/[a-z]$/.test(name) || !/[a-z]/.test(folded[name.length] ?? '')
    if (!folded.startsWith(name) || !endsWord) return []
    // Folding may have changed the length.
    let end = 1
    while (end < text.length && fold(text.slice(0, end + 1)).length <= name.length) end++
    return { operator, rest: text.slice(end).trim() }
  })
}
