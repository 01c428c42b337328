import type { Operator } from './column-type.js'
import { type Typed, typeOf } from './column-types.js'

/** Finds an operator of the column's type by either name, whether or not the column allows it. */
export function findOperator(column: Typed, name: string | undefined): Operator | undefined {
  const { operators } = typeOf(column)
  const lowerCase = name?.trim().toLowerCase()
  return (
    operators.find((operator) => operator.name === lowerCase) ??
    operators.find((operator) => operator.json === lowerCase)
  )
}

/** The operators that the column allows, in its own order. */
export function allowedOperators(column: Typed): readonly Operator[] {
  return (
    column.operators?.flatMap((name) => findOperator(column, name) ?? []) ??
    typeOf(column).operators
  )
}

export function defaultOperator(column: Typed): Operator {
  return allowedOperators(column)[0]!
}

export function findAllowed(column: Typed, name: string | undefined): Operator | undefined {
  const operator = findOperator(column, name)
  return operator && allowedOperators(column).includes(operator) ? operator : undefined
}

/** The allowed form of `operator` that best fits a number of values, such as `is any of` for two. */
export function fitToCount(column: Typed, operator: Operator, count: number): Operator | undefined {
  const forms = [findAllowed(column, operator.name), findAllowed(column, operator.byCount)].filter(
    (form) => form !== undefined,
  )
  return forms.find((form) => count > 0 && form.arity === (count > 1 ? 'many' : 'one')) ?? forms[0]
}

/** The operator, or its twin where `other` is negative: under "is not", "last 7 days" means outside them. */
export function withSignOf(column: Typed, operator: Operator, other: Operator): Operator {
  return (other.negative && findOperator(column, operator.twin)) || operator
}

export function takesSeveral(column: Typed, operator: Operator): boolean {
  return fitToCount(column, operator, 2)?.arity === 'many'
}
