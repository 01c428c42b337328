import { holdsNumbers } from '../../stored-values.js'
import { isEmpty } from '../compile.js'
import { complement, type Sql, sql } from '../fragment.js'
import { lookedUp, relatedRows } from '../relation.js'
import type { StoredField } from '../stored-field.js'

/** `value` in the related row that a table shows: of those that are not empty, the one with the least cell. */
export function firstRelated(stored: StoredField, value: Sql): Sql {
  const { column, dialect, relation, storage } = stored
  const isFilled = complement(isEmpty(stored))
  const cell = holdsNumbers(column, storage) ? dialect.asNumber(stored) : stored.sql
  if (dialect.runsOnShards) return lookedUp(relation!, sql`argMin(${value}, ${cell})`, isFilled)
  return sql`(SELECT ${value} FROM ${relatedRows(relation!, isFilled)} ORDER BY ${cell}, ${value} LIMIT 1)`
}
