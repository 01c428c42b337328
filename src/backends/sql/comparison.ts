import type { Clock, Comparison, ListRelation } from '../../model/plan.js'
import type { ResolvedContext } from '../../values/context.js'
import { unsupported } from '../prepare.js'
import { ifFilled } from './compile.js'
import { and, complement, or, raw, type Sql, sql } from './fragment.js'
import { hasMemberIn } from './lists.js'
import { someRelated } from './relation.js'
import { dateOperand } from './stored-dates.js'
import { holdsDays, type StoredField } from './stored-field.js'

type Of<TKind extends Comparison['of']> = Extract<Comparison, { of: TKind }>

function numbers({ relation, plus }: Of<'number'>, own: StoredField, other: StoredField): Sql {
  const { dialect } = own
  const [cell, otherCell] = [dialect.asNumber(own), dialect.asNumber(other)]
  if (plus === undefined) return sql`${cell} ${raw(relation)} ${otherCell}`
  const [term, added] = [dialect.exact(otherCell), dialect.exactNumber(plus)]
  const sum = sql`(${term} + ${added})`
  const tidy = dialect.withoutNoise?.(sum, sql`(abs(${term}) + abs(${added}))`) ?? sum
  return sql`${dialect.exact(cell)} ${raw(relation)} ${tidy}`
}

function dates(
  { relation, clocks, months, plus }: Of<'date'>,
  own: StoredField,
  other: StoredField,
  context: ResolvedContext,
): Sql {
  const { calendar, name } = own.dialect
  const areInstants =
    months === 0 && clocks.every(({ timeZone, isDay }) => timeZone === 'UTC' && !isDay)
  function momentOf(stored: StoredField, { timeZone, isDay }: Clock): Sql {
    if (holdsDays(stored) && !isDay)
      throw unsupported(`${name}, on a date and time that is stored as a day,`)
    const wall = calendar.wallTime(dateOperand(stored, context), areInstants ? undefined : timeZone)
    return isDay && !holdsDays(stored) ? calendar.startOfDay(wall) : wall
  }
  const start = momentOf(other, clocks[1])
  const inMonth = months === 0 ? start : calendar.addMonths(start, months)
  const moved = plus === 0 ? inMonth : calendar.addSeconds(inMonth, plus / 1000)
  return sql`${momentOf(own, clocks[0])} ${raw(relation)} ${moved}`
}

function texts({ relation, caseSensitive }: Of<'text'>, own: StoredField, other: StoredField): Sql {
  const { dialect, collation } = own
  const [text, otherText] = [own, other].map(
    (stored) =>
      (!caseSensitive && stored.folded) ||
      dialect.comparable(stored.sql, { isExact: caseSensitive, collation, isWhole: true }),
  ) as [Sql, Sql]
  return relation === '='
    ? sql`${dialect.asText(text)} = ${dialect.asText(otherText)}`
    : dialect.hasText(text, relation, otherText)
}

function lists(relation: ListRelation, own: StoredField, other: StoredField): Sql {
  if (relation === 'overlaps') return hasMemberIn(own, other, true)
  const hasAll = complement(hasMemberIn(other, own, false))
  return relation === 'hasAll' ? hasAll : and(hasAll, complement(hasMemberIn(own, other, false)))
}

function filledCellsSql(
  comparison: Comparison,
  own: StoredField,
  other: StoredField,
  context: ResolvedContext,
): Sql {
  const { dialect } = own
  switch (comparison.of) {
    case 'number':
      return numbers(comparison, own, other)
    case 'date':
      return dates(comparison, own, other, context)
    case 'text':
      return texts(comparison, own, other)
    case 'option':
      return sql`${dialect.asText(own.sql)} = ${dialect.asText(other.sql)}`
    case 'boolean':
      return or(
        ...[true, false].map((value) =>
          and(dialect.isBoolean(own.sql, value), dialect.isBoolean(other.sql, value)),
        ),
      )
    case 'list':
      return lists(comparison.relation, own, other)
  }
}

/** Where the other column has a join, any of its cells will do. */
export function comparisonSql(
  comparison: Comparison,
  own: StoredField,
  other: StoredField,
  context: ResolvedContext,
): Sql {
  const { dialect } = own
  if (dialect.runsOnShards && (own.relation || other.relation))
    throw unsupported(`${dialect.name}, between columns with a join,`)
  const test = ifFilled(own, ifFilled(other, filledCellsSql(comparison, own, other, context)))
  return other.relation && comparison.of !== 'list' ? someRelated(other.relation, test) : test
}
