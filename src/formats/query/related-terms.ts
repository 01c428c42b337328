/**
 * What follows a related column's colon, in both grammars: `{…}`, `every{…}`, `count{…}:>5` or
 * `sum(total){…}:>1000`. On any other column, a brace is text.
 */
import type { ColumnSet } from '../../columns/column-set.js'
import type { ColumnConfig } from '../../columns/config.js'
import { MEASURED_TYPES, measureColumn } from '../../columns/measure.js'
import { findOperator } from '../../columns/operators.js'
import { Problem } from '../../model/problem.js'
import { impliedOperator, unknownOperator } from '../read-condition.js'
import { withKeys } from '../with-keys.js'
import { conditionNode, nodeOf, nodesOf, type QuerySource } from './query-reader.js'
import { QuerySyntaxError, Scanner } from './scanner.js'
import { callArguments } from './stored-terms.js'
import { type Expression, type Grammar, parseQuerySyntax } from './syntax.js'

const NAME = /[a-z_]*/iy
const BEFORE_BRACE = /[a-z_]*(\([^\s(){}]*\))?(?=\{)/iy
const AFTER_BRACE = /[^\s()]*(\((?:[^()]|\([^()]*\))*\))?/y
const QUOTED_OR_BRACE = /"(?:[^"\\]|\\[\s\S])*"?|[{}]/g

/** What a grammar does for a related term. */
export interface RelatedGrammar {
  columns: ColumnSet
  /** The same grammar, for the text in braces. */
  inside(source: QuerySource, columns: ColumnSet): Grammar
  /** Reads what follows a colon, as the values of a column. */
  values(column: ColumnConfig): Expression
}

function closingBrace(text: string, open: number): number | undefined {
  let depth = 0
  QUOTED_OR_BRACE.lastIndex = open
  for (let found = QUOTED_OR_BRACE.exec(text); found; found = QUOTED_OR_BRACE.exec(text)) {
    if (found[0] === '{') depth++
    if (found[0] === '}' && --depth === 0) return found.index
  }
  return undefined
}

/**
 * Passes over the braces of a column that is unknown. It may be a related one that has gone, whose
 * conditions must not be taken for the outer row's.
 */
export function skipBraces({ scanner, seen }: QuerySource): boolean {
  const open = scanner.at + scanner.peek(BEFORE_BRACE).length
  if (scanner.source[open] !== '{' || seen.hasOpenBrace) return false
  const close = closingBrace(scanner.source, open)
  if (close === undefined) {
    // Each search for the end would read all the rest.
    seen.hasOpenBrace = true
    return false
  }
  scanner.at = close + 1
  scanner.take(AFTER_BRACE)
  return true
}

function takeWhere(source: QuerySource, column: ColumnConfig, grammar: RelatedGrammar): object[] {
  const { scanner, limits, seen } = source
  const open = scanner.at
  if (!scanner.takeChar('{')) return []
  const close = closingBrace(scanner.source, open)
  if (close === undefined) throw new QuerySyntaxError('openBracket', [open, scanner.source.length])
  // To this scanner the text ends at the brace, so no value can run past it.
  const inner = new Scanner(scanner.source.slice(0, close))
  inner.at = open + 1
  scanner.at = close + 1
  const inside = grammar.inside({ ...source, scanner: inner }, grammar.columns.inside(column))
  return nodesOf(parseQuerySyntax(inner, inside, limits, seen))
}

/** `start` is where the term began. */
export function relatedTerm(
  source: QuerySource,
  column: ColumnConfig,
  start: number,
  grammar: RelatedGrammar,
): Expression {
  const { scanner, limits, marked } = source
  const afterColon = scanner.at
  const name = scanner.take(NAME).toLowerCase()
  const of = name && scanner.peek(/\(/y) ? callArguments(scanner, limits) : []
  const where = takeWhere(source, column, grammar)
  const isBare = scanner.at === afterColon
  const keys = { of: of.map(({ text }) => text).join() || undefined, where }
  const term = (toNode: (isNegated: boolean) => object): Expression => {
    const end = scanner.at
    return { kind: 'term', toNode: (isNegated) => marked(toNode(isNegated), [start, end]) }
  }

  if (!Object.hasOwn(MEASURED_TYPES, name)) {
    const operator = name ? findOperator(column, name) : impliedOperator(column, 0)
    if (operator && !isBare) {
      const reading = { operator, values: [] }
      const mark = (node: object): object => marked(node, [start, scanner.at])
      return term((isNegated) => withKeys(conditionNode(column, reading, isNegated, mark), keys))
    }
    const rest = name + scanner.take(AFTER_BRACE)
    const noValue = new Problem('noValue', { column: column.displayName })
    return term(() => (rest ? unknownOperator(column, rest) : noValue))
  }

  const measured = measureColumn(column, { aggregate: name, of: keys.of }, grammar.columns)
  const isFaulty = measured instanceof Problem
  scanner.takeChar(':')
  const body = grammar.values(isFaulty ? { ...column, type: 'text' } : measured)
  return term((isNegated) => {
    if (isFaulty) return measured
    const node = nodeOf(isNegated ? { kind: 'negate', body } : body)
    return withKeys(node, { ...keys, aggregate: name })
  })
}
