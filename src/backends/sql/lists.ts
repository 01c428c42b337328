import { and, complement, exists, raw, type Sql, sql } from './fragment.js'
import { plainOption } from './plain-value.js'
import { hasKeyIn, relatedRows, someRelated } from './relation.js'
import type { StoredField } from './stored-field.js'

type Test = (value: Sql) => Sql

function isFilled({ dialect }: StoredField): Test {
  return (member) => complement(dialect.isBlank(member))
}

/** The members of a list cell, whichever way it is stored. */
interface Members {
  member: Sql
  /** One row for each member that passes, to follow a FROM. */
  rows(test: Sql): Sql
}

/** Tables that give a row for each member of the list in `cell`. */
export function unpacked(list: StoredField, cell: Sql): { from: Sql; member: Sql } {
  const { from, member } = list.dialect.members({ ...list, sql: cell })
  return { from, member: plainOption({ sql: member }, list.column, list.dialect) }
}

function membersOf(list: StoredField): Members {
  const { relation, dialect } = list
  if (relation) return { member: list.sql, rows: (test) => relatedRows(relation, test) }
  const { from, member } = unpacked(
    list,
    dialect.membersHideNames ? raw('filterbar_list') : list.sql,
  )
  const tables = dialect.membersHideNames
    ? sql`(SELECT ${list.sql} AS filterbar_list) AS filterbar_row, ${from}`
    : from
  return { member, rows: (test) => sql`${tables} WHERE ${test}` }
}

/** For shards: an array of the members that pass `test`, as text. By default, all that are not blank. */
export function memberTexts(list: StoredField, test = isFilled(list)): Sql {
  const { from, member: name } = list.dialect.members(list)
  const { member } = unpacked(list, list.sql)
  return sql`arrayMap(${name} -> ${list.dialect.asText(member)}, arrayFilter(${name} -> ${test(member)}, ${from}))`
}

function hasMembersOnShards(list: StoredField, test: Test, count?: Test): Sql {
  const { dialect, relation } = list
  if (relation) {
    if (!count) return someRelated(relation, test(list.sql))
    const { key, table } = relation
    const sizes = sql`SELECT ${key}, uniqExact(${dialect.asText(list.sql)}) AS filterbar_size FROM ${table} WHERE ${test(list.sql)} GROUP BY ${key}`
    return hasKeyIn(relation, sql`(${sizes}) WHERE ${count(raw('filterbar_size'))}`)
  }
  if (count) return count(sql`nullIf(arrayUniq(${memberTexts(list, test)}), 0)`)
  const { from, member: name } = dialect.members(list)
  return sql`arrayExists(${name} -> ${test(unpacked(list, list.sql).member)}, ${from})`
}

/** Whether the list has members that pass `test`, and a number of distinct ones that passes `count`. */
function hasMembers(list: StoredField, test: Test, count?: Test): Sql {
  if (list.dialect.runsOnShards) return hasMembersOnShards(list, test, count)
  const { member, rows } = membersOf(list)
  const passing = rows(test(member))
  if (!count) return (list.relation ? exists : (list.dialect.hasMember ?? exists))(passing)
  return count(
    sql`(SELECT NULLIF(count(DISTINCT ${list.dialect.asText(member)}), 0) FROM ${passing})`,
  )
}

/** With no `count`, whether the list has any member at all. Blank members are none. */
export function listSize(list: StoredField, count?: Test): Sql {
  return hasMembers(list, isFilled(list), count)
}

export function listOverlap(list: StoredField, values: string[], needed: number): Sql {
  const { dialect, relation, cells } = list
  const direct = relation || cells ? undefined : dialect.overlaps?.(list, values, needed > 1)
  if (direct) return direct
  const isWanted = (member: Sql): Sql =>
    dialect.isOption({ sql: member, storage: relation && list.storage }, values)
  const isEnough = (distinct: Sql): Sql => sql`${distinct} >= ${dialect.number(needed)}`
  return hasMembers(list, isWanted, needed > 1 ? isEnough : undefined)
}

/** Whether any member passes a test of its value and its label. */
export function listHas(list: StoredField, test: (member: Sql, label: Sql) => Sql): Sql {
  return hasMembers(list, (member) => test(member, list.label ?? member))
}

/** Whether a list has a member that the other has too, or with `isShared` false, one that it lacks. */
export function hasMemberIn(list: StoredField, other: StoredField, isShared: boolean): Sql {
  const { dialect } = list
  if (dialect.runsOnShards) {
    const [own, others] = [memberTexts(list), memberTexts(other)]
    return isShared ? sql`hasAny(${own}, ${others})` : sql`(NOT hasAll(${others}, ${own}))`
  }
  function textsOf(stored: StoredField): Sql {
    const { member, rows } = membersOf(stored)
    return sql`SELECT ${dialect.asText(member)} AS filterbar_text FROM ${rows(isFilled(stored)(member))}`
  }
  function passes(text: Sql): Sql {
    return sql`${text} ${raw(isShared ? 'IN' : 'NOT IN')} (${textsOf(other)})`
  }
  // The names of the one list's tables must not hide the other list's own.
  if (dialect.membersHideNames)
    return exists(sql`(${textsOf(list)}) WHERE ${passes(raw('filterbar_text'))}`)
  return hasMembers(list, (member) => and(isFilled(list)(member), passes(dialect.asText(member))))
}
