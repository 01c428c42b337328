import { appCondition } from './app-condition.js'
import type { Dialect } from './dialect.js'
import { and, exists, join, raw, type Sql, sql } from './fragment.js'
import { nameSql } from './names.js'
import type { SqlField, SqlJoin, SqlName } from './options.js'

/** Another table, and how its rows belong to a row. */
export interface Link {
  dialect: Dialect
  /** For a FROM clause. */
  table: Sql
  key: Sql
  /** What `key` must equal. */
  rowKey: Sql
}

/** The table that a field's `join` names. */
export interface Relation extends Link {
  /** One of its columns that the field names. */
  column(name: SqlName): Sql
}

/** What the joined table is called, wherever its own columns are read. */
const JOINED = 'filterbar_join'

/** A name that the joined table lacks must be an error, and not be found in the outer query. */
export function nameInJoined(name: SqlName, dialect: Dialect): Sql {
  const isExpression = typeof name === 'object' && 'sql' in name
  return nameSql(isExpression ? name : [JOINED, [name].flat().at(-1)!], dialect)
}

/** The rows that a join leads to. */
export interface JoinedRows {
  /** For a FROM clause, in which the table is `JOINED`. */
  from: Sql
  /** What the row's side of the link must equal. */
  key: Sql
}

export function joinedRows({ table, key, where, through }: SqlJoin, dialect: Dialect): JoinedRows {
  // Under its own name, by which the app's conditions know it.
  const allowed = (name: SqlName, given: SqlJoin['where']): Sql => {
    if (given === undefined) return nameSql(name, dialect)
    const conditions = [given].flat().map((condition) => appCondition(condition, dialect))
    const isExpression = typeof name === 'object' && 'sql' in name
    const source = isExpression
      ? sql`${nameSql(name, dialect)} AS filterbar_source`
      : nameSql(name, dialect)
    return sql`(SELECT * FROM ${source} WHERE ${and(...conditions)})`
  }
  const from = sql`${allowed(table, where)} AS ${raw(JOINED)}`
  const ownKey = nameInJoined(key, dialect)
  if (!through) return { from, key: ownKey }
  const inLinks = (name: string): Sql => nameSql(['filterbar_through', name], dialect)
  const links = sql`SELECT ${inLinks(through.key)} AS filterbar_near, ${inLinks(through.value)} AS filterbar_far FROM ${allowed(through.table, through.where)} AS filterbar_through`
  const joinWord = raw(dialect.runsOnShards ? 'GLOBAL JOIN' : 'JOIN')
  return {
    from: sql`${from} ${joinWord} (${links}) AS filterbar_links ON filterbar_far = ${ownKey}`,
    key: raw('filterbar_near'),
  }
}

/**
 * The table is seen only through names of our own, which start with `prefix`. Otherwise a plain `id`
 * for the row's side of the link would be taken for the joined table's own `id`.
 */
export function relationOf(
  link: SqlJoin,
  field: SqlField,
  rowKey: Sql,
  dialect: Dialect,
  prefix = 'filterbar_joined',
): Relation {
  const { from, key } = joinedRows(link, dialect)
  const names = [
    link.value,
    link.label,
    field.label,
    field.folded,
    ...Object.values(field.parts ?? {}),
  ]
  // Through a table of links, the key is none of the joined table's columns.
  const first: SqlName = link.through ? { sql: '' } : link.key
  const used = [...new Set([first, ...names.filter((name) => name !== undefined)])]
  const column = (name: SqlName): Sql => raw(`${prefix}_${used.indexOf(name)}`)
  const own = (name: SqlName): Sql =>
    typeof name === 'string' ? nameInJoined(name, dialect) : nameSql(name, dialect)
  const selected = used.map(
    (name, place) => sql`${place === 0 ? key : own(name)} AS ${column(name)}`,
  )
  return {
    dialect,
    table: sql`(SELECT ${join(selected, ', ')} FROM ${from}) AS ${raw(prefix)}`,
    key: raw(`${prefix}_0`),
    rowKey,
    column,
  }
}

/** The row's related rows that pass a test, to follow a FROM. */
export function relatedRows({ table, key, rowKey }: Link, test: Sql): Sql {
  return sql`${table} WHERE ${and(sql`${rowKey} = ${key}`, test)}`
}

/** For shards: the keys are found once, and sent to each. `rows` follows a FROM. */
export function hasKeyIn({ key, rowKey }: Link, rows: Sql): Sql {
  return sql`${rowKey} GLOBAL IN (SELECT ${key} FROM ${rows})`
}

export function someRelated(relation: Link, test: Sql): Sql {
  return relation.dialect.runsOnShards
    ? hasKeyIn(relation, sql`${relation.table} WHERE ${test}`)
    : exists(relatedRows(relation, test))
}

/** Whether a related row belongs to one of the rows of `from` that pass `where`. */
export function isReachedFrom({ dialect, key, rowKey }: Link, from: Sql, where: Sql): Sql {
  const among = raw(dialect.runsOnShards ? 'GLOBAL IN' : 'IN')
  return sql`${key} ${among} (SELECT ${rowKey} FROM ${from} WHERE ${where})`
}

/** For shards: an aggregate of the row's related rows that pass a test, from a table of all keys that each is sent. */
export function lookedUp({ table, key, rowKey }: Link, aggregate: Sql, test: Sql): Sql {
  // `groupArray` skips NULL, which would put the two arrays out of step.
  const byKey = sql`SELECT toString(${key}) AS filterbar_link, ${aggregate} AS filterbar_found FROM ${table} WHERE ${test} GROUP BY filterbar_link HAVING filterbar_link IS NOT NULL AND filterbar_found IS NOT NULL`
  const pairs = sql`(SELECT (groupArray(filterbar_link), groupArray(filterbar_found)) FROM (${byKey}))`
  const place = sql`transform(toString(${rowKey}), ${pairs}.1, arrayEnumerate(${pairs}.1), 0)`
  return sql`arrayElementOrNull(${pairs}.2, ${place})`
}
