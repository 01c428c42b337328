/** A related column is an embedded document, or a list of them. */

import { zoneOfCells } from '../../columns/cells/date-cell.js'
import type { ReadScope } from '../../columns/read-scope.js'
import type { Measure } from '../../model/plan.js'
import { asExpression, renamed } from './as-expression.js'
import { wallDate } from './comparison.js'
import { hasCell, isDate, zonedDate } from './compile.js'
import { guarded, numberOrNull, valueAt } from './expressions.js'
import type { MongoDocument } from './options.js'
import type { StoredField } from './stored-field.js'

/** An expression on a row's own fields, for one on those of `$$related`. */
const inRelated = (expression: unknown): unknown =>
  renamed(expression, (path) => `$$related.${path}`)

export function relatedRows({ name }: StoredField, where: MongoDocument): unknown {
  const cell = valueAt(name)
  const isRow = { $eq: [{ $type: '$$related' }, 'object'] }
  return {
    $filter: {
      input: { $cond: [{ $isArray: [cell] }, cell, [cell]] },
      as: 'related',
      cond: guarded(isRow, inRelated(asExpression(where))),
    },
  }
}

/** A list with `value` of each of the rows. */
export function eachOf(rows: unknown, value: unknown): unknown {
  return { $map: { input: rows, as: 'related', in: inRelated(value) } }
}

/** Whether it is measured in days, and not in instants. */
export function isMeasuredInDays({ column, storage }: StoredField): boolean {
  return storage === 'date' || (column.type === 'date' && storage === 'iso')
}

/** Null for an empty cell, which every accumulator skips. */
export function measuredCell(cell: StoredField, scope: ReadScope): unknown {
  const { column, name } = cell
  if (column.type === 'number')
    return { $cond: [hasCell(cell, scope), numberOrNull(valueAt(name)), null] }
  const { date } = zonedDate(cell, 'UTC')
  const value = isMeasuredInDays(cell)
    ? wallDate(cell, { timeZone: zoneOfCells(column, scope.context).name, isDay: true })
    : date
  return { $cond: [{ $and: [hasCell(cell, scope), isDate(date)] }, value, null] }
}

export function measureOf({ aggregate }: Measure, rows: unknown, cell: unknown): unknown {
  if (aggregate === 'count') return { $size: rows }
  if (aggregate === 'min' || aggregate === 'max') return { [`$${aggregate}`]: eachOf(rows, cell) }
  // As decimals, 0.1 and 0.2 add up to 0.3.
  return { $toDouble: { [`$${aggregate}`]: eachOf(rows, { $toDecimal: cell }) } }
}
