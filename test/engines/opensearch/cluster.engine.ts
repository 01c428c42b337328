// These run in order, and leave the cluster broken.
import { Client } from '@opensearch-project/opensearch'
import { columnsFromSchema, parseFilters } from 'filterbar/core'
import { elasticsearchMapping, elasticsearchTable, toElasticsearch } from 'filterbar/elasticsearch'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import matching from '../../conformance/matching.json'
import * as conformance from '../../table'
import { client, createIndex, nodes } from './indexes'

const columns = columnsFromSchema([
  { id: 'host', type: 'option' },
  { id: 'took', type: 'number' },
])
const ROWS = 12_000
// Each host has only a few rows in a shard, so the shards disagree on which are the most common.
const rows = Array.from({ length: ROWS }, (_, id) => ({
  id,
  host: `h${((id * id) % 4999) % 700}`,
  took: id % 100,
}))
const allIds = rows.map(({ id }) => id)

let logs = null
const define = (options) =>
  elasticsearchTable(columns, { search: logs.search, select: ['id'], ...options })

beforeAll(async () => {
  logs = await createIndex(elasticsearchMapping(columns))
  await logs.load(rows)
})

test('counts that the shards could only estimate are exact, and marked as capped', async () => {
  const replies = []
  const search = async (body) => replies[replies.push(await logs.search(body)) - 1]
  const { faceted, total } = (
    await define({ maxCounts: 5, search }).query({ filters: 'host:h699 took:<90' })
  ).body
  const countOf = (host) => rows.filter((row) => row.host === host && row.took < 90).length
  const { '': empties, ...counts } = faceted.host
  expect(JSON.stringify(replies[0].body)).toMatch(/"doc_count_error_upper_bound":[1-9]/)
  expect(Object.keys(counts)).toHaveLength(6)
  for (const [host, count] of Object.entries(counts)) expect(count, host).toBe(countOf(host))
  expect([empties, total, faceted['*']]).toEqual([0, counts.h699, { capped: ['host'] }])
})

test('the total, and pages by number, go past the window of 10,000 rows', async () => {
  const pageAt = async (page) => (await define().query({ page, pageSize: 90, sort: '-id' })).body
  for (const page of [111, 112, 134, 135]) {
    const { rows: found, total } = await pageAt(page)
    const ids = allIds.toReversed().slice((page - 1) * 90, page * 90)
    expect([conformance.idsOf(found), total]).toEqual([ids, ROWS])
  }
})

test('with expensive queries off, each case has its rows or is refused by name', async () => {
  const items = await createIndex(elasticsearchMapping(conformance.columns))
  await items.load(conformance.rows)
  const allow = (value) =>
    client.cluster.putSettings({
      body: { persistent: { 'search.allow_expensive_queries': value } },
    })
  onTestFinished(() => allow(null).then(items.drop))
  await allow(false)
  const options = { ...conformance.context, expensiveQueries: false }
  const answered = []
  for (const { filters, context, ids } of matching) {
    let query = null
    try {
      query = toElasticsearch(filters, conformance.columns, { ...options, ...context })
    } catch (error) {
      expect(error.message).toMatch(/with expensive queries off cannot apply "/)
      continue
    }
    expect(await items.ids(query), JSON.stringify(filters)).toEqual(ids)
    answered.push(filters)
  }
  expect(answered.length).toBeGreaterThan(matching.length / 2)
  const table = elasticsearchTable(conformance.columns, { ...options, ...items, select: ['id'] })
  expect((await table.query({ sort: 'title' })).body.faceted.status).toMatchObject({ '': 3 })
  const { filters } = parseFilters('dark', conformance.columns)
  await expect(items.ids(toElasticsearch(filters, conformance.columns))).rejects.toThrow(
    'expensive',
  )
})

/** Reads an export, and calls `interrupt` after its first batch. */
async function exportedIds(table, interrupt) {
  const { response } = await table.export({})
  const chunks = []
  for await (const chunk of response.body) if (chunks.push(chunk) === 1) interrupt()
  return Buffer.concat(chunks).toString().trim().split('\r\n').slice(1).map(Number)
}

test('with one node stopped during an export, all rows still come, once each', async () => {
  const ids = await exportedIds(define(), () => process.kill(nodes[0].pid, 'SIGKILL'))
  expect(ids).toEqual(allIds)
  await expect(fetch(nodes[0].url)).rejects.toThrow()
})

test('with two stopped there is an error, and never a part of the rows', async () => {
  const { body: copies } = await client.cat.shards({ index: logs.index, format: 'json' })
  const lacksShard = ({ name }) => copies.filter(({ node }) => node === name).length < 3
  const survivor = nodes.slice(1).find(lacksShard)
  const other = nodes.slice(1).find((node) => node !== survivor)
  const alone = new Client({ node: survivor.url })
  const search = (body) => alone.search({ index: logs.index, body })
  const partial = /only a part of the rows: \d of 3 shards answered/

  const stopOther = () => process.kill(other.pid, 'SIGKILL')
  await expect(exportedIds(define({ search }), stopOther)).rejects.toThrow(partial)
  await expect(define({ search }).query({})).rejects.toThrow(partial)
  // The engine itself calls that a success.
  const { statusCode, body } = await search({ size: 0, track_total_hits: true })
  expect([statusCode, body.hits.total.value < ROWS]).toEqual([200, true])
})
