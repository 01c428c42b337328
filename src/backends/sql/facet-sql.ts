import type { ColumnConfig } from '../../columns/config.js'
import type { FiltersInput } from '../../model/filters.js'
import { facetPlan, lockedPlan } from '../../plan/lower.js'
import { type FacetOptions, facetColumns } from '../facets.js'
import { isEmpty, planSql } from './compile.js'
import { and, complement, join, literal, raw, type Sql, sql } from './fragment.js'
import { joinTable, unpacked } from './lists.js'
import type { SqlName, SqlOptions } from './options.js'
import { nameSql, type StoredField, storedField } from './stored-field.js'
import { prepareSql, type SqlStatement, statementOf } from './to-sql.js'

/** The settings of `toFacetSQL`. */
export interface FacetSqlOptions extends SqlOptions, FacetOptions {
  /** The table, or `{ sql }` with all that follows FROM, joins included. */
  from: SqlName
}

const NO_NUMBER = raw('CAST(NULL AS double precision)')

function select(
  { column }: StoredField,
  value: Sql,
  count: Sql,
  min = NO_NUMBER,
  max = NO_NUMBER,
): Sql {
  return sql`SELECT ${literal(column.id)} AS facet, ${value} AS value, ${count} AS count, ${min} AS min, ${max} AS max`
}

function valueCounts(stored: StoredField, from: Sql, where: Sql): Sql {
  const { column, dialect } = stored
  const grouped = (value: Sql, count: Sql, source: Sql, test: Sql): Sql =>
    sql`${select(stored, sql`CAST(${value} AS TEXT)`, count)} FROM ${source} WHERE ${test} GROUP BY 2`
  if (column.type !== 'multiOption') {
    const value =
      column.type === 'boolean'
        ? sql`CASE WHEN ${dialect.isBoolean(stored.sql, true)} THEN 'true' ELSE 'false' END`
        : stored.sql
    return grouped(value, raw('count(*)'), from, and(where, complement(isEmpty(stored))))
  }
  const table = joinTable(stored)
  if (table) {
    const isMatch = sql`${table.key} IN (SELECT ${stored.sql} FROM ${from} WHERE ${where})`
    return grouped(
      table.member,
      sql`count(DISTINCT ${table.key})`,
      table.from,
      and(isMatch, complement(dialect.isBlank(table.member))),
    )
  }
  const members = unpacked(stored)
  const rows = sql`(SELECT row_number() OVER () AS filterbar_number, ${stored.sql} AS filterbar_list FROM ${from} WHERE ${where}) AS filterbar_row`
  return grouped(
    members.member,
    raw('count(DISTINCT filterbar_number)'),
    sql`${rows}, ${members.from}`,
    complement(dialect.isBlank(members.member)),
  )
}

/**
 * One query for the cross-filtered option counts and the bounds of number columns. Pass its rows
 * to `readFacets`.
 */
export function toFacetSQL(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  options: FacetSqlOptions,
): SqlStatement {
  const { parts, scope } = prepareSql(filters, columns, options)
  if (!options.from)
    throw new Error('filterbar: toFacetSQL needs the table to count in. Pass it as from.')
  const queries = facetColumns(options, scope).flatMap((column) => {
    const stored = storedField(column, options)
    const from =
      typeof options.from === 'object' && 'sql' in options.from
        ? raw(options.from.sql)
        : nameSql(options.from, stored.dialect)
    if (column.type === 'number') {
      // Bounds come from all rows, but not from those that a lock hides.
      const where = and(planSql(lockedPlan(parts), scope, options), complement(isEmpty(stored)))
      const [min, max] = ['min', 'max'].map(
        (name) => sql`CAST(${raw(name)}(${stored.dialect.asNumber(stored)}) AS double precision)`,
      )
      return sql`${select(stored, literal(''), raw('count(*)'), min, max)} FROM ${from} WHERE ${where}`
    }
    const where = planSql(facetPlan(parts, column.id), scope, options)
    return [
      valueCounts(stored, from, where),
      sql`${select(stored, literal(''), raw('count(*)'))} FROM ${from} WHERE ${and(where, isEmpty(stored))}`,
    ]
  })
  return statementOf(join(queries, '\nUNION ALL\n'), options)
}
