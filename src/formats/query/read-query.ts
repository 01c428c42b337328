import type { Operator } from '../../columns/column-type.js'
import { typeOf } from '../../columns/column-types.js'
import type { ColumnConfig } from '../../columns/config.js'
import { withLooseNames } from '../../columns/loose-names.js'
import { findOperator } from '../../columns/operators.js'
import type { ReadScope } from '../../columns/read-scope.js'
import { isRelated } from '../../columns/settings.js'
import { SEARCH_ID } from '../../model/filters.js'
import { excerpt, Problem } from '../../model/problem.js'
import { typedContext } from '../../values/typed/typed-context.js'
import type { FilterLimits } from '../limits.js'
import { impliedOperator, unknownOperator } from '../read-condition.js'
import type { ParsedFilters } from '../read-tree.js'
import { shortColumnValue } from './column-values.js'
import { optionNamed } from './option-lookup.js'
import { conditionNode, type QuerySource, type Reading, readInGrammar } from './query-reader.js'
import { relatedTerm, skipBraces } from './related-terms.js'
import { firstWord, storedTerm, type Term } from './stored-terms.js'
import { type Expression, type Grammar, refuseStray } from './syntax.js'

const KEYWORD = /(AND|OR)(?![^\s()"])/y
const PREFIX = /[-~](?=[^\s)])/y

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
  return { operator, values: values.map(({ ref, text }) => ref ?? text) }
}

export interface QueryScope extends ReadScope {
  /** Tried on a value only where the query's own spelling fails: `1.234` is the same everywhere. */
  fallbackLocale?: string
}

function storedGrammar(source: QuerySource, scope: QueryScope): Grammar {
  const { scanner, limits, marked } = source
  const { columns, context, fallbackLocale } = scope

  function withLocale({ operator, values }: Reading): unknown[] {
    if (!fallbackLocale) return values
    const local = typedContext(context, fallbackLocale)
    return values.map((value) => {
      const read = operator.kind.read(value, context)
      const retried = read instanceof Problem ? operator.kind.read(value, local) : value
      return retried instanceof Problem ? value : retried
    })
  }

  function termNode(term: Term, column: ColumnConfig | Problem, isNegated: boolean): object {
    if (column instanceof Problem) return marked(column, term.column!.span)
    const reading = (term.call ? readCall : readShortForm)(term, column)
    if (reading instanceof Problem)
      return marked(reading.with({ column: column.displayName }), term.call?.span ?? term.span)
    const { operator } = reading
    const values = withLocale(reading).map(
      (value) => (typeof value === 'string' && shortColumnValue(value, operator, columns)) || value,
    )
    return conditionNode(column, { operator, values }, isNegated, (node) => marked(node, term.span))
  }

  function expressionOf(term: Term, column: ColumnConfig | Problem): Expression {
    return { kind: 'term', toNode: (isNegated) => termNode(term, column, isNegated) }
  }

  function term(): Expression {
    const first = firstWord(scanner)
    if (!scanner.takeChar(':'))
      return expressionOf({ values: [first], span: first.span }, columns.find(SEARCH_ID))
    const values = (column: ColumnConfig | Problem): Expression =>
      expressionOf(storedTerm(scanner, limits, first), column)
    const column = columns.find(first.text)
    if (column instanceof Problem && skipBraces(source)) {
      return expressionOf({ column: first, values: [], span: first.span }, column)
    }
    if (column instanceof Problem || !isRelated(column)) return values(column)
    return relatedTerm(source, column, first.span[0], {
      columns,
      values,
      inside: (inner, innerColumns) => storedGrammar(inner, { ...scope, columns: innerColumns }),
    })
  }

  return {
    keyword: () => ({ AND: 'and' as const, OR: 'or' as const })[scanner.take(KEYWORD)],
    prefixes() {
      const signs = new Set<string>()
      while (scanner.peek(PREFIX) && !signs.has(scanner.peek(PREFIX)))
        signs.add(scanner.take(PREFIX))
      return { isNegated: signs.has('-'), isDisabled: signs.has('~') }
    },
    term() {
      const expression = term()
      refuseStray(scanner)
      return expression
    },
  }
}

/** Reads query text as links store it. What any text means here must never change. */
export function readQuery(text: string, given: QueryScope, limits: FilterLimits): ParsedFilters {
  const scope = {
    ...given,
    columns: withLooseNames(given.columns),
    context: typedContext(given.context),
  }
  return readInGrammar(text, (source) => storedGrammar(source, scope), scope, limits)
}
