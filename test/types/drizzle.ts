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

const withOrder = await drizzleTable(db, lines, {
  columns: ['id', { id: 'parent', table: orders, columns: ['org', 'ref', { id: 'placed' }] }],
  select: ['id', 'parent.org', 'parent.placed'],
  defaultSort: '-parent.ref',
  sortable: ['id', 'parent.ref'],
  sortOrder: { 'parent.org': 'caseless' },
}).query({})
if (withOrder.ok) {
  const row = withOrder.body.rows[0]!
  row satisfies { id: number; 'parent.org': string | null; 'parent.placed': Date | null }
  // @ts-expect-error: there may be no related row
  row['parent.org'] satisfies string
  // @ts-expect-error: it is not selected
  row['parent.ref']
}

const parent = { id: 'parent', table: orders, columns: ['org'] } as const
// @ts-expect-error: it is not among the relation's columns
drizzleTable(db, lines, { columns: [parent], select: ['parent.ref'] })
// @ts-expect-error: a related column is no cell
drizzleTable(db, lines, { columns: [parent], select: ['parent'] })
// @ts-expect-error: no such setting
drizzleTable(db, orders, { columns: [{ id: 'org', label: 'Firm' }] })
// @ts-expect-error: no such setting
drizzleTable(db, orders, { columns: ['id', { id: 'org', tpye: 'option' }] })
// @ts-expect-error: no such setting
drizzleTable(db, orders, { columns: [{ id: 'org', type: 'option', dispalyName: 'Firm' }] })
drizzleTable(db, lines, {
  // @ts-expect-error: no such setting
  columns: [{ id: 'parent', table: orders, columns: ['org'], toOen: true }],
})
drizzleTable(db, lines, {
  // @ts-expect-error: no such setting
  columns: [{ id: 'a', table: orders, columns: [{ id: 'org', label: '' }] }],
})
