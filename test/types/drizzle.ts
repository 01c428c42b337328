import { eq } from 'drizzle-orm'
import { bigint, integer, pgTable, text, timestamp } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pglite'
import { drizzleTable } from 'filterbar/drizzle'

const db = drizzle.mock()
const orders = pgTable('orders', {
  id: integer().primaryKey(),
  org: text().notNull(),
  ref: bigint({ mode: 'bigint' }).notNull(),
  placed: timestamp(),
})

const table = drizzleTable(db, orders, { columns: ['id', 'ref', { id: 'placed', hidden: true }] })
const result = await table.query({}, { where: eq(orders.org, 'acme') })
if (result.ok) {
  result.body.rows satisfies { id: number; ref: string; placed: Date | null }[]
  // @ts-expect-error: it is not listed
  result.body.rows[0]?.org
}

const narrow = await drizzleTable(db, orders, { columns: ['id'], select: ['org'] }).query({})
if (narrow.ok) narrow.body.rows satisfies { org: string }[]

const matching = await table.matching({})
if (matching.ok) db.delete(orders).where(matching.where)
await db.transaction((tx) => table.query({}, { db: tx }))

// @ts-expect-error: no such key
drizzleTable(db, orders, { columns: ['plcaed'] })
// @ts-expect-error: no such key
drizzleTable(db, orders, { columns: ['id'], select: ['og'] })
// @ts-expect-error: a condition must be Drizzle's
table.query({}, { where: 'org = 1' })

const lines = pgTable('lines', {
  id: integer().primaryKey(),
  order: integer().references(() => orders.id),
})
const withLines = drizzleTable(db, orders, {
  columns: ['id', { id: 'lines', table: lines, columns: ['id'] }],
})
const related = await withLines.query({}, { joinWhere: { lines: eq(lines.id, 1) } })
if (related.ok) {
  related.body.rows satisfies { id: number }[]
  // @ts-expect-error: a related column is no cell
  related.body.rows[0]?.lines
}
