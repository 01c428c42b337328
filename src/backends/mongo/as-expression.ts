/**
 * A filter document as an expression. `$elemMatch` takes no `$expr` and gives no rows to measure, so
 * this lets the one compiler of primitives serve embedded rows too.
 */
import { isPlainObject } from '../../model/fields.js'
import { unsupported } from '../prepare.js'
import { guarded, isAmong, isString, valueAt } from './expressions.js'
import type { MongoDocument } from './options.js'

/** Gives what stands for a field's path, such as `$$related.total` for `total`. */
type Rename = (path: string) => string

export function renamed(expression: unknown, rename: Rename): unknown {
  if (typeof expression === 'string')
    return /^\$[^$]/.test(expression) ? rename(expression.slice(1)) : expression
  if (Array.isArray(expression)) return expression.map((part) => renamed(part, rename))
  if (!isPlainObject(expression) || '$literal' in expression) return expression
  return Object.fromEntries(
    Object.entries(expression).map(([key, part]) => [key, renamed(part, rename)]),
  )
}

const MEMBER = '$$member'
// No test that comes here wants NaN, which an expression takes for less than every number.
const IS_NUMBER = { $and: [{ $isNumber: MEMBER }, { $ne: [MEMBER, Number.NaN] }] }
const hasType = (type: string): unknown =>
  type === 'number' ? IS_NUMBER : { $eq: [{ $type: MEMBER }, type] }

/** A query compares only values of one type. An expression compares any two. */
function isLike(bound: unknown): unknown {
  if (typeof bound === 'string') return isString(MEMBER)
  return hasType(bound instanceof Date ? 'date' : 'number')
}

function fieldExpression(path: string, tests: MongoDocument): unknown {
  const value = valueAt(path)
  const members = { $cond: [{ $isArray: [value] }, value, [value]] }
  const some = (test: unknown): unknown => ({
    $anyElementTrue: [{ $map: { input: members, as: 'member', in: test } }],
  })
  function expressionOf([operator, operand]: [string, unknown]): unknown {
    switch (operator) {
      case '$gt':
      case '$gte':
      case '$lt':
      case '$lte':
        return some(guarded(isLike(operand), { [operator]: [MEMBER, { $literal: operand }] }))
      case '$in':
        return some(isAmong(operand as unknown[]))
      case '$eq':
        return some({ $eq: [{ $ifNull: [MEMBER, null] }, { $literal: operand }] })
      case '$ne':
        return { $not: [expressionOf(['$eq', operand])] }
      case '$type':
        return some(hasType(`${operand}`))
      case '$not':
        return { $not: [fieldExpression(path, operand as MongoDocument)] }
      case '$options':
        return true
      case '$regex': {
        const options = `${tests.$options ?? ''}`.replace('u', '')
        return some(
          guarded(isString(MEMBER), {
            $regexMatch: { input: MEMBER, regex: { $literal: operand }, options },
          }),
        )
      }
      default:
        throw unsupported(`MongoDB, with ${operator} inside related rows,`)
    }
  }
  return { $and: Object.entries(tests).map(expressionOf) }
}

export function asExpression(document: MongoDocument): unknown {
  const tests = Object.entries(document).map(([key, body]) => {
    if (key === '$expr') return body
    if (key === '$and' || key === '$or')
      return { [key]: (body as MongoDocument[]).map(asExpression) }
    if (key === '$nor') return { $not: [{ $or: (body as MongoDocument[]).map(asExpression) }] }
    if (key.startsWith('$') || body instanceof RegExp)
      throw unsupported('MongoDB, inside related rows,')
    return fieldExpression(key, isPlainObject(body) ? body : { $eq: body })
  })
  return tests.length === 1 ? tests[0] : { $and: tests }
}
