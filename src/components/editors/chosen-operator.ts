import type { Operator } from '../../columns/column-type.js'
import type { ColumnConfig } from '../../columns/config.js'
import { findAllowed, findOperator } from '../../columns/operators.js'
import type { FilterModel } from '../../model/filters.js'
import { withOperator } from '../../store/condition-edits.js'
import type { ResolvedContext } from '../../values/context.js'

/**
 * The condition once a person has chosen an operator for it. "In the last 90 days" becomes "not in the last
 * 90 days" under "is not", and "90 days ago" under any other operator that takes a date.
 */
export function withChosenOperator(
  condition: FilterModel,
  chosen: Operator,
  column: ColumnConfig,
  context: ResolvedContext,
): FilterModel {
  const old = findOperator(column, condition.operator)
  const [length] = condition.values
  if (old?.kind.name !== 'duration' || chosen.kind.name !== 'date' || !length)
    return withOperator(condition, chosen, column, context)
  const twin = chosen.name === (old.negative ? 'is' : 'is not') && findAllowed(column, old.twin)
  if (twin) return { ...condition, operator: twin.name }
  const now = /(min|h)$/.test(`${length}`) ? 'now' : 'today'
  const isPast = old.name.endsWith('last')
  const far = `${now}${isPast ? '-' : '+'}${length}`
  const range = isPast ? [far, now] : [now, far]
  return { ...condition, operator: chosen.name, values: chosen.arity === 'range' ? range : [far] }
}
