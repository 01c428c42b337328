import type { ColumnSet } from '../columns/column-set.js'
import type { Operator } from '../columns/column-type.js'
import { readColumnValue } from '../columns/column-value.js'
import type { ColumnConfig } from '../columns/config.js'
import {
  allowedOperators,
  defaultOperator,
  findAllowed,
  findOperator,
  fitToCount,
} from '../columns/operators.js'
import type { FilterModel, FilterValue } from '../model/filters.js'
import { suggest } from '../model/nearest-name.js'
import { excerpt, Problem } from '../model/problem.js'
import { isColumnValue, isVariable, type Operand, storedOperands } from '../model/refs.js'
import { distinct } from '../model/text-map.js'
import type { ResolvedContext } from '../values/context.js'
import { isBlank } from '../values/fold.js'
import { readVariable } from './variables.js'

/** The operator meant when none is named: the default, or its "any of" for several values. */
export function impliedOperator(column: ColumnConfig, count: number): Operator {
  const operator = defaultOperator(column)
  return (count > 1 && operator.symbol === '=' && findAllowed(column, 'is any of')) || operator
}

/** Suggests the nearest operator that the column does have. */
export function unknownOperator(column: ColumnConfig, given: unknown): Problem {
  const operator = excerpt(given)
  const params = { column: column.displayName, operator }
  return new Problem('unknownOperator', params, 'unknown-operator').suggesting(() => {
    const names = allowedOperators(column).map(({ name, json }) =>
      operator.includes(' ') ? name : json,
    )
    const suggestion = suggest(operator, names)
    return suggestion ? { suggestion } : undefined
  })
}

export const isFalse = (value: unknown): boolean => value === false || value === 'false'

export function takesNoValue(column: ColumnConfig, operator: Operator, value: unknown): Problem {
  const params = { column: column.displayName, operator: operator.name, value: excerpt(value) }
  return new Problem('takesNoValue', params)
}

function readValues(
  operator: Operator,
  inputs: readonly unknown[],
  read: (input: unknown) => Operand | Problem,
): Operand[] | Problem {
  if (operator.arity === 'none' || inputs.every(isBlank)) return []
  const values: Operand[] = []
  for (const input of inputs) {
    const value = isBlank(input) ? null : read(input)
    if (value instanceof Problem) return value.with({ value: excerpt(input) })
    values.push(value)
  }
  if (operator.arity === 'list' && values.includes(null)) return new Problem('noValue')
  return operator.arity === 'range' || operator.arity === 'list'
    ? values
    : distinct(values).filter((value) => value !== null)
}

function valuesProblem(operator: Operator, values: Operand[]): Problem | undefined {
  // A list cannot be exactly another list and something more.
  const takesOne =
    operator.arity === 'one' || (operator.relation === 'hasSame' && values.some(isColumnValue))
  if (takesOne && values.length > 1) return new Problem('needsOneValue')
  if (operator.arity === 'range' && values.length !== 2) return new Problem('needsTwoValues')
  return operator.check?.(values as FilterValue[])
}

/**
 * Checks a condition against its column, and spells it as the state stores it. Drafts pass. With
 * `columns`, any of those may stand as a value.
 */
export function readCondition(
  column: ColumnConfig,
  operatorName: unknown,
  inputs: readonly unknown[],
  context: ResolvedContext,
  columns?: ColumnSet,
): FilterModel | Problem {
  const named = isBlank(operatorName)
    ? impliedOperator(column, inputs.length)
    : findOperator(column, excerpt(operatorName))
  if (!named || !fitToCount(column, named, 0)) return unknownOperator(column, operatorName ?? '')
  // Other values may be left over from the last operator, but this one reads as its opposite.
  if (named.arity === 'none' && column.type !== 'boolean' && inputs.some(isFalse))
    return takesNoValue(column, named, false)
  const values = readValues(named, inputs, (input) => {
    if (input instanceof Problem) return input
    if (columns && isColumnValue(input))
      return readColumnValue(input, column, named, { columns, context })
    // An app's operator checks and describes its values, which it cannot do for a variable.
    const mayBeVariable = columns && !named.check
    return mayBeVariable && isVariable(input)
      ? readVariable(input)
      : named.kind.read(input, context)
  })
  if (values instanceof Problem) return values.with({ column: column.displayName })
  const operator = fitToCount(column, named, values.length)!
  const problem = values.length > 0 && valuesProblem(operator, values)
  return problem
    ? problem.with({ column: column.displayName, operator: operator.name, count: values.length })
    : { columnId: column.id, type: column.type, operator: operator.name, ...storedOperands(values) }
}

export function isUnfinished(condition: FilterModel, column: ColumnConfig): boolean {
  return condition.values.length === 0 && findOperator(column, condition.operator)?.arity !== 'none'
}

/** Turns a range with an open end into the comparison that means exactly the same, if one does. */
export function closeOpenRange(condition: FilterModel, column: ColumnConfig): FilterModel {
  const { operator, values: ends } = condition
  if (!ends.includes(null) || condition.refs || findOperator(column, operator)?.symbol !== '..')
    return condition
  const symbol = ends[0] === null ? '<=' : '>='
  const oneSided = allowedOperators(column).find((other) => other.symbol === symbol)
  const values = ends.filter((value) => value !== null)
  return oneSided ? { ...condition, operator: oneSided.name, values } : condition
}
