import type { Dialect } from './dialect.js'
import { and, exists, join, raw, type Sql, sql } from './fragment.js'
import { nameSql } from './names.js'
import type { SqlField, SqlJoin, SqlName } from './options.js'

/** The table that a field's `join` names. */
export interface Relation {
  dialect: Dialect
  /** For a FROM clause. */
  table: Sql
  key: Sql
  /** What `key` must equal. */
  rowKey: Sql
  /** One of its columns that the field names. */
  column(name: SqlName): Sql
}

/**
 * The table is seen only through names of our own. Otherwise a plain `id` for the row's side of the
 * link would be taken for the joined table's own `id`.
 */
export function relationOf(
  { table, key, value, label }: SqlJoin,
  field: SqlField,
  rowKey: Sql,
  dialect: Dialect,
): Relation {
  const names = [key, value, label, field.label, field.folded, ...Object.values(field.parts ?? {})]
  const used = [...new Set(names.filter((name) => name !== undefined))]
  const column = (name: SqlName): Sql => raw(`filterbar_joined_${used.indexOf(name)}`)
  // A name that the joined table lacks must be an error, and not be found in the outer query.
  const own = (name: SqlName): Sql =>
    nameSql(typeof name === 'string' ? ['filterbar_join', name] : name, dialect)
  const selected = used.map((name) => sql`${own(name)} AS ${column(name)}`)
  return {
    dialect,
    table: sql`(SELECT ${join(selected, ', ')} FROM ${nameSql(table, dialect)} AS filterbar_join) AS filterbar_joined`,
    key: column(key),
    rowKey,
    column,
  }
}

/** The row's related rows that pass a test, to follow a FROM. */
export function relatedRows({ table, key, rowKey }: Relation, test: Sql): Sql {
  return sql`${table} WHERE ${and(sql`${rowKey} = ${key}`, test)}`
}

/** For shards: the keys are found once, and sent to each. `rows` follows a FROM. */
export function hasKeyIn({ key, rowKey }: Relation, rows: Sql): Sql {
  return sql`${rowKey} GLOBAL IN (SELECT ${key} FROM ${rows})`
}

export function someRelated(relation: Relation, test: Sql): Sql {
  return relation.dialect.runsOnShards
    ? hasKeyIn(relation, sql`${relation.table} WHERE ${test}`)
    : exists(relatedRows(relation, test))
}

/** Whether a related row belongs to one of the rows of `from` that pass `where`. */
export function isReachedFrom({ dialect, key, rowKey }: Relation, from: Sql, where: Sql): Sql {
  const among = raw(dialect.runsOnShards ? 'GLOBAL IN' : 'IN')
  return sql`${key} ${among} (SELECT ${rowKey} FROM ${from} WHERE ${where})`
}

/** For shards: an aggregate of the row's related rows that pass a test, from a table of all keys that each is sent. */
export function lookedUp({ table, key, rowKey }: Relation, aggregate: Sql, test: Sql): Sql {
  // `groupArray` skips NULL, which would put the two arrays out of step.
  const byKey = sql`SELECT toString(${key}) AS filterbar_link, ${aggregate} AS filterbar_found FROM ${table} WHERE ${test} GROUP BY filterbar_link HAVING filterbar_link IS NOT NULL AND filterbar_found IS NOT NULL`
  const pairs = sql`(SELECT (groupArray(filterbar_link), groupArray(filterbar_found)) FROM (${byKey}))`
  const place = sql`transform(toString(${rowKey}), ${pairs}.1, arrayEnumerate(${pairs}.1), 0)`
  return sql`arrayElementOrNull(${pairs}.2, ${place})`
}
