import type { PrimitiveOf } from '../../model/plan.js'
import { looksBlank } from '../../values/fold.js'
import { unsupported } from '../prepare.js'
import { isStorable } from '../stored-values.js'
import { isFilled } from './filled.js'
import { and, not, type Query, terms } from './queries.js'
import { INTEGER_BITS, type IndexField, type StoredField } from './stored-field.js'
import { textMatch } from './text.js'

/** Those of the values that the field could hold. Any other would be an error, or another value. */
export function storableOptions(values: readonly string[], { type }: IndexField): string[] {
  const bits = INTEGER_BITS[type!]
  if (!bits) return values.filter((value) => isStorable(value) && !looksBlank(value))
  return values.filter(
    (value) => /^-?\d{1,19}$/.test(value) && `${BigInt.asIntN(bits, BigInt(value))}` === value,
  )
}

export function isOneOfOptions(values: readonly string[], field: IndexField): Query {
  const { indexed, ignoreAbove = Infinity } = field
  if (values.some((value) => value.length > ignoreAbove))
    throw unsupported(`Elasticsearch with ignore_above at ${ignoreAbove}`)
  return terms(indexed, storableOptions(values, field))
}

export function labelMatch(match: PrimitiveOf<'text'>, stored: StoredField): Query {
  if (stored.column.type === 'multiOption') return textMatch(match, stored)
  const { except = [], ...search } = match
  const isUndeclared = and(isFilled(stored), not(isOneOfOptions(except, stored)))
  return and(isUndeclared, textMatch(search, stored.label ?? stored))
}
