import { searchColumn } from '../../../columns/column-set.js'
import type { ColumnConfig } from '../../../columns/config.js'
import { isSpacedLetter, leadingWords } from '../../phrases/leading-words.js'
import { type LeadingOperator, leadingOperators } from '../../phrases/operator-words.js'
import { templateIn } from '../../phrases/phrase.js'
import type { Scanner } from '../scanner.js'
import { joiningWords } from './joining-words.js'
import { BEFORE_VALUES } from './term-head.js'
import type { TypedScope } from './typed-scope.js'

// Enough for a name.
const AHEAD = 120

export interface NamedColumn {
  column: ColumnConfig
  /** Where its name ends. */
  end: number
}

/** The columns whose name or id stands at the scanner, the longest name first. A name that two have is neither's. */
export function columnsAt({ source, at }: Scanner, scope: TypedScope): NamedColumn[] {
  const lengthOf = leadingWords(source.slice(at, at + AHEAD))
  const named = scope.columns.list.flatMap((column) =>
    [...new Set([column.displayName, column.id])].flatMap((name) => {
      const length = lengthOf(name)
      return length > 0 && scope.columns.find(name) === column ? { column, end: at + length } : []
    }),
  )
  const length = lengthOf(templateIn(scope, 'anyText'))
  const search = length > 0 ? [{ column: searchColumn, end: at + length }] : []
  return [...named, ...search].sort((a, b) => b.end - a.end)
}

export type SentenceHead = NamedColumn & LeadingOperator

/** Each way to see a column's name and then an operator's at the scanner. `end` is after both. */
export function sentenceHeads(scanner: Scanner, scope: TypedScope): SentenceHead[] {
  const { source } = scanner
  const { afterColumn, boundary } = joiningWords(scope)
  return columnsAt(scanner, scope).flatMap(({ column, end: nameEnd }) => {
    const gap = [afterColumn, /\s+/y].find((pattern) => scanner.isAt(pattern, nameEnd))
    const start = gap?.lastIndex ?? nameEnd
    return leadingOperators(source.slice(start, start + AHEAD), column, scope.vocabulary)
      .map((named) => ({ ...named, column, end: start + named.length }))
      .filter(({ end }) => !isSpacedLetter(source[end - 1]) || scanner.isAt(boundary, end))
  })
}

/** Whether a condition on a column starts at the scanner, in words or with a sign. */
export function isConditionNext(scanner: Scanner, scope: TypedScope): boolean {
  return (
    columnsAt(scanner, scope).some(({ end }) => scanner.isAt(BEFORE_VALUES, end)) ||
    sentenceHeads(scanner, scope).length > 0
  )
}
