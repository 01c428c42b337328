import type { Operator } from '../columns/column-type.js'
import type { ColumnConfig } from '../columns/config.js'
import {
  allowedOperators,
  defaultOperator,
  findAllowed,
  findOperator,
  fitToCount,
} from '../columns/operators.js'
import { isRelated } from '../columns/settings.js'
import { unknownOperator } from '../formats/read-condition.js'
import type { FilterModel, FilterValueInput } from '../model/filters.js'
import { FilterError } from '../model/issue.js'
import { Problem } from '../model/problem.js'
import { isColumnValue, isVariable, withRefsInPlace } from '../model/refs.js'
import type { ResolvedContext } from '../values/context.js'
import { isBlank } from '../values/fold.js'

export function newCondition(column: ColumnConfig): FilterModel {
  return {
    columnId: column.id,
    type: column.type,
    operator: defaultOperator(column).name,
    values: [],
    ...(isRelated(column) && { where: [] }),
  }
}

/** For names that a programmer wrote: throws unless the column allows the operator. */
export function requireOperator(column: ColumnConfig, name: string): Operator {
  const named = findOperator(column, name)
  const operator = named && fitToCount(column, named, 0)
  if (!operator) throw new FilterError([unknownOperator(column, name).at([])])
  return operator
}

/** The operator to use once the condition has values: `is empty` gives way to one that takes them. */
export function valueOperator(condition: FilterModel, column: ColumnConfig): Operator {
  const current = findOperator(column, condition.operator) ?? defaultOperator(column)
  if (current.arity !== 'none') return current
  const candidates = allowedOperators(column).filter((operator) => operator.arity !== 'none')
  return (
    candidates.find((operator) => operator.negative === current.negative) ??
    candidates[0] ??
    current
  )
}

/** What bare values mean: one, a range, or several. */
const PLAIN_OPERATORS = {
  positive: ['is', 'is between', 'is any of', 'include any of'],
  negative: ['is not', 'is not between', 'is none of', 'exclude if any of'],
}

function canRead(operator: Operator, value: unknown, context: ResolvedContext): boolean {
  if (isVariable(value)) return !operator.check
  if (isColumnValue(value)) return operator.relation !== undefined
  return !(operator.kind.read(value, context) instanceof Problem)
}

function takes(
  operator: Operator,
  values: readonly FilterValueInput[],
  context: ResolvedContext,
): boolean {
  const most = operator.byCount ? Infinity : { one: 1, range: 2 }[operator.arity as string]
  return (
    values.length <= (most ?? Infinity) &&
    values.every((value) => isBlank(value) || canRead(operator, value, context))
  )
}

/**
 * Sets the values. Where the operator cannot take them, as "is greater than" cannot take two, it
 * gives way to a plain one of the same sign: an invalid condition would be left out of the result.
 */
export function withValues(
  given: FilterModel,
  values: readonly FilterValueInput[],
  column: ColumnConfig,
  context: ResolvedContext,
): FilterModel {
  const condition = withRefsInPlace(given)
  if (values.length === 0) return { ...condition, values: [] }
  const current = valueOperator(condition, column)
  const isOtherShape = values.length === (current.arity === 'range' ? 1 : 2)
  const preferred = (isOtherShape && findAllowed(column, current.byShape)) || current
  // Nothing is known of what a custom operator's values would mean to another.
  const isBuiltIn = findOperator({ type: column.type }, current.name) !== undefined
  const plain = isBuiltIn ? PLAIN_OPERATORS[current.negative ? 'negative' : 'positive'] : []
  const candidates = [preferred, ...plain.flatMap((name) => findAllowed(column, name) ?? [])]
  const operator = candidates.find((candidate) => takes(candidate, values, context)) ?? preferred
  const padded = operator.arity === 'range' && values.length === 1 ? [values[0], null] : values
  // The store reads the values into their stored spelling.
  return { ...condition, operator: operator.name, values: padded as FilterModel['values'] }
}

/** Changes the operator, and keeps as many of the values as the new one can take. */
export function withOperator(
  given: FilterModel,
  operator: Operator,
  column: ColumnConfig,
  context: ResolvedContext,
): FilterModel {
  const condition = withRefsInPlace(given)
  const previous = findOperator(column, condition.operator)
  const kept = condition.values.filter(
    (value) =>
      value !== null &&
      (previous?.arity === 'list') === (operator.arity === 'list') &&
      previous?.kind.name === operator.kind.name &&
      canRead(operator, value, context),
  )
  const fitted = fitToCount(column, operator, kept.length) ?? operator
  const [first = null, second = null] =
    previous?.arity === 'range' && kept.length > 0 ? condition.values : kept
  const isUpperBound = previous?.symbol?.startsWith('<')
  const byArity = {
    none: [],
    one: kept.slice(0, 1),
    many: kept,
    // The places in a list mean something only to the operator that it is for.
    list: previous?.twin === operator.name || previous === operator ? kept : [],
    range: isUpperBound ? [null, first] : [first, second],
  }
  return { ...condition, operator: fitted.name, values: byArity[fitted.arity] }
}
