/**
 * A value may stand for something else, such as another column. Input has that among its values. The
 * state keeps it beside them, in `refs`, so that `values` holds nothing but plain values.
 */
import { isFields } from './fields.js'
import type { ColumnValue, FilterModel, FilterValue } from './filters.js'

export type Operand = FilterValue | ColumnValue

export function isColumnValue(value: unknown): value is ColumnValue {
  return isFields(value) && 'column' in value
}

export function isRefList(refs: unknown): refs is (ColumnValue | null)[] {
  return Array.isArray(refs) && refs.every((ref) => ref === null || isColumnValue(ref))
}

/** The values, with each ref in its place. */
export function operandsOf<TValue>({
  values,
  refs,
}: {
  values: TValue[]
  refs?: readonly (ColumnValue | null)[]
}): (TValue | ColumnValue)[] {
  return refs ? values.map((value, place) => value ?? refs[place] ?? value) : values
}

export function storedOperands(operands: Operand[]): Pick<FilterModel, 'values' | 'refs'> {
  if (!operands.some(isColumnValue)) return { values: operands as FilterValue[] }
  return {
    values: operands.map((operand) => (isColumnValue(operand) ? null : operand)),
    refs: operands.map((operand) => (isColumnValue(operand) ? operand : null)),
  }
}

/** The condition as input, in which an edit of the values also edits the refs. */
export function withRefsInPlace(condition: FilterModel): FilterModel {
  if (!condition.refs) return condition
  const { refs: _, ...rest } = condition
  return { ...rest, values: operandsOf(condition) as FilterValue[] }
}
