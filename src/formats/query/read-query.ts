import type { Operator } from '../../columns/column-type.js'
import { typeOf } from '../../columns/column-types.js'
import type { ColumnConfig } from '../../columns/config.js'
import { withLooseNames } from '../../columns/loose-names.js'
import { findOperator, fitToCount } from '../../columns/operators.js'
import type { ReadScope } from '../../columns/read-scope.js'
import { type FiltersState, SEARCH_ID } from '../../model/filters.js'
import type { FilterIssue } from '../../model/issue.js'
import { excerpt, Problem } from '../../model/problem.js'
import { nodeAt } from '../../model/tree.js'
import { typedContext } from '../../values/typed/typed-context.js'
import { canonicalState } from '../canonical-state.js'
import { checkSize, checkTree, DEFAULT_LIMITS, type FilterLimits } from '../limits.js'
import { impliedOperator, unknownOperator } from '../read-condition.js'
import type { ParsedFilters } from '../read-tree.js'
import { refusal } from '../refusal.js'
import { optionNamed } from './option-lookup.js'
import { type Expression, parseQuerySyntax, type Span, type Term } from './syntax.js'

interface Reading {
  operator: Operator
  values: unknown[]
}

function readShortForm({ symbol, values }: Term, column: ColumnConfig): Reading | Problem {
  const withSymbol = (sign: string): Operator | undefined =>
    typeOf(column).operators.find((operator) => operator.symbol === sign)
  const texts = values.map((value) => value.text)
  const range = withSymbol('..')
  const isRange = range && !symbol && values.length === 1 && texts[0]!.includes('..')
  if (isRange) return { operator: range, values: texts[0]!.split('..') }
  const operator = symbol
    ? withSymbol(symbol)
    : impliedOperator(column, texts.filter(Boolean).length)
  if (!operator) return unknownOperator(column, symbol)
  // `status:` at the end of a link that was cut off must not pass for "no filter".
  if (values.every((value) => !value.text && !value.quoted)) return new Problem('noValue')
  if (operator.arity === 'none') return unknownOperator(column, texts[0])
  // A comma always separates, but nobody who writes `1,000` means 1 and 0.
  if (operator.kind.name === 'number' && texts.slice(1).some((text) => /^0\d\d/.test(text))) {
    return new Problem('numberNeedsLocale', { value: excerpt(texts.join()) })
  }
  if (operator.kind.name !== 'option') return { operator, values: texts }
  const options = texts.map((text) => optionNamed(text, column.options))
  return options.find((option) => option instanceof Problem) ?? { operator, values: options }
}

function readCall({ call, values }: Term, column: ColumnConfig): Reading | Problem {
  const operator = findOperator(column, call?.text)
  if (!operator) return unknownOperator(column, call?.text)
  return { operator, values: values.map((value) => value.text) }
}

export interface QueryScope extends ReadScope {
  /** Tried on a value only where the query's own spelling fails: `1.234` is the same everywhere. */
  fallbackLocale?: string
}

export function readQuery(text: string, scope: QueryScope, limits: FilterLimits): ParsedFilters {
  const spans = new Map<unknown, Span>()
  const columns = withLooseNames(scope.columns)
  const context = typedContext(scope.context)

  function withLocale({ operator, values }: Reading): unknown[] {
    if (!scope.fallbackLocale) return values
    const local = typedContext(context, scope.fallbackLocale)
    return values.map((value) => {
      const read = operator.kind.read(value, context)
      const retried = read instanceof Problem ? operator.kind.read(value, local) : value
      return retried instanceof Problem ? value : retried
    })
  }

  function marked<TNode>(node: TNode, span: Span): TNode {
    spans.set(node, span)
    return node
  }

  function termNode(term: Term, negated: boolean): object {
    const column = columns.find(term.column?.text ?? SEARCH_ID)
    if (column instanceof Problem) return marked(column, term.column!.span)
    const reading = (term.call ? readCall : readShortForm)(term, column)
    if (reading instanceof Problem) {
      return marked(reading.with({ column: column.displayName }), term.call?.span ?? term.span)
    }
    const { operator } = reading
    const twin = negated ? findOperator(column, operator.twin) : undefined
    const chosen = twin ?? operator
    if (!fitToCount(column, chosen, 0))
      return marked(unknownOperator(column, chosen.json), term.span)
    const condition = marked(
      { columnId: column.id, operator: chosen.name, values: withLocale(reading) },
      term.span,
    )
    return negated && !twin ? { not: condition } : condition
  }

  function nodeOf(expression: Expression): object {
    if (expression.kind === 'term') return termNode(expression, false)
    if ('members' in expression) return { [expression.kind]: expression.members.map(nodeOf) }
    const { kind, body } = expression
    if (kind === 'negate')
      return body.kind === 'term' ? termNode(body, true) : { not: nodeOf(body) }
    const node = nodeOf(body)
    return kind === 'disable' ? Object.assign(node, { disabled: true }) : node
  }

  const query = parseQuerySyntax(text, limits)
  const members = (query?.kind === 'and' ? query.members : query ? [query] : []).map(nodeOf)
  const isLoneGroup = query?.kind === 'brackets' && query.body.kind === 'brackets'
  const nodes = isLoneGroup ? [{ and: members }] : members
  checkTree(nodes, { columns, context }, limits)
  const { filters, issues } = canonicalState(nodes, { columns, context })
  const withSpan = (issue: FilterIssue): FilterIssue => ({
    ...issue,
    span: spans.get(nodeAt(nodes as FiltersState, issue.path)),
  })
  return { filters, issues: issues.map(withSpan) }
}

/** For text from a person, which may be too long or not a query at all. */
export function readQueryText(text: string, scope: QueryScope): ParsedFilters {
  try {
    checkSize(text, DEFAULT_LIMITS)
    return readQuery(text, scope, DEFAULT_LIMITS)
  } catch (error) {
    return refusal(error)
  }
}
