import type { ReadScope } from '../../columns/read-scope.js'
import { boundsTest } from '../../engine/cell-test.js'
import type { Bounds, Numeric, Primitive, PrimitiveOf } from '../../model/plan.js'
import { unsupported } from '../prepare.js'
import {
  clockInterval,
  epochUnit,
  isStorable,
  mayMatchEmpty,
  storedInterval,
} from '../stored-values.js'
import type { Dialect } from './dialect.js'
import { and, complement, FALSE, or, raw, type Sql, sql, TRUE } from './fragment.js'
import { listOverlap, listSize } from './lists.js'
import { mayBeText } from './plain-value.js'
import { dateOperand, isNoDate } from './stored-dates.js'
import type { StoredField } from './stored-field.js'
import { textMatch } from './text.js'

function inBounds(
  value: Sql,
  { min = -Infinity, max = Infinity, excludeMin, excludeMax }: Bounds,
  dialect: Dialect,
): Sql {
  if (min === Infinity || max === -Infinity) return FALSE
  return and(
    min === -Infinity
      ? TRUE
      : sql`${value} ${raw(excludeMin ? '>' : '>=')} ${dialect.number(min, value)}`,
    max === Infinity
      ? TRUE
      : sql`${value} ${raw(excludeMax ? '<' : '<=')} ${dialect.number(max, value)}`,
  )
}

/** With a relation, this is about one related row, unless the column is a list. */
export function isEmpty(stored: StoredField): Sql {
  const { column, dialect, field, sql: value } = stored
  if (column.type === 'multiOption') return complement(listSize(stored))
  if (column.type === 'number') return complement(dialect.hasNumber(dialect.asNumber(stored)))
  if (column.type === 'numberRange')
    return and(sql`${stored.part('low')} IS NULL`, sql`${stored.part('high')} IS NULL`)
  if (field.parts)
    return or(...Object.keys(field.parts).map((name) => sql`${stored.part(name)} IS NULL`))
  const isFaulty = isNoDate(stored)
  if (isFaulty) return isFaulty
  return mayBeText(stored, column, dialect) ? dialect.isBlank(value) : sql`${value} IS NULL`
}

/** A test that bounds only one side, or none, could pass for an empty cell. */
export const ifFilled = (stored: StoredField, test: Sql): Sql =>
  and(test, complement(isEmpty(stored)))

function dateRange(range: Bounds, stored: StoredField, { context }: ReadScope): Sql {
  const { dialect } = stored
  const interval = storedInterval(range, stored, context)
  if (!interval) return FALSE
  const { start, end } = interval
  const unit = epochUnit(stored.storage)
  const test = unit
    ? inBounds(
        dialect.asNumber(stored),
        { min: start && start / unit, max: end && end / unit, excludeMax: true },
        dialect,
      )
    : dialect.isDuring(dateOperand(stored, context), interval)
  return start === undefined || end === undefined || isNoDate(stored)
    ? ifFilled(stored, test)
    : test
}

function timeRange(bounds: Bounds, { dialect, sql: value }: StoredField): Sql {
  const [start, end] = clockInterval(bounds)
  return and(dialect.compareTime(value, '>=', start), dialect.compareTime(value, '<', end))
}

function rangeEnd(range: PrimitiveOf<'range'>, stored: StoredField): Sql {
  const [low, high] = [stored.part('low'), stored.part('high')]
  const [own, other] = range.end === 'low' ? [low, high] : [high, low]
  const end = sql`CASE WHEN ${low} > ${high} THEN ${other} ELSE ${own} END`
  const openEndPasses = boundsTest(range)(range.end === 'low' ? -Infinity : Infinity)
  return ifFilled(
    stored,
    or(
      and(sql`${own} IS NOT NULL`, inBounds(end, range, stored.dialect)),
      openEndPasses ? sql`${own} IS NULL` : FALSE,
    ),
  )
}

function range(primitive: PrimitiveOf<'range'>, stored: StoredField, scope: ReadScope): Sql {
  const { column, dialect } = stored
  if (primitive.end) return rangeEnd(primitive, stored)
  if (column.type === 'time') return timeRange(primitive, stored)
  if (column.type !== 'number') return dateRange(primitive, stored, scope)
  const number = dialect.asNumber(stored)
  return and(
    inBounds(number, primitive, dialect),
    primitive.max === undefined ? (dialect.isNotNaN ?? dialect.hasNumber)(number) : TRUE,
  )
}

function among({ values }: PrimitiveOf<'in'>, stored: StoredField): Sql {
  const { column, dialect } = stored
  if (column.type === 'boolean')
    return or(...values.map((value) => dialect.isBoolean(stored.sql, value as boolean)))
  if (column.type === 'number')
    return dialect.isAmongNumbers(dialect.asNumber(stored), values as Numeric[])
  return dialect.isOption(stored, (values as string[]).filter(isStorable))
}

export function primitiveSql(primitive: Primitive, stored: StoredField, scope: ReadScope): Sql {
  const { dialect } = stored
  switch (primitive.kind) {
    case 'empty':
      return isEmpty(stored)
    case 'range':
      return range(primitive, stored, scope)
    case 'in':
      return among(primitive, stored)
    case 'text': {
      const test = textMatch(primitive, stored, stored.collation)
      return mayMatchEmpty(primitive, stored.column) ? ifFilled(stored, test) : test
    }
    case 'overlap': {
      const values = primitive.values.filter(isStorable)
      return values.length < primitive.needed
        ? FALSE
        : listOverlap(stored, values, primitive.needed)
    }
    case 'size':
      return listSize(stored, (distinct) => inBounds(distinct, primitive, dialect))
    case 'datePart': {
      const { part, timeZone } = primitive
      const value = dialect.datePart(dateOperand(stored, scope.context), part, timeZone)
      const test = inBounds(value, primitive, dialect)
      return isNoDate(stored) ? ifFilled(stored, test) : test
    }
    case 'custom': {
      const test = primitive.operator.sql?.(primitive.values, {
        dialect: stored.dialectName,
        field: stored.sql,
        part: stored.part,
        sql,
      })
      if (!test) throw unsupported(dialect.name)
      return ifFilled(stored, sql`(${test})`)
    }
  }
}
