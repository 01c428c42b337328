import { isEmpty } from '../compile.js'
import { complement, raw, type Sql, sql } from '../fragment.js'
import { lookedUp, relatedRows } from '../relation.js'
import type { StoredField } from '../stored-field.js'

/** Of a row's related cells that are not empty, the one that comes first. */
export function firstRelated(stored: StoredField, value: Sql, desc: boolean): Sql {
  const isFilled = complement(isEmpty(stored))
  if (stored.dialect.runsOnShards)
    return lookedUp(stored.relation!, sql`${raw(desc ? 'max' : 'min')}(${value})`, isFilled)
  const rows = relatedRows(stored.relation!, isFilled)
  return sql`(SELECT ${value} FROM ${rows} ORDER BY ${value} ${raw(desc ? 'DESC' : 'ASC')} LIMIT 1)`
}
