import { conditionKeyIn } from '../../formats/narrowing-options.js'
import type { Dialect } from './dialect.js'
import { raw, type Sql, sql } from './fragment.js'
import type { SqlName } from './options.js'

/** How SQLite and MySQL quote a name. */
export const inBackticks = (identifier: string): string => `\`${identifier.replaceAll('`', '``')}\``

/** How SQLite and MySQL write a path into JSON. */
export function jsonPath(path: readonly (string | number)[]): string {
  const steps = path.map((key) =>
    typeof key === 'number' ? `[${key}]` : `.${JSON.stringify(key)}`,
  )
  return `$${steps.join('')}`
}

export function nameSql(name: SqlName, dialect: Dialect): Sql {
  if (typeof name === 'object' && 'sql' in name) return sql`(${raw(name.sql)})`
  return raw([name].flat().map(dialect.quote).join('.'))
}

/** `{ sql }` is all that follows FROM, so it gets no brackets. */
export function fromSql(from: SqlName, dialect: Dialect): Sql {
  const key = conditionKeyIn(from)
  if (key) throw new Error(`filterbar: from has "${key}". Give it as the where option.`)
  return typeof from === 'object' && 'sql' in from ? raw(from.sql) : nameSql(from, dialect)
}
