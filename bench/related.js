import assert from 'node:assert/strict'
import { columnsFromSchema, createFilterStore, parseFilters } from 'filterbar/core'
import { toSQL } from 'filterbar/sql'
import pg from 'pg'
import { figure, median, race, round, target, timed } from './report.js'

const CUSTOMERS = 20_000
const ORDERS_EACH = 10
const STATUSES = ['open', 'paid', 'shipped', 'late']
const TIERS = ['free', 'pro', 'team']
const columns = columnsFromSchema([
  { id: 'tier', type: 'option' },
  {
    id: 'orders',
    type: 'related',
    columns: [
      { id: 'total', type: 'number' },
      { id: 'status', type: 'option' },
    ],
  },
])

function customersOf(count) {
  let seed = 1
  const below = (end) => {
    seed = (seed * 48271) % 2147483647
    return seed % end
  }
  const order = () => ({ total: below(1000), status: STATUSES[below(STATUSES.length)] })
  return Array.from({ length: count }, () => ({
    tier: TIERS[below(TIERS.length)],
    orders: Array.from({ length: below(2 * ORDERS_EACH + 1) }, order),
  }))
}

/** The rows, the customers of each tier, and the customers with an order of each status. */
function byLoop(customers, least, status) {
  const rows = customers.filter(({ orders }) =>
    orders.some((order) => order.total > least && order.status === status),
  )
  const tiers = TIERS.map((tier) => rows.filter((row) => row.tier === tier).length)
  const statuses = STATUSES.map(
    (each) =>
      customers.filter(({ orders }) =>
        orders.some((order) => order.total > least && order.status === each),
      ).length,
  )
  return { matches: rows.length, tiers, statuses }
}

function benchInMemory() {
  const data = customersOf(CUSTOMERS)
  const store = createFilterStore({ data, columnsConfig: columns })
  const countsOf = (column, values) => {
    const counts = column.getFacetedUniqueValues()
    return values.map((value) => counts.get(value) ?? 0)
  }
  function byStore(filters) {
    store.getSnapshot().actions.setFilters(filters)
    const { filteredData, columns: live } = store.getSnapshot()
    return {
      matches: filteredData.length,
      tiers: countsOf(live[0], TIERS),
      statuses: countsOf(live[1].relatedColumns[1], STATUSES),
    }
  }
  const edits = { 'moving a number': [], 'picking an option': [] }
  for (let step = 0; step < 120; step++) {
    const least = 400 + 9 * (step >> 1)
    const status = STATUSES[((step + 1) >> 1) % STATUSES.length]
    const { filters } = parseFilters(`orders:{total:>${least} status:${status}}`, columns)
    const ours = timed(() => byStore(filters))
    const loop = timed(() => byLoop(data, least, status))
    assert.deepEqual(ours.result, loop.result)
    if (step === 0) figure('the first answer', ours.ms, ' ms')
    else Object.values(edits)[step % 2].push([ours.ms, loop.ms])
  }
  for (const [name, times] of Object.entries(edits)) {
    const [ours, loop] = [0, 1].map((side) => round(median(times.map((pair) => pair[side]))))
    const speedUp = median(times.map(([ourMs, loopMs]) => loopMs / ourMs))
    target(`${name}, with counts (${ours} ms beside ${loop} for a loop)`, speedUp, '≥', 5)
  }
}

const tablesOf = (count) => `
  DROP TABLE IF EXISTS customers, orders;
  CREATE TABLE customers AS SELECT id FROM generate_series(1, ${count}) AS id;
  CREATE TABLE orders AS SELECT
    1 + abs(hashint4(id)::bigint) % ${count} AS customer_id,
    (abs(hashint4(-id)::bigint) % 1000)::integer AS total,
    (ARRAY['open', 'paid', 'shipped', 'late'])[1 + abs(hashint4(id + 7777777)::bigint) % 4] AS status
  FROM generate_series(1, ${count * ORDERS_EACH}) AS id;
  ALTER TABLE customers ADD PRIMARY KEY (id);
  CREATE INDEX ON orders (customer_id)`

const OWN_ORDERS = 'SELECT FROM orders WHERE customer_id = customers.id'
const GROUPS = 'id IN (SELECT customer_id FROM orders GROUP BY customer_id HAVING'
const BY_HAND = {
  'orders:{total:>500 status:late}': `EXISTS (${OWN_ORDERS} AND total > 500 AND status = 'late')`,
  '-orders:{status:late}': `NOT EXISTS (${OWN_ORDERS} AND status = 'late')`,
  'orders:count:>12': `${GROUPS} count(*) > 12)`,
  'orders:sum(total):>6000': `${GROUPS} sum(total) > 6000)`,
}

/** Gives our median time for each query. */
async function benchQueries(client, customers) {
  await client.query(tablesOf(customers))
  await client.query('VACUUM ANALYZE customers, orders')
  const fields = { orders: { name: 'id', join: { table: 'orders', key: 'customer_id' } } }
  const count = async ({ sql, params }) =>
    (await client.query(`SELECT count(*) FROM customers WHERE ${sql}`, params)).rows
  const times = {}
  for (const [query, sql] of Object.entries(BY_HAND)) {
    const { filters } = parseFilters(query, columns)
    const ours = () => count(toSQL(filters, columns, { dialect: 'postgres', fields }))
    assert.deepEqual(await ours(), await count({ sql }))
    const { ratio, both, ms } = await race(7, ours, () => count({ sql }))
    target(`${query}, ${customers} customers (${both} by hand)`, ratio, '≤', 1.5)
    times[query] = ms
  }
  return times
}

async function benchInPostgres() {
  const client = new pg.Client(process.env.DATABASE_URL)
  await client.connect()
  const schema = `filterbar_bench_${process.pid}`
  await client.query(`CREATE SCHEMA ${schema}; SET search_path = ${schema}`)
  try {
    const few = await benchQueries(client, CUSTOMERS)
    const many = await benchQueries(client, 10 * CUSTOMERS)
    for (const query of Object.keys(BY_HAND))
      figure(`${query}, ten times the rows`, many[query] / few[query])
  } finally {
    await client.query(`DROP SCHEMA ${schema} CASCADE`)
    await client.end()
  }
}

export async function benchRelated() {
  console.log('\nRelated rows: 20,000 customers with about 200,000 orders')
  benchInMemory()
  if (process.env.DATABASE_URL) await benchInPostgres()
  else console.log('PostgreSQL: skipped. Set DATABASE_URL to a server.')
}
