import { looksBlank } from '../../values/fold.js'
import { fitsType, isStorable } from '../stored-values.js'
import { storedNumbers } from './numbers.js'
import type { EnumStorage, NumberStorage, PrismaStorage } from './options.js'
import type { ModelField, StoredField } from './stored-field.js'
import { and, not, through, type Where } from './where.js'

/** A column, at one place in a filter. */
export interface Operand extends StoredField {
  /** Under an odd number of `NOT`s, where a test of NULL must be false and not unknown. */
  isNegated: boolean
}

/** What Prisma takes for one field, such as `{ gt: 5 }`. */
export type FieldFilter = Record<string, unknown>

function isSet({ name, isRequired, isList }: ModelField): Where {
  // A list is never optional in a schema, yet its column may hold NULL.
  if (isList) return not({ [name]: { equals: null } })
  // If the field is required after all, Prisma's error for this form names it.
  return isRequired || not({ [name]: null })
}

export const isNotNull = (field: ModelField): Where => through(field.relations, isSet(field))

export function passes(field: ModelField, filter: FieldFilter, { isNegated }: Operand): Where {
  const test = { [field.name]: filter }
  return through(field.relations, isNegated ? and(isSet(field), test) : test)
}

export function isFilled(operand: Operand): Where {
  const { column, storage, value, folded } = operand
  if (value.isList) return passes(value, { isEmpty: false }, operand)
  if (storage !== 'text') return isNotNull(value)
  // Only a folded field shows that text of white space is blank.
  return passes((column.type === 'text' && folded) || value, { not: '' }, operand)
}

export const enumValues = (storage: EnumStorage): string[] => Object.values(storage.enum)

/** Leaves out what the field cannot hold: Prisma would throw, where it should just match nothing. */
export function storedOptions(values: readonly string[], storage: PrismaStorage): unknown[] {
  if (typeof storage === 'object') return enumValues(storage).filter((one) => values.includes(one))
  if (storage === 'text') return values.filter((value) => isStorable(value) && !looksBlank(value))
  const fitting = values.filter((value) => fitsType(value, storage))
  return storage === 'uuid' ? fitting : storedNumbers(fitting.map(BigInt), storage as NumberStorage)
}

export function isAmong(stored: unknown[], operand: Operand): Where {
  const { value } = operand
  return stored.length > 0 && passes(value, { [value.isList ? 'hasSome' : 'in']: stored }, operand)
}

export const hasOption = (values: readonly string[], operand: Operand): Where =>
  isAmong(storedOptions(values, operand.storage), operand)
