import { complement, raw, type Sql, sql } from './fragment.js'
import { nameSql, type StoredField } from './stored-field.js'

/** Tests for the members of a list cell, whichever way it is stored. */
interface Members {
  /** Whether the list has members that pass `test`, and a number of distinct ones that passes `count`. */
  has(test: Sql, count?: (distinct: Sql) => Sql): Sql
  member: Sql
}

export function joinTable({
  field,
  dialect,
}: StoredField): { from: Sql; key: Sql; member: Sql } | undefined {
  if (!field.join) return undefined
  const [key, member] = [field.join.key, field.join.value].map((name) =>
    nameSql(['filterbar_join', name], dialect),
  )
  return {
    from: sql`${nameSql(field.join.table, dialect)} AS filterbar_join`,
    key: key!,
    member: member!,
  }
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
  // Under its own name, the list's column could be hidden by one of the function that unpacks it.
  const { from, member } = list.dialect.members({ ...list, sql: raw('filterbar_list') })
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
  const direct = list.field.join ? undefined : list.dialect.overlaps?.(list, values, needed > 1)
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
