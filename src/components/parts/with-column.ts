import type { ColumnConfig, ColumnOption } from '../../columns/config.js'
import { findAllowed, findOperator } from '../../columns/operators.js'
import type { FilterModel, FilterValue } from '../../model/filters.js'
import { Problem } from '../../model/problem.js'
import { textSet } from '../../model/text-map.js'
import { newCondition } from '../../store/condition-edits.js'
import type { ResolvedContext } from '../../values/context.js'

/** Moves a condition to another column, with its operator and values as far as they mean the same there. */
export function withColumn(
  condition: FilterModel,
  from: ColumnConfig,
  to: ColumnConfig & { getOptions(): readonly ColumnOption[] },
  context: ResolvedContext,
): FilterModel {
  const before = findOperator(from, condition.operator)
  const operator = findAllowed(to, condition.operator)
  const moved = { ...newCondition(to), ...(condition.disabled && { disabled: true }) }
  if (!operator || operator.kind.name !== before?.kind.name) return moved
  const known =
    operator.kind.name === 'option' && textSet(to.getOptions().map(({ value }) => value))
  const fits = (value: FilterValue): boolean =>
    value === null ||
    (known ? known.has(`${value}`) : !(operator.kind.read(value, context) instanceof Problem))
  // Some of the values would be another condition than the one that was moved.
  const values = !condition.refs && condition.values.every(fits) ? condition.values : []
  return { ...moved, operator: operator.name, values }
}
