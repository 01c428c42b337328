/** Reads what a token says of related rows: "Orders has one where …", "Company › Name is …", "Sum of Orders › Total is …". */

import type { ColumnConfig } from '../../../columns/config.js'
import { findOperator } from '../../../columns/operators.js'
import { scopeInside } from '../../../columns/read-scope.js'
import { isRelated } from '../../../columns/settings.js'
import { type FilterNode, SEARCH_ID } from '../../../model/filters.js'
import { excerpt, Problem } from '../../../model/problem.js'
import { escapeRegExp } from '../../../values/escape.js'
import { checkLimit } from '../../limits.js'
import { fromPath, someWhere } from '../../one-related-row.js'
import { templateIn } from '../../phrases/phrase.js'
import { readTree } from '../../read-tree.js'
import { withKeys } from '../../with-keys.js'
import { nodeOf, nodesOf, type QuerySource, type Reading } from '../query-reader.js'
import { QuerySyntaxError, Scanner, SPACE } from '../scanner.js'
import { type Expression, type Grammar, parseQuerySyntax } from '../syntax.js'
import { joiningWords, narrowed } from './joining-words.js'
import { takeSentence } from './sentence.js'
import { columnsAt, INSIDE, measuresAt, sentenceHeads } from './sentence-head.js'
import type { TypedScope } from './typed-scope.js'

/** What the typed grammar lends. */
export interface RelatedReader {
  grammarOf(source: QuerySource, scope: TypedScope): Grammar
  termOf(column: ColumnConfig, readings: Reading[] | Problem): Expression
}

const QUOTED_OR_BRACKET = /["“„«「][^"“”»」]*["“”»」]|[()（）]/g

/** Where the bracket closes that the scanner is in, or else the text ends. */
function endOfBracket({ source, at }: Scanner): number {
  let depth = 0
  QUOTED_OR_BRACKET.lastIndex = at
  for (let found = QUOTED_OR_BRACKET.exec(source); found; found = QUOTED_OR_BRACKET.exec(source)) {
    if (narrowed(found[0]) === '(') depth++
    if (narrowed(found[0]) === ')' && --depth < 0) return found.index
  }
  return source.length
}

export function takeRelatedSentence(
  source: QuerySource,
  scope: TypedScope,
  { grammarOf, termOf }: RelatedReader,
): Expression | undefined {
  const { scanner, limits, seen } = source
  const start = scanner.at

  function whereUpTo(end: number, { id }: ColumnConfig): object[] {
    const inner = new Scanner(scanner.source.slice(0, end))
    inner.at = scanner.at
    scanner.at = end
    const grammar = grammarOf({ ...source, scanner: inner }, scopeInside(scope, id))
    return nodesOf(parseQuerySyntax(inner, grammar, limits, seen))
  }

  /** The scanner is after the opening bracket. */
  function whereInBrackets(column: ColumnConfig): object[] {
    const [open, close] = [scanner.at - 1, endOfBracket(scanner)]
    if (close === scanner.source.length) throw new QuerySyntaxError('openBracket', [open, close])
    const where = whereUpTo(close, column)
    scanner.at++
    return where
  }

  /** With no brackets, all the rest is about the related row. */
  function whereInRest(column: ColumnConfig): object[] {
    const rest = scanner.source.slice(scanner.at, endOfBracket(scanner))
    const own = rest.replace(new RegExp(`${joiningWords(scope).off.source}$`), '')
    return whereUpTo(scanner.at + own.length, column)
  }

  function term(
    column: ColumnConfig,
    readings: Reading[] | Problem,
    keys: { where: object[] },
  ): Expression {
    // A word that no column of the related rows explains was more likely meant for the outer one.
    const isSaid = scanner.source.slice(start, scanner.at).includes(templateIn(scope, 'anyText'))
    const stray = isSaid
      ? undefined
      : (keys.where as FilterNode[]).find(({ columnId }) => columnId === SEARCH_ID)
    const problem =
      stray &&
      new Problem('unknownColumn', { column: excerpt(stray.values?.[0]) }, 'unknown-column')
    const body = termOf(column, problem ?? readings)
    return {
      kind: 'term',
      toNode: (isNegated) => withKeys(nodeOf(isNegated ? { kind: 'negate', body } : body), keys),
    }
  }

  const some = (column: ColumnConfig, name = 'some'): Reading[] => [
    { operator: findOperator(column, name)!, values: [] },
  ]

  const [measure] = measuresAt(scanner, scope)
  if (measure) {
    const { column } = measure
    const [, opening = ''] = templateIn(scope, 'where').split(/\{\w+\}/)
    scanner.at = measure.end
    const hasWhere = scanner.take(new RegExp(escapeRegExp(opening).replace('（', '[(（]'), 'iy'))
    const where = hasWhere ? whereInBrackets(column) : []
    const sentence = takeSentence(source, scope, [{ column, end: scanner.at }])
    if (sentence) return term(column, sentence.readings, { ...column.measure, where })
    scanner.at = start
  }

  const named = columnsAt(scanner, scope).find(({ column }) => isRelated(column))
  if (!named) return undefined
  const { column } = named
  scanner.at = named.end
  if (scanner.take(INSIDE)) {
    checkLimit(limits, 'conditions', ++seen.terms)
    const inner = grammarOf(source, scopeInside(scope, column.id)).term(() => {
      throw new QuerySyntaxError('unexpected', [scanner.at, scanner.at + 1], '(')
    })
    const node = nodeOf(inner)
    const { filters, issues } = readTree([node], scopeInside(scope, column.id))
    // A fault is reported when the whole query is read.
    if (issues.length > 0) return term(column, some(column), { where: [node] })
    const { operator, where } = fromPath(someWhere(column.id, filters), scope.columns)
    return term(column, some(column, operator), { where })
  }
  const [head] = sentenceHeads(scanner, scope, [named])
  if (head) {
    scanner.at = head.end
    scanner.take(SPACE)
    const where = scanner.takeChar('(') ? whereInBrackets(column) : whereInRest(column)
    return term(
      column,
      where.length > 0 ? some(column, head.operator.name) : new Problem('noValue'),
      { where },
    )
  }
  // With nothing to pass, a token says that the column is empty, or is not.
  const [emptiness] = sentenceHeads(scanner, scope, [
    { ...named, column: { ...column, type: 'boolean' } },
  ])
  if (emptiness?.operator.arity !== 'none') {
    scanner.at = start
    return undefined
  }
  scanner.at = emptiness.end
  return term(column, some(column, emptiness.operator.negative ? 'some' : 'none'), { where: [] })
}
