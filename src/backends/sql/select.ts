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

const MIN_BLOCK = 1024
const BLOCKS_IN_A_DOUBLING = 16

/**
 * A server keeps each statement that was prepared, and refuses more at about 16,000. So where an OFFSET
 * must be written out, it names only a block of rows, and parameters pick the page from that block.
 */
function pageOfBlock(select: Select, { limit, offset }: Slice, dialect: Dialect): Sql {
  const { columns, order = [] } = select
  const size = Math.max(MIN_BLOCK, 2 ** Math.floor(Math.log2(offset)) / BLOCKS_IN_A_DOUBLING)
  const skipped = offset % size
  const keys = Object.fromEntries(
    order.map(({ value }, place) => [`filterbar_key_${place}`, value]),
  )
  const rows = selectSql({ ...select, columns: { ...columns, ...keys }, slice: undefined }, dialect)
  const block = sql`${rows} LIMIT ${integer(size + limit)} OFFSET ${integer(offset - skipped)}`
  const byKeys = order.map((key, place) => ({ ...key, value: raw(`filterbar_key_${place}`) }))
  const names = raw(Object.keys(columns).join(', '))
  const numbered = sql`SELECT ${names}, row_number() OVER (ORDER BY ${orderSql(byKeys, dialect)}) AS filterbar_number FROM (${block}) AS filterbar_block`
  return sql`SELECT ${names} FROM (${numbered}) AS filterbar_numbered WHERE filterbar_number BETWEEN ${skipped + 1} AND ${skipped + limit} ORDER BY filterbar_number`
}

export function selectSql(select: Select, dialect: Dialect): Sql {
  const { columns, from, where = TRUE, groupBy, order = [], slice } = select
  if (slice?.offset && dialect.needsLiteralOffset) return pageOfBlock(select, slice, dialect)
  const named = Object.entries(columns).map(([alias, value]) => sql`${value} AS ${raw(alias)}`)
  const clauses = [sql`SELECT ${join(named, ', ')} FROM ${from} WHERE ${where}`]
  if (groupBy) clauses.push(sql`GROUP BY ${groupBy}`)
  if (order.length > 0) clauses.push(sql`ORDER BY ${orderSql(order, dialect)}`)
  if (slice) clauses.push(sql`LIMIT ${integer(slice.limit)}`)
  if (slice?.offset) clauses.push(sql`OFFSET ${slice.offset}`)
  return join(clauses, ' ')
}
