import { storedNumber } from '../columns/bounds.js'
import type { ColumnConfig } from '../columns/config.js'
import { findOperator } from '../columns/operators.js'
import type { FilterModel, FilterValue } from '../model/filters.js'
import { Problem } from '../model/problem.js'
import type { ResolvedContext } from '../values/context.js'
import { compareNumbers } from '../values/number.js'
import { periodOf, readDateValue } from '../values/period.js'

/** Whether a range's ends are swapped when it filters. Those of clock times never are. */
export function isReversed(
  { operator: name, values }: FilterModel,
  column: ColumnConfig,
  context: ResolvedContext,
): boolean {
  const operator = findOperator(column, name)
  if (operator?.arity !== 'range' || values.length !== 2 || values.includes(null)) return false
  if (operator.kind.name === 'number')
    return compareNumbers(storedNumber(values[0]), storedNumber(values[1])) > 0
  const [from, to] = values.map((value) => {
    const date = readDateValue(`${value}`)
    return date instanceof Problem ? undefined : periodOf(date, context)
  })
  return from !== undefined && to !== undefined && from.start >= to.end
}

export function valuesInOrder(
  condition: FilterModel,
  column: ColumnConfig,
  context: ResolvedContext,
): FilterValue[] {
  return isReversed(condition, column, context) ? condition.values.toReversed() : condition.values
}
