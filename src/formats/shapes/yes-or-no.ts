import type { ColumnConfig } from '../../columns/config.js'
import { findOperator } from '../../columns/operators.js'
import { booleanValue } from '../../columns/value-kinds.js'
import type { Problem } from '../../model/problem.js'
import type { ResolvedContext } from '../../values/context.js'
import { isFalse, takesNoValue } from '../read-condition.js'
import { type ForeignCondition, truthNamed } from './condition.js'
import { operatorMeant } from './operator-names.js'

/**
 * Some tools answer an operator that needs no value, as in `is_null: false`. Others leave the last
 * operator's value behind. Gives the opposite condition for a clear "no", a problem for a value
 * that could be either, and otherwise nothing.
 */
export function answeredNo(
  name: string,
  given: unknown,
  column: ColumnConfig,
  context: ResolvedContext,
): ForeignCondition | Problem | undefined {
  const truth = truthNamed(name, column)
  const operator = operatorMeant(column, truth === undefined ? name : 'is', 0)
  if (!operator || (truth === undefined && operator.arity !== 'none')) return undefined
  const answer = [given].flat().find((value) => booleanValue.read(value, context) === false)
  if (answer === undefined) return undefined
  const opposite = findOperator(column, operator.twin)
  const couldBeLeftOver = !isFalse(answer) || (column.type === 'boolean' && Array.isArray(given))
  if (couldBeLeftOver || !opposite) return takesNoValue(column, { ...operator, name }, answer)
  return { operator: opposite.name, values: truth === undefined ? [] : [truth] }
}
