import { PGlite } from '@electric-sql/pglite'
import type { TableParams } from 'filterbar'
import { type Database, listOrders } from './route.js'

// Generated rows, the same on every run.
const SEED = `
CREATE TABLE customers AS
  SELECT n AS id, (ARRAY['Café','Hôtel','Studio','Bakery','Garage'])[n % 5 + 1] || ' ' || n AS name
  FROM generate_series(1, 200) AS n;
CREATE TABLE orders AS
  SELECT n AS id,
    (ARRAY['Oak chair','Steel lamp','Linen sofa','Walnut desk','Crème rug','Glass vase','Pine shelf'])[n % 7 + 1] AS product,
    (ARRAY['shipped','paid','shipped','placed','shipped','paid','refunded','shipped','shipped','paid',NULL])[n % 11 + 1] AS status,
    n * n % 199 + 1 AS customer_id,
    array_remove(ARRAY[CASE WHEN n % 5 = 0 THEN 'gift' END, CASE WHEN n % 3 = 0 THEN 'express' END, CASE WHEN n % 13 = 0 THEN 'wholesale' END], NULL) AS tags,
    20 + n * 7919 % 980 AS total,
    now() - (5000 - n) * interval '97 minutes' AS placed_at
  FROM generate_series(1, 5000) AS n;`

let opening: Promise<Database> | undefined

async function open(): Promise<Database> {
  const database = await PGlite.create()
  await database.exec(SEED)
  return database
}

/** How the pretend network behaves. */
export interface Network {
  delay: number
  isDown: boolean
}

export interface Statement {
  sql: string
  params: unknown[]
}

/** Stands in for `fetch`: the route runs in this tab, on PostgreSQL compiled to WebAssembly. */
export async function send(
  params: TableParams,
  { delay, isDown }: Network,
  onStatement: (statement: Statement) => void,
): Promise<Response> {
  opening ??= open()
  const database = await opening
  await new Promise((resolve) => setTimeout(resolve, delay))
  if (isDown) throw new Error('The server is down.')
  return listOrders(new Request('/orders', { method: 'POST', body: JSON.stringify(params) }), {
    query(sql, values) {
      onStatement({ sql, params: values })
      return database.query(sql, values)
    },
  })
}
