import type { ReadScope } from '../../columns/read-scope.js'
import { boundsTest } from '../../engine/cell-test.js'
import type { Bounds, PrimitiveOf } from '../../model/plan.js'
import { clockInterval, storedInterval } from '../stored-values.js'
import { type FieldFilter, isNotNull, type Operand, passes } from './field-tests.js'
import { comparisons } from './numbers.js'
import type { NumberStorage } from './options.js'
import type { ModelField } from './stored-field.js'
import { and, not, or, type Where } from './where.js'

function within(field: ModelField, filter: FieldFilter | undefined, operand: Operand): Where {
  if (!filter) return false
  return Object.keys(filter).length > 0 ? passes(field, filter, operand) : isNotNull(field)
}

const inBounds = (field: ModelField, bounds: Bounds, operand: Operand): Where =>
  within(field, comparisons(bounds, operand.storage as NumberStorage), operand)

function dateFilter(bounds: Bounds, operand: Operand, scope: ReadScope): FieldFilter | undefined {
  const interval = storedInterval(bounds, operand, scope.context)
  if (!interval) return undefined
  const { start, end } = interval
  return {
    ...(start !== undefined && { gte: new Date(start) }),
    ...(end !== undefined && { lt: new Date(end) }),
  }
}

function timeFilter(bounds: Bounds, { storage }: Operand): FieldFilter | undefined {
  const [start, end] = clockInterval(bounds)
  if (start >= end) return undefined
  if (storage === 'text') return { gte: start, lt: end }
  // Prisma keeps only a date's time of day, so the end of the day would be its start.
  const asDate = (time: string): Date => new Date(`1970-01-01T${time}Z`)
  return { gte: asDate(start), ...(end !== '24:00' && { lt: asDate(end) }) }
}

export const hasAnEnd = ({ value, high }: Operand): Where => or(isNotNull(value), isNotNull(high!))

/** The ends may be stored in either order: the lesser is under a bound if either is, and over it if both are. */
function rangeEnd(range: PrimitiveOf<'range'>, operand: Operand): Where {
  const endPasses = (field: ModelField, whenOpen: number): Where =>
    or(inBounds(field, range, operand), boundsTest(range)(whenOpen) && not(isNotNull(field)))
  const ends = [endPasses(operand.value, -Infinity), endPasses(operand.high!, Infinity)]
  const isEitherEnough = (range.end === 'low' ? range.max : range.min) !== undefined
  return and(hasAnEnd(operand), isEitherEnough ? or(...ends) : and(...ends))
}

export function range(primitive: PrimitiveOf<'range'>, operand: Operand, scope: ReadScope): Where {
  const { column, value } = operand
  if (primitive.end) return rangeEnd(primitive, operand)
  if (column.type === 'number') return inBounds(value, primitive, operand)
  const filter =
    column.type === 'time' ? timeFilter(primitive, operand) : dateFilter(primitive, operand, scope)
  return within(value, filter, operand)
}
