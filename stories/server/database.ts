import { PGlite } from '@electric-sql/pglite'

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
    20 + (n * 7919 % 980) * (n * 613 % 997 + 1) / 997 AS total,
    now() - (5000 - n + 60 * sin((5000 - n) / 80.0)) * interval '97 minutes' AS placed_at
  FROM generate_series(1, 5000) AS n;`

let opening: Promise<PGlite> | undefined

async function open(): Promise<PGlite> {
  const database = await PGlite.create()
  await database.exec(SEED)
  return database
}

/** Runs a statement on PostgreSQL compiled to WebAssembly, which the first call starts. */
export async function query(sql: string, params: unknown[]): Promise<{ rows: unknown[] }> {
  opening ??= open()
  return (await opening).query(sql, params)
}
