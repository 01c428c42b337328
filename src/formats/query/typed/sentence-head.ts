import { searchColumn } from '../../../columns/column-set.js'
import type { ColumnConfig } from '../../../columns/config.js'
import { aggregatesOf, type MeasureColumn, measureColumn } from '../../../columns/measure.js'
import { isRelated } from '../../../columns/settings.js'
import { Problem } from '../../../model/problem.js'
import { fill } from '../../../model/template.js'
import { isSpacedLetter, leadingWords } from '../../phrases/leading-words.js'
import { type LeadingOperator, leadingOperators } from '../../phrases/operator-words.js'
import { templateIn } from '../../phrases/phrase.js'
import type { Scanner } from '../scanner.js'
import { joiningWords } from './joining-words.js'
import { BEFORE_VALUES } from './term-head.js'
import type { TypedScope } from './typed-scope.js'

// Enough for a name.
const AHEAD = 120
/** Between a related column's name and that of one of its own. */
export const INSIDE = / ?› ?/y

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

/** The measures whose name stands at the scanner, such as "Sum of Orders › Total", the longest first. */
export function measuresAt(
  { source, at }: Scanner,
  scope: TypedScope,
): (NamedColumn & { column: MeasureColumn })[] {
  const lengthOf = leadingWords(source.slice(at, at + AHEAD))
  return scope.columns.list
    .filter(isRelated)
    .flatMap((related) =>
      aggregatesOf(related).flatMap((aggregate) => {
        const ids =
          aggregate === 'count'
            ? [undefined]
            : scope.columns.inside(related).list.map(({ id }) => id)
        return ids.flatMap((of) => {
          const column = measureColumn(related, { aggregate, of }, scope.columns)
          if (column instanceof Problem) return []
          const length = lengthOf(
            fill(templateIn(scope, aggregate), { column: column.displayName }),
          )
          return length > 0 ? { column, end: at + length } : []
        })
      }),
    )
    .sort((a, b) => b.end - a.end)
}

export type SentenceHead = NamedColumn & LeadingOperator

/** Each way to see a column's name and then an operator's at the scanner. `end` is after both. */
export function sentenceHeads(
  scanner: Scanner,
  scope: TypedScope,
  named = columnsAt(scanner, scope),
): SentenceHead[] {
  const { source } = scanner
  const { afterColumn, boundary } = joiningWords(scope)
  return named.flatMap(({ column, end: nameEnd }) => {
    const gap = [afterColumn, /\s+/y].find((pattern) => scanner.isAt(pattern, nameEnd))
    const start = gap?.lastIndex ?? nameEnd
    return leadingOperators(source.slice(start, start + AHEAD), column, scope.vocabulary)
      .map((leading) => ({ ...leading, column, end: start + leading.length }))
      .filter(({ end }) => !isSpacedLetter(source[end - 1]) || scanner.isAt(boundary, end))
  })
}

/** Whether a condition on a column starts at the scanner, in words or with a sign. */
export function isConditionNext(scanner: Scanner, scope: TypedScope): boolean {
  return (
    columnsAt(scanner, scope).some(({ end }) => scanner.isAt(BEFORE_VALUES, end)) ||
    sentenceHeads(scanner, scope).length > 0 ||
    columnsAt(scanner, scope).some(({ end }) => scanner.isAt(INSIDE, end)) ||
    measuresAt(scanner, scope).length > 0
  )
}
