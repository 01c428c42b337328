import { PGlite } from '@electric-sql/pglite'
import { bigint, numeric, pgEnum, pgTable, text, timestamp } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pglite'

export const status = pgEnum('status', ['open', 'paid', 'shipped'])

export const orders = pgTable('orders', {
  id: bigint({ mode: 'bigint' }).primaryKey(),
  org: text().notNull(),
  item: text(),
  status: status(),
  tags: text().array(),
  total: numeric(),
  placed: timestamp('placed_at'),
  cardNumber: text('card_number'),
})

// Acme has the odd numbers up to 11,999, with ids that no double holds. Order 1 looks like a formula.
const client = await PGlite.create()
await client.exec(`
  CREATE TYPE status AS ENUM ('open', 'paid', 'shipped');
  CREATE TABLE orders AS SELECT 9007199254740992 + n AS id,
    CASE WHEN n % 2 = 1 THEN 'acme' ELSE 'other' END AS org,
    CASE WHEN n = 1 THEN '=1+1' ELSE 'Item ' || n END AS item,
    (enum_range(NULL::status))[n % 3 + 1] AS status,
    '{gift}'::text[] AS tags,
    (n % 100 - 10)::numeric AS total,
    timestamp '2026-03-01' + n * interval '1 minute' AS placed_at,
    'secret' AS card_number
  FROM generate_series(1, 12000) AS n`)

export const db = drizzle(client)
