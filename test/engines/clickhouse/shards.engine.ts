import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createFilterIndex, toFilterJSON } from 'filterbar/core'
import { queryTable, readFacets } from 'filterbar/sql'
import { afterAll, beforeAll, expect, test } from 'vitest'
import facets from '../../conformance/facets.json'
import matching from '../../conformance/matching.json'
import { columns, context, rows, where } from '../../table'
import { open } from './engine'
import { queriesOn } from './queries'

// Two shards whose address is the engine's own, so both run in this process and read one table.
// Every row is therefore there twice. The port is held only so that it can be no one else's.
const port = createServer((socket) => socket.destroy())
const folder = mkdtempSync(join(tmpdir(), 'filterbar-shards-'))
let database = null

const TYPES = {
  id: 'integer',
  title: 'text',
  notes: 'text',
  status: 'text',
  priority: 'integer',
  labels: 'text[]',
  points: 'numeric',
  due: 'date',
  created: 'timestamptz',
  urgent: 'boolean',
  opens: 'time',
  low: 'numeric',
  high: 'numeric',
}

beforeAll(async () => {
  await once(port.listen(0, '127.0.0.1'), 'listening')
  const number = port.address().port
  const shard = `<shard><replica><host>127.0.0.1</host><port>${number}</port></replica></shard>`
  const config = join(folder, 'config.xml')
  writeFileSync(
    config,
    `<clickhouse><tcp_port>${number}</tcp_port><remote_servers><two>${shard}${shard}</two></remote_servers></clickhouse>`,
  )
  database = await open([`--config-file=${config}`])
  expect(database.query('SELECT is_local FROM system.clusters')).toEqual([
    { is_local: 1 },
    { is_local: 1 },
  ])
  const items = rows.map((row) => ({ ...row, low: row.span?.[0], high: row.span?.[1] }))
  const links = rows.flatMap(({ id, labels }) => (labels ?? []).map((label) => ({ id, label })))
  await database.fill('items_shard', TYPES, items)
  await database.fill('links_shard', { id: 'integer', label: 'text' }, links)
  for (const name of ['items', 'links'])
    database.query(
      `CREATE TABLE ${name} AS ${name}_shard ENGINE = Distributed(two, default, ${name}_shard)`,
    )
})

afterAll(() => {
  database.close()
  port.close()
  rmSync(folder, { recursive: true })
})

const inRow = {
  labels: { storage: 'array' },
  due: { storage: 'date' },
  created: { storage: 'timestamptz' },
  span: { parts: { low: 'low', high: 'high' } },
}
const joined = (table, value) => ({ name: 'id', join: { table, key: 'id', value } })
const LAYOUTS = Object.entries({
  arrays: inRow,
  'join tables': {
    ...inRow,
    labels: joined('links', 'label'),
    status: joined('items', 'status'),
    points: joined('items', 'points'),
  },
})
const doubled = (counts) =>
  Object.fromEntries(Object.entries(counts).map(([option, count]) => [option, count * 2]))

/** The statement of a table's request that has the counts and the total. */
async function withTotalOf(filters, more) {
  const statements = []
  await queryTable({ filters: toFilterJSON(filters, columns) }, columns, {
    dialect: 'clickhouse',
    from: 'items',
    select: ['id'],
    ...context,
    ...more,
    query(...statement) {
      statements.push(statement[2])
      return database.run(...statement)
    },
  })
  return statements.at(-1)
}

test('these shards refuse a subquery that is not GLOBAL', () => {
  expect(() => database.query('SELECT id FROM items WHERE id IN (SELECT id FROM links)')).toThrow(
    'Double-distributed',
  )
})

test.each(LAYOUTS)('conformance on a Distributed table, with %s', async (_, fields) => {
  const table = queriesOn(database.query, 'items', columns, { ...context, fields })
  for (const { filters, context: override, ids } of matching) {
    expect(await table.ids([filters].flat(), override), JSON.stringify(filters)).toEqual(
      ids.flatMap((id) => [id, id]),
    )
  }
  for (const { filters, column, counts } of facets) {
    const faceted = await table.facets(filters)
    const { '': _, ...found } = faceted[column]
    expect([found, faceted.points]).toEqual([doubled(counts), [-5, 1_000_000]])
  }
})

test.each(LAYOUTS)('the total comes with the counts, with %s', async (_, fields) => {
  const filters = [where('status', 'is', 'todo'), where('labels', 'exclude', 'ui')]
  const total = createFilterIndex(rows, columns, context).count(filters)
  for (const chosen of [undefined, ['labels'], ['points']]) {
    const { sql, namedParams } = await withTotalOf(filters, { fields, facets: chosen })
    const found = database.query(sql, namedParams).filter(({ facet }) => facet === '*')
    expect(found.map(({ count }) => Number(count))).toEqual([total * 2])
  }
  const { sql, namedParams } = await withTotalOf(filters, { fields, where: 'id < 0' })
  const none = database.query(sql, namedParams)
  expect(none.find(({ facet }) => facet === '*').count).toBe(0)
  expect(readFacets(none, columns).labels).toEqual({ '': 0 })
})

test('queryTable returns, sorts by and searches joined cells as it does the row’s own', async () => {
  const everyColumn = ['title', 'status', 'points', 'due', 'created', 'urgent']
  const allJoined = {
    ...inRow,
    ...Object.fromEntries(everyColumn.map((id) => [id, { ...inRow[id], ...joined('items', id) }])),
    labels: joined('links', 'label'),
  }
  async function ask(request, fields) {
    const options = { dialect: 'clickhouse', from: 'items', fields, ...context }
    const select = ['id', 'points', 'due', 'created', 'urgent']
    const { ok, body } = await queryTable(request, columns, {
      ...options,
      select,
      remoteOptions: ['labels'],
      query: database.run,
    })
    expect(ok, JSON.stringify(body)).toBe(true)
    return body
  }
  for (const sort of everyColumn.flatMap((id) => [id, `-${id}`])) {
    const page = await ask({ sort, pageSize: 50, counts: false }, allJoined)
    expect(page.rows, sort).toHaveLength(rows.length * 2)
    expect(page, sort).toEqual(await ask({ sort, pageSize: 50, counts: false }, inRow))
  }
  const none = { ...inRow, points: joined({ sql: 'SELECT * FROM items WHERE FALSE' }, 'points') }
  expect((await ask({ sort: 'points', pageSize: 1 }, none)).rows).toMatchObject([{ points: null }])
  const search = { optionsOf: 'labels', search: 'u' }
  const found = await ask(search, allJoined)
  expect(found.options).toContainEqual({ value: 'bug', label: 'bug' })
  expect(found).toEqual(await ask(search, inRow))
})

test('each shard reads its table once, and does its own counting', async () => {
  const filters = [where('status', 'is', 'todo'), where('title', 'contains', 'a')]
  const chosen = ['status', 'priority', 'labels', 'urgent']
  const { sql, namedParams } = await withTotalOf(filters, { fields: inRow, facets: chosen })
  const plan = JSON.stringify(database.query(`EXPLAIN ${sql}`, namedParams))
  expect(plan.match(/ReadFromMergeTree/g)).toHaveLength(2)
  expect(plan.match(/MergingAggregated/g)).toHaveLength(1)
})
