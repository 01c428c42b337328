/**
 * A value may stand for another column or a variable. Input has that among its values. The
 * state keeps it beside them, in `refs`, so that `values` holds nothing but plain values.
 */
import { isFields } from './fields.js'
import type { ColumnValue, FilterModel, FilterValue, ValueRef, VariableValue } from './filters.js'

export type Operand = FilterValue | ValueRef

export function isColumnValue(value: unknown): value is ColumnValue {
  return isFields(value) && 'column' in value
}

export function isVariable(value: unknown): value is VariableValue {
  return isFields(value) && 'variable' in value && !('column' in value)
}

export function isRef(value: unknown): value is ValueRef {
  return isColumnValue(value) || isVariable(value)
}

export function isRefList(refs: unknown): refs is (ValueRef | null)[] {
  return Array.isArray(refs) && refs.every((ref) => ref === null || isRef(ref))
}

export const hasColumnValue = ({ refs }: Pick<FilterModel, 'refs'>): boolean =>
  refs?.some(isColumnValue) ?? false

/** The values, with each ref in its place. */
export function operandsOf<TValue>({
  values,
  refs,
}: {
  values: TValue[]
  refs?: readonly (ValueRef | null)[]
}): (TValue | ValueRef)[] {
  return refs ? values.map((value, place) => value ?? refs[place] ?? value) : values
}

export function storedOperands(operands: Operand[]): Pick<FilterModel, 'values' | 'refs'> {
  if (!operands.some(isRef)) return { values: operands as FilterValue[] }
  return {
    values: operands.map((operand) => (isRef(operand) ? null : operand)),
    refs: operands.map((operand) => (isRef(operand) ? operand : null)),
  }
}

/** The condition as input, in which an edit of the values also edits the refs. */
export function withRefsInPlace(condition: FilterModel): FilterModel {
  if (!condition.refs) return condition
  const { refs: _, ...rest } = condition
  return { ...rest, values: operandsOf(condition) as FilterValue[] }
}
