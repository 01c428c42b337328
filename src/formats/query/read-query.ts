import type { Operator } from '../../columns/column-type.js'
import { typeOf } from '../../columns/column-types.js'
import type { ColumnConfig } from '../../columns/config.js'
import { withLooseNames } from '../../columns/loose-names.js'
import { findOperator } from '../../columns/operators.js'
import type { ReadScope } from '../../columns/read-scope.js'
import { SEARCH_ID } from '../../model/filters.js'
import { excerpt, Problem } from '../../model/problem.js'
import { typedContext } from '../../values/typed/typed-context.js'
import type { FilterLimits } from '../limits.js'
import { impliedOperator, unknownOperator } from '../read-condition.js'
import type { ParsedFilters } from '../read-tree.js'
import { optionNamed } from './option-lookup.js'
import { conditionNode, type QuerySource, type Reading, readInGrammar } from './query-reader.js'
import { storedTerm, type Term } from './stored-terms.js'
import { type Grammar, refuseStray } from './syntax.js'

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
  return { operator, values: values.map((value) => value.text) }
}

export interface QueryScope extends ReadScope {
  /** Tried on a value only where the query's own spelling fails: `1.234` is the same everywhere. */
  fallbackLocale?: string
}

/** Reads query text as links store it. What any text means here must never change. */
export function readQuery(text: string, scope: QueryScope, limits: FilterLimits): ParsedFilters {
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

  function termNode(term: Term, isNegated: boolean, { marked }: QuerySource): object {
    const column = columns.find(term.column?.text ?? SEARCH_ID)
    if (column instanceof Problem) return marked(column, term.column!.span)
    const reading = (term.call ? readCall : readShortForm)(term, column)
    if (reading instanceof Problem)
      return marked(reading.with({ column: column.displayName }), term.call?.span ?? term.span)
    const local = { operator: reading.operator, values: withLocale(reading) }
    return conditionNode(column, local, isNegated, (node) => marked(node, term.span))
  }

  function grammar(source: QuerySource): Grammar {
    const { scanner } = source
    return {
      keyword: () => ({ AND: 'and' as const, OR: 'or' as const })[scanner.take(KEYWORD)],
      prefixes() {
        const signs = new Set<string>()
        while (scanner.peek(PREFIX) && !signs.has(scanner.peek(PREFIX)))
          signs.add(scanner.take(PREFIX))
        return { isNegated: signs.has('-'), isDisabled: signs.has('~') }
      },
      term() {
        const term = storedTerm(scanner, limits)
        refuseStray(scanner)
        return { kind: 'term', toNode: (isNegated) => termNode(term, isNegated, source) }
      },
    }
  }

  return readInGrammar(text, grammar, { columns, context, isStrict: scope.isStrict }, limits)
}
