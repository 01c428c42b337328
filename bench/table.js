import assert from 'node:assert/strict'
import { columnsFromSchema } from 'filterbar/core'
import { defineTable } from 'filterbar/sql'
import pg from 'pg'
import { figure, race, target } from './report.js'

const ROWS = 1_000_000
const ZONE = 'America/New_York'
const columns = columnsFromSchema([
  { id: 'status', type: 'option' },
  { id: 'total', type: 'number' },
  { id: 'placed', type: 'dateTime' },
])

/** Three years of orders. One in fifty has no total, and a third share each status. */
const TABLE = `
  CREATE TABLE orders AS SELECT id,
    (ARRAY['open', 'paid', 'shipped'])[1 + abs(hashint4(id)::bigint) % 3] AS status,
    CASE WHEN id % 50 > 0 THEN (abs(hashint4(-id)::bigint) % 90000 / 100.0)::numeric(10, 2) END AS total,
    timestamptz '2024-01-02' + abs(hashint4(id + ${ROWS})::bigint) % 94000000 * interval '1 second' AS placed
  FROM generate_series(1, ${ROWS}) AS id;
  ALTER TABLE orders ADD PRIMARY KEY (id);
  CREATE INDEX ON orders (placed, id);
  CREATE INDEX ON orders (total, id);
  CREATE INDEX ON orders (status, id)`

const BINS_BY_HAND = {
  placed: () => `date_trunc('month', placed, '${ZONE}')`,
  total: (bins) => `floor(total / ${bins[0].to - bins[0].from})`,
}

async function benchFigures(client, define, id, filters, where) {
  const table = define({ summaries: { total: ['sum', 'avg'] }, histograms: [id] })
  const ours = async () => (await table.query({ filters, timeZone: ZONE })).body
  const { summaries, histograms } = await ours()
  const bin = BINS_BY_HAND[id](histograms[id])
  const byHand = async () => [
    await client.query(`SELECT id FROM orders WHERE ${where} ORDER BY id LIMIT 20`),
    await client.query(`SELECT count(*), sum(total), avg(total) FROM orders WHERE ${where}`),
    await client.query(
      `SELECT ${bin}, count(*) FROM orders WHERE ${where} AND ${id} IS NOT NULL GROUP BY 1 ORDER BY 1`,
    ),
  ]
  const [, sums, bins] = await byHand()
  assert.equal(summaries.total.sum, Number(sums.rows[0].sum))
  assert.deepEqual(
    histograms[id].map(({ count }) => count).filter(Boolean),
    bins.rows.map(({ count }) => Number(count)),
  )
  const { ratio, both } = await race(5, ours, byHand)
  target(`sums and bins of ${id}, ${filters || 'no filter'} (${both} by hand)`, ratio, '≤', 1.5)
}

async function benchCursor(client, table, sort) {
  const page = async (cursor, pageSize = 20) =>
    (await table.query({ sort, cursor, pageSize, counts: false })).body
  const { nextCursor } = await page('', 4999 * 20)
  const order = `${sort.replace('-', '')} ${sort.startsWith('-') ? 'DESC' : 'ASC'} NULLS LAST, id`
  const byOffset = await client.query(
    `SELECT id FROM orders ORDER BY ${order} LIMIT 20 OFFSET 99980`,
  )
  assert.deepEqual((await page(nextCursor)).rows, byOffset.rows)
  const { ratio, both } = await race(
    21,
    () => page(nextCursor),
    () => page(''),
  )
  target(`page 5,000 by cursor, sort=${sort} (${both} for page 1)`, ratio, '≤', 2)
}

async function benchExport(table) {
  const heapAfterGc = () => {
    globalThis.gc()
    return process.memoryUsage().heapUsed
  }
  const start = { time: performance.now(), heap: heapAfterGc() }
  let [chunks, lines, growth] = [0, 0, 0]
  for await (const chunk of (await table.export({ sort: '-placed' })).response.body) {
    lines += chunk.filter((byte) => byte === 10).length
    if (++chunks % 50 === 0) growth = Math.max(growth, heapAfterGc() - start.heap)
  }
  assert.equal(lines, ROWS + 1)
  figure('export of all rows', (performance.now() - start.time) / 1000, ' s')
  figure('export of all rows, most that the heap grew', growth / 1e6, ' MB')
}

export async function benchTable() {
  if (!process.env.DATABASE_URL)
    return console.log('\nTable: skipped. Set DATABASE_URL to a PostgreSQL server.')
  const client = new pg.Client(process.env.DATABASE_URL)
  await client.connect()
  const schema = `filterbar_bench_${process.pid}`
  await client.query(`CREATE SCHEMA ${schema}; SET search_path = ${schema}, public`)
  const define = (options) =>
    defineTable(columns, {
      dialect: 'postgres',
      from: 'orders',
      select: ['id'],
      fields: { placed: { storage: 'timestamptz' } },
      facets: [],
      query: (sql, params) => client.query(sql, params),
      ...options,
    })
  try {
    await client.query(TABLE)
    await client.query('VACUUM ANALYZE orders')
    console.log('\ndefineTable on 1,000,000 rows in PostgreSQL')
    for (const id of ['placed', 'total']) {
      await benchFigures(client, define, id, '', 'TRUE')
      await benchFigures(client, define, id, 'status:paid', "status = 'paid'")
    }
    for (const sort of ['placed', '-placed', 'total', '-total', 'status', '-status'])
      await benchCursor(client, define({ maxPageSize: ROWS }), sort)
    await benchExport(define({ select: ['id', 'status', 'total', 'placed'] }))
  } finally {
    await client.query(`DROP SCHEMA ${schema} CASCADE`)
    await client.end()
  }
}
