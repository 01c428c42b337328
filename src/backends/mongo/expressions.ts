import { WHITESPACE } from '../stored-values.js'
import type { MongoDocument } from './options.js'

// Aggregation expressions. One that meets a cell of the wrong type fails the whole query, so each of these looks first.

/** An expression as a filter document. Mongoose refuses many that are valid, but does not look inside `$let`. */
export const holds = (test: unknown): MongoDocument => ({ $expr: { $let: { vars: {}, in: test } } })

/** Unlike `$and`, it is sure not to work out `test` unless `guard` holds. */
export const guarded = (guard: unknown, test: unknown): MongoDocument => ({
  $cond: [guard, test, false],
})

/** The value at a path. A query reads `a.0` as a position or a key, but an expression only as a key. */
export function valueAt(path: string): unknown {
  const [, head, index, rest] = /^(.*)\.(\d+)(\..*)?$/.exec(path) ?? []
  if (!head) return `$${path}`
  const atPosition = { $arrayElemAt: ['$$parent', Number(index)] }
  const item = { $cond: [{ $isArray: ['$$parent'] }, atPosition, `$$parent.${index}`] }
  const value = { $let: { vars: { item }, in: `$$item${rest ?? ''}` } }
  return { $let: { vars: { parent: valueAt(head) }, in: value } }
}

export const numberOrNull = (value: unknown): MongoDocument => ({
  $cond: [{ $isNumber: value }, value, null],
})

export const isString = (value: unknown): MongoDocument => ({ $eq: [{ $type: value }, 'string'] })

// A UUID is binData.
const TYPES_WITH_TEXT = [
  ...['string', 'bool', 'date', 'objectId', 'binData'],
  ...['int', 'long', 'double', 'decimal'],
]

/** Any other value, such as an object, gives blank text. */
export const textOf = (value: string): MongoDocument => ({
  $cond: [{ $in: [{ $type: value }, TYPES_WITH_TEXT] }, { $toString: value }, ''],
})

export const trimmed = (input: unknown): MongoDocument => ({ $trim: { input, chars: WHITESPACE } })

/** Whether `$$member` is one of the values. */
export const isAmong = (values: readonly unknown[]): MongoDocument => ({
  $in: ['$$member', { $literal: values }],
})

/** Whether any member of a list passes a test of `$$member`. */
export function hasMember(list: unknown, test: unknown): MongoDocument {
  return holds({ $gt: [{ $size: { $filter: { input: list, as: 'member', cond: test } } }, 0] })
}

/** Tests `$$member` as a query tests a path: the value there, or any member if that is an array. */
export function hasValue(path: string, test: unknown): MongoDocument {
  const value = valueAt(path)
  return hasMember({ $cond: [{ $isArray: [value] }, value, [value]] }, test)
}
