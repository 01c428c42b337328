import { boundsTest } from '../../engine/cell-test.js'
import type { Bounds, Numeric, PrimitiveOf } from '../../model/plan.js'
import { compareNumbers, plainDigits } from '../../values/number.js'
import { isFilled } from './filled.js'
import { and, exists, not, nothing, or, type Query, terms } from './queries.js'
import { INTEGER_BITS, type IndexField, partOf, type StoredField } from './stored-field.js'

/** JSON has no bigint, and the engines read digits in a string exactly. */
const written = (value: Numeric): number | string =>
  typeof value === 'number' ? value : plainDigits(value)

/** The least and the greatest that the field holds. A value outside them would be an error. */
function limitsOf({ type }: IndexField): [Numeric, Numeric] {
  const bits = INTEGER_BITS[type!]
  if (!bits) return [-Number.MAX_VALUE, Number.MAX_VALUE]
  const half = 2n ** BigInt(bits - 1)
  return [-half, half - 1n]
}

export function isOneOfNumbers(values: Numeric[], field: IndexField): Query {
  const [min, max] = limitsOf(field)
  return terms(field.indexed, values.filter(boundsTest({ min, max })).map(written))
}

export function numberRange(bounds: Bounds, field: IndexField, path = field.indexed): Query {
  const { min = -Infinity, max = Infinity, excludeMin, excludeMax } = bounds
  const [least, greatest] = limitsOf(field)
  if (compareNumbers(min, greatest) > 0 || compareNumbers(max, least) < 0) return nothing()
  const ends = {
    ...(compareNumbers(min, least) >= 0 && { [excludeMin ? 'gt' : 'gte']: written(min) }),
    ...(compareNumbers(max, greatest) <= 0 && { [excludeMax ? 'lt' : 'lte']: written(max) }),
  }
  return Object.keys(ends).length > 0 ? { range: { [path]: ends } } : exists(path)
}

/** The ends of a cell may be the wrong way round, so `low` is the lesser of its numbers, wherever that is. */
export function rangeEnd(range: PrimitiveOf<'range'>, stored: StoredField): Query {
  const { end, min, max, excludeMin, excludeMax } = range
  const pathOf = (part: string): string => (stored.parts ? partOf(stored, part) : stored.indexed)
  const hasNumber = (bounds: Bounds): Query =>
    or(
      ...[...new Set(['low', 'high'].map(pathOf))].map((path) => numberRange(bounds, stored, path)),
    )
  const [below, above] = [
    { max: min ?? -Infinity, excludeMax: !excludeMin },
    { min: max ?? Infinity, excludeMin: !excludeMax },
  ]
  const isClosed = exists(pathOf(end!))
  const fits =
    end === 'low'
      ? and(hasNumber({ max, excludeMax }), not(hasNumber(below)))
      : and(hasNumber({ min, excludeMin }), not(hasNumber(above)))
  const openEndPasses = stored.parts && boundsTest(range)(end === 'low' ? -Infinity : Infinity)
  return or(and(isClosed, fits), openEndPasses ? and(isFilled(stored), not(isClosed)) : nothing())
}

/** Bounds on a whole number, as the least and the greatest that pass. JSON has no infinity. */
export function wholeBounds(bounds: Bounds): { min: number; max: number } {
  const [min, max] = [bounds.min ?? -Infinity, bounds.max ?? Infinity].map((bound) =>
    Math.max(-1, Math.min(Number(bound), 2 ** 31)),
  ) as [number, number]
  return {
    min: bounds.excludeMin ? Math.floor(min) + 1 : Math.ceil(min),
    max: bounds.excludeMax ? Math.ceil(max) - 1 : Math.floor(max),
  }
}
