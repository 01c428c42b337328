import type { Typed } from '../columns/column-types.js'
import { subjectOf } from '../columns/measure.js'
import { findOperator } from '../columns/operators.js'
import type { ReadScope } from '../columns/read-scope.js'
import type { FilterModel, FiltersInput, FiltersState } from '../model/filters.js'
import { FilterError } from '../model/issue.js'
import { Problem } from '../model/problem.js'
import { canonicalState } from './canonical-state.js'
import { isMisshapen } from './node-shape.js'

/**
 * The canonical form, for writing. A faulty condition stays in it: dropping one would widen the
 * filter in silence, while whoever reads it back is told.
 */
export function writableState(filters: FiltersInput, scope: ReadScope): FiltersState {
  const read = canonicalState(filters, scope, { keepFaulty: true })
  const misshapen = read.issues.filter(isMisshapen)
  if (misshapen.length > 0) throw new FilterError(misshapen)
  return read.filters
}

/** With no column to ask, a measure's values must tell whether it is a date. */
function typeGuessed(condition: FilterModel): Typed {
  if (!condition.aggregate) return condition
  return { type: condition.values.some((value) => typeof value === 'string') ? 'date' : 'number' }
}

export function jsonOperator(condition: FilterModel, { columns }: ReadScope): string {
  const column = subjectOf(condition, columns)
  const operator = findOperator(
    column instanceof Problem ? typeGuessed(condition) : column,
    condition.operator,
  )
  return operator?.json ?? condition.operator ?? ''
}
