import type { Operator } from '../../columns/column-type.js'
import type { ColumnConfig } from '../../columns/config.js'
import { findAllowed, findOperator, fitToCount } from '../../columns/operators.js'
import type { ReadScope } from '../../columns/read-scope.js'
import type { FiltersState } from '../../model/filters.js'
import type { FilterIssue } from '../../model/issue.js'
import { nodeAt } from '../../model/tree.js'
import { canonicalState } from '../canonical-state.js'
import { checkTree, type FilterLimits } from '../limits.js'
import { unknownOperator } from '../read-condition.js'
import type { ParsedFilters } from '../read-tree.js'
import { Scanner, type Span } from './scanner.js'
import { type Expression, type Grammar, parseQuerySyntax } from './syntax.js'

export interface Reading {
  operator: Operator
  values: unknown[]
}

/** What a grammar works with. */
export interface QuerySource {
  scanner: Scanner
  limits: FilterLimits
  /** What has been met so far, at any depth. */
  seen: { terms: number; hasOpenBrace: boolean }
  /** Notes where a node or a problem came from, for its issue. */
  marked<TNode>(node: TNode, span: Span): TNode
}

/** A negated condition has its operator's twin, if there is one. */
export function conditionNode(
  column: ColumnConfig,
  { operator, values }: Reading,
  isNegated: boolean,
  mark: (node: object) => object,
): object {
  const named = isNegated ? findOperator(column, operator.twin) : undefined
  // Version 1 links negate `in_last` and `in_next` also on columns that do not list their twins.
  const keepsNot = named?.kind.name === 'duration' && !findAllowed(column, named.name)
  const twin = keepsNot ? undefined : named
  const chosen = twin ?? operator
  if (!fitToCount(column, chosen, 0)) return mark(unknownOperator(column, chosen.json))
  const condition = mark({ columnId: column.id, operator: chosen.name, values })
  return isNegated && !twin ? { not: condition } : condition
}

export function nodeOf(expression: Expression): object {
  if (expression.kind === 'term') return expression.toNode(false)
  if ('members' in expression) return { [expression.kind]: expression.members.map(nodeOf) }
  const { kind, body } = expression
  if (kind === 'negate') return body.kind === 'term' ? body.toNode(true) : { not: nodeOf(body) }
  const node = nodeOf(body)
  return kind === 'disable' ? Object.assign(node, { disabled: true }) : node
}

export function nodesOf(query: Expression | undefined): object[] {
  return (query?.kind === 'and' ? query.members : query ? [query] : []).map(nodeOf)
}

/** Reads query text in either grammar. */
export function readInGrammar(
  text: string,
  grammarOf: (source: QuerySource) => Grammar,
  scope: ReadScope,
  limits: FilterLimits,
): ParsedFilters {
  const spans = new Map<unknown, Span>()
  function marked<TNode>(node: TNode, span: Span): TNode {
    spans.set(node, span)
    return node
  }
  const scanner = new Scanner(text)
  const seen = { terms: 0, hasOpenBrace: false }
  const query = parseQuerySyntax(
    scanner,
    grammarOf({ scanner, limits, seen, marked }),
    limits,
    seen,
  )
  const members = nodesOf(query)
  // Only an OR at the top means "match any". One in double brackets, or within a term, is a group.
  const isLoneGroup =
    query?.kind === 'brackets'
      ? query.body.kind === 'brackets'
      : (query?.kind === 'term' || query?.kind === 'negate') && 'or' in members[0]!
  const nodes = isLoneGroup ? [{ and: members }] : members
  checkTree(nodes, scope, limits)
  const { filters, issues } = canonicalState(nodes, scope)
  const withSpan = (issue: FilterIssue): FilterIssue => ({
    ...issue,
    span: spans.get(nodeAt(nodes as FiltersState, issue.path)),
  })
  return { filters, issues: issues.map(withSpan) }
}
