import type { ColumnConfig } from '../columns/config.js'
import { type ReadScope, scopeOf } from '../columns/read-scope.js'
import { isPlainObject } from '../model/fields.js'
import { type FiltersState, SEARCH_ID } from '../model/filters.js'
import { kindOf } from '../model/node-kind.js'
import { joined, type Outcome } from '../model/outcome.js'
import { childrenOf } from '../model/tree.js'
import type { FilterContext } from '../values/context.js'
import { type Clause, clauseOf, expressionError } from './clause.js'
import { saidWithOperators } from './conditions.js'
import { checkColumnCase } from './own-case.js'
import { negated, outcomeOf } from './to-nodes.js'
import type { Expression } from './types.js'

function outcomeFor(clause: Clause, scope: ReadScope): Outcome {
  if (clause.kind !== 'test') {
    const outcomes = clause.clauses.map((member) => outcomeFor(member, scope))
    return clause.kind === 'not' ? negated(outcomes[0]!, scope) : joined(clause.kind, outcomes)
  }
  const { path, operator, operand } = clause
  const comparesFields = isPlainObject(operand) && '$path' in operand
  const refusal = (): Error =>
    expressionError(path, `the filter UI cannot express ${comparesFields ? '$path' : operator}.`)
  if (operator === 'predicate' || comparesFields) throw refusal()
  const column = scope.columns.get(operator === 'search' ? SEARCH_ID : path.join('.'))
  const said = saidWithOperators(clause, column)
  if (!said) throw refusal()
  checkColumnCase(clause, column, scope.columns.list)
  return outcomeOf(said, clause, column, scope)
}

/**
 * Turns an expression into filter state, such as typed `defaultFilters`. Its paths are column ids,
 * and each condition then has its column's meaning. It throws for what the UI cannot express.
 */
export function toFilters<TRow>(
  expression: NoInfer<Expression<TRow>>,
  columns: readonly ColumnConfig<TRow>[],
  context?: FilterContext,
): FiltersState {
  const clause = clauseOf(expression)
  const outcome = clause ? outcomeFor(clause, scopeOf(columns, context)) : true
  if (outcome === false)
    throw expressionError(
      [],
      'the filter UI cannot express a filter that nothing matches, such as an empty $in.',
    )
  return outcome === true ? [] : kindOf(outcome) === 'and' ? childrenOf(outcome) : [outcome]
}
