import { complement, raw, type Sql, sql } from './fragment.js'
import { plainOption } from './plain-value.js'
import { nameSql, type StoredField } from './stored-field.js'

/** Tests for the members of a list cell, whichever way it is stored. */
interface Members {
  /** Whether the list has members that pass `test`, and a number of distinct ones that passes `count`. */
  has(test: Sql, count?: (distinct: Sql) => Sql): Sql
  member: Sql
}

const joinedName = (name: string, { dialect }: StoredField): Sql =>
  nameSql(['filterbar_join', name], dialect)

export function joinTable(list: StoredField): { from: Sql; key: Sql; member: Sql } | undefined {
  const { column, field, dialect, storage } = list
  if (!field.join) return undefined
  return {
    from: sql`${nameSql(field.join.table, dialect)} AS filterbar_join`,
    key: joinedName(field.join.key, list),
    member: plainOption({ sql: joinedName(field.join.value, list), storage }, column, dialect),
  }
}

/** Unpacks a list that has been given the name `filterbar_list`. Its own could be hidden by the unpacking. */
export function unpacked(list: StoredField): { from: Sql; member: Sql } {
  const { from, member } = list.dialect.members({ ...list, sql: raw('filterbar_list') })
  return { from, member: plainOption({ sql: member }, list.column, list.dialect) }
}

function membersOf(list: StoredField): Members {
  const table = joinTable(list)
  if (table) {
    const { from, key, member } = table
    return {
      member,
      has(test, count) {
        const having = count
          ? sql` GROUP BY ${key} HAVING ${count(sql`count(DISTINCT ${member})`)}`
          : raw('')
        return sql`${list.sql} IN (SELECT ${key} FROM ${from} WHERE ${test}${having})`
      },
    }
  }
  const { from, member } = unpacked(list)
  const rows = (test: Sql): Sql =>
    sql`FROM (SELECT ${list.sql} AS filterbar_list) AS filterbar_row, ${from} WHERE ${test}`
  return {
    member,
    has: (test, count) =>
      count
        ? count(sql`(SELECT NULLIF(count(DISTINCT ${member}), 0) ${rows(test)})`)
        : sql`EXISTS (SELECT 1 ${rows(test)})`,
  }
}

/** With no `count`, whether the list has any member at all. Blank members are none. */
export function listSize(list: StoredField, count?: (distinct: Sql) => Sql): Sql {
  const { has, member } = membersOf(list)
  return has(complement(list.dialect.isBlank(member)), count)
}

export function listOverlap(list: StoredField, values: string[], needed: number): Sql {
  const { has, member } = membersOf(list)
  const isAsStored = !list.field.join && !list.cells
  const direct = isAsStored ? list.dialect.overlaps?.(list, values, needed > 1) : undefined
  const test = list.dialect.isOption(
    { sql: member, storage: list.field.join && list.storage },
    values,
  )
  return (
    direct ??
    has(
      test,
      needed > 1 ? (distinct) => sql`${distinct} >= ${list.dialect.number(needed)}` : undefined,
    )
  )
}

/** Whether any member passes a test of its value and its label. */
export function listHas(list: StoredField, test: (member: Sql, label: Sql) => Sql): Sql {
  const { has, member } = membersOf(list)
  const label = list.field.join?.label
  return has(test(member, label ? joinedName(label, list) : member))
}
