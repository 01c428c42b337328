import { columnsAlong } from '../columns/column-path.js'
import type { ColumnConfig } from '../columns/config.js'
import { type ReadScope, scopeInside, scopeOf } from '../columns/read-scope.js'
import { isRelated } from '../columns/settings.js'
import { type FiltersState, SEARCH_ID } from '../model/filters.js'
import { kindOf } from '../model/node-kind.js'
import { joined, type Outcome } from '../model/outcome.js'
import { childrenOf } from '../model/tree.js'
import type { FilterContext } from '../values/context.js'
import { isBlank } from '../values/fold.js'
import {
  type Clause,
  COMPARE_LISTS,
  clauseOf,
  expressionError,
  isPathOperand,
  positiveOf,
  type Test,
} from './clause.js'
import { countBounds, saidWithOperators } from './conditions.js'
import { checkColumnCase } from './own-case.js'
import { negated, outcomeOf } from './to-nodes.js'
import type { Expression } from './types.js'

function refusal({ path }: Test, what: string): Error {
  return expressionError(path, `the filter UI cannot express ${what}.`)
}

/** The test with another field as a column value. */
function withColumnValue(test: Test): Test {
  const { operator, operand } = test
  if (!isPathOperand(operand)) return test
  const value = { column: operand.$path }
  return { ...test, operand: COMPARE_LISTS.includes(operator) ? [value] : value }
}

function onColumn(test: Test, column: ColumnConfig, scope: ReadScope): Outcome {
  const said = saidWithOperators(withColumnValue(test), column)
  if (!said) throw refusal(test, test.operator)
  checkColumnCase(test, column, scope.columns.list)
  return outcomeOf(said, test, column, scope)
}

function onRelated(test: Test, { id, type }: ColumnConfig): Outcome {
  const related = { columnId: id, type, values: [], where: [] }
  if (test.operator === '$exists') return { ...related, operator: 'has one where' }
  if (test.operator !== '$size') throw refusal(test, `${test.operator} on related rows`)
  const [min, max] = countBounds(test)
  if (max < Math.max(min, 0)) return false
  const values = [Math.max(min, 0), max < Infinity ? max : null]
  return { ...related, aggregate: 'count', operator: 'is between', values }
}

/** As in `filter`, a list on the way passes if any of its rows does. */
function along(test: Test, [column, ...rest]: ColumnConfig[], scope: ReadScope): Outcome {
  const { id, type } = column!
  if (rest.length === 0)
    return isRelated(column!) ? onRelated(test, column!) : onColumn(test, column!, scope)
  // A `$path` starts from the outer row, and a row that is missing passes for an empty cell.
  if (isPathOperand(test.operand)) throw refusal(test, '$path inside related rows')
  if ([test.operand].flat().some(isBlank))
    throw refusal(test, 'null inside related rows. Use $exists')
  const inner = along(test, rest, scopeInside(scope, id))
  if (inner === false) return false
  return {
    columnId: id,
    type,
    operator: 'has one where',
    values: [],
    where: inner === true ? [] : [inner],
  }
}

function testOutcome(test: Test, scope: ReadScope): Outcome {
  const { path, operator } = test
  if (operator === 'predicate') throw refusal(test, operator)
  const columns = columnsAlong(operator === 'search' ? SEARCH_ID : path.join('.'), scope.columns)
  const positive = isRelated(columns[0]!) && positiveOf(test)
  return positive ? negated(along(positive, columns, scope), scope) : along(test, columns, scope)
}

function outcomeFor(clause: Clause, scope: ReadScope): Outcome {
  if (clause.kind === 'test') return testOutcome(clause, scope)
  const outcomes = clause.clauses.map((member) => outcomeFor(member, scope))
  return clause.kind === 'not' ? negated(outcomes[0]!, scope) : joined(clause.kind, outcomes)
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
