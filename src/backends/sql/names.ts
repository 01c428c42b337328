import type { Dialect } from './dialect.js'
import { raw, type Sql, sql } from './fragment.js'
import type { SqlName } from './options.js'

export function nameSql(name: SqlName, dialect: Dialect): Sql {
  if (typeof name === 'object' && 'sql' in name) return sql`(${raw(name.sql)})`
  return raw([name].flat().map(dialect.quote).join('.'))
}

/** `{ sql }` is all that follows FROM, so it gets no brackets. */
export function fromSql(from: SqlName, dialect: Dialect): Sql {
  return typeof from === 'object' && 'sql' in from ? raw(from.sql) : nameSql(from, dialect)
}
