import type { Slice } from '../../formats/table/read-params.js'
import type { Dialect } from './dialect.js'
import { integer, join, raw, type Sql, sql, TRUE } from './fragment.js'

/** One step of an order. */
export interface OrderKey {
  value: Sql
  desc: boolean
  /** NULL comes last in both directions. Without this, the order is plain, and an index can serve it. */
  mayBeNull: boolean
}

/** A statement that reads one table. */
export interface Select {
  /** By alias. With no underscore in one, a driver that turns names into camel case leaves it alone. */
  columns: Record<string, Sql>
  from: Sql
  where?: Sql
  groupBy?: Sql
  order?: OrderKey[]
  slice?: Slice
}

function orderSql(keys: OrderKey[], dialect: Dialect): Sql {
  const terms = keys.map(({ value, desc, mayBeNull }) => {
    const term = sql`${value} ${raw(desc ? 'DESC' : 'ASC')}`
    if (!mayBeNull) return term
    return dialect.hasNullsLast
      ? sql`${term} NULLS LAST`
      : sql`CASE WHEN ${value} IS NULL THEN 1 ELSE 0 END, ${term}`
  })
  return join(terms, ', ')
}

export function selectSql(select: Select, dialect: Dialect): Sql {
  const { columns, from, where = TRUE, groupBy, order = [], slice } = select
  const named = Object.entries(columns).map(([alias, value]) => sql`${value} AS ${raw(alias)}`)
  const clauses = [sql`SELECT ${join(named, ', ')} FROM ${from} WHERE ${where}`]
  if (groupBy) clauses.push(sql`GROUP BY ${groupBy}`)
  if (order.length > 0) clauses.push(sql`ORDER BY ${orderSql(order, dialect)}`)
  if (slice) clauses.push(sql`LIMIT ${integer(slice.limit)} OFFSET ${integer(slice.offset)}`)
  return join(clauses, ' ')
}
