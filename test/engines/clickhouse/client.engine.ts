import { ClickHouseLogLevel, createClient } from '@clickhouse/client'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { idsOf } from '../../table'
import { open } from './engine'
import { startMockServer } from './mock-server'
import { columnsOf, queriesOn } from './queries'

const AWKWARD = [
  "it's",
  'a\\b',
  'a\\',
  '\\N',
  'a\tb',
  'a\nb',
  '"q"',
  '{x:String}',
  '$1',
  'é😀',
  "['a']",
]
const columns = columnsOf({
  name: 'option',
  title: { type: 'text', caseSensitive: true },
  notes: 'text',
  tags: 'multiOption',
  points: 'number',
})
const on = (columnId, operator, ...values) => ({ columnId, operator, values })
const times = (length, make) => Array.from({ length }, (_, index) => make(index))
const ROOMY = { max_query_size: '10000000', max_ast_elements: '1000000' }

let database = null
let server = null
let client = null

async function ask(query, query_params, more) {
  return (await client.query({ query, query_params, format: 'JSONEachRow', ...more })).json()
}

const tableWith = (more) =>
  queriesOn((sql, params) => ask(sql, params, more), 'sent', columns, {
    fields: { tags: { storage: 'text[]' } },
  })

beforeAll(async () => {
  database = await open()
  const strings = { name: 'String', title: 'String', notes: 'String', tags: 'Array(String)' }
  database.create(
    'sent',
    { id: 'UInt32', ...strings, points: 'Int32', at: 'DateTime64(3)' },
    AWKWARD.map((text, id) => {
      const at = new Date(id * 1000 - 1500)
      return { id, name: text, title: text, notes: text, tags: [text], points: id, at }
    }),
  )
  server = await startMockServer(database)
  // The engine blocks this process, so an idle socket's timers could fire late and close it in use.
  client = createClient({
    url: server.url,
    request_timeout: 120_000,
    log: { level: ClickHouseLogLevel.OFF },
    keep_alive: { enabled: false },
  })
})

afterAll(async () => {
  await client.close()
  server.close()
  database.close()
})

test.each([false, true])('any text arrives as it is (multipart: %s)', async (isMultipart) => {
  const table = tableWith({ use_multipart_params: isMultipart })
  for (const [id, text] of AWKWARD.entries()) {
    const filters = [
      on('name', 'is', text),
      on('title', 'starts with', text),
      on('title', 'ends with', text, 'other'),
      on('tags', 'include', text),
    ]
    expect(await table.ids(filters), text).toEqual([id])
    const where = { sql: 'name = $1 AND title IN $2', params: [text, [text]] }
    expect((await table.facets([], { where })).name).toEqual({ [text]: 1, '': 0 })
  }
})

test.each([
  ['points > $1 AND points < $2', [0.5, 3n], [1, 2]],
  ['points IN $1 AND $2', [[1, 2.5, 4], true], [1, 4]],
  ['points NOT IN $1 AND $2 IS NULL', [[], null], [0, 10]],
  ['at <= $1', [new Date(-500)], [0, 1]],
  ["name != 'it\\'s $2' AND points <= $1", [1], [0, 1]],
])('the app’s own condition binds its values: %s', async (sql, params, bounds) => {
  expect((await tableWith().facets([], { where: { sql, params } })).points).toEqual(bounds)
})

test('paramOffset keeps two statements apart, and the app’s names are its own', async () => {
  const first = tableWith().where('points:>1')
  const second = tableWith().where('points:<5', { paramOffset: first.params.length })
  const found = await ask(
    `SELECT id FROM sent WHERE id != {id:UInt32} AND ${first.sql} AND ${second.sql} ORDER BY id`,
    { id: 3, ...first.namedParams, ...second.namedParams },
  )
  expect(idsOf(found)).toEqual([2, 4])
})

test('10,000 values the length of a UUID are within the default limits', async () => {
  const values = [...times(9999, (index) => `${index}`.padStart(36, 'f')), 'é😀']
  const table = tableWith()
  for (const [id, operator] of [
    ['name', 'is any of'],
    ['tags', 'include any of'],
    ['title', 'is'],
    ['title', 'contains'],
  ])
    expect(await table.ids([on(id, operator, ...values)]), id).toEqual([9])
  expect((await table.facets([on('name', 'is any of', ...values)])).tags).toEqual({
    'é😀': 1,
    '': 0,
  })
})

test('values too long for a URL go in the body, cut between characters', async () => {
  const filters = [on('name', 'is any of', ...times(9999, (i) => `${'😀'.repeat(20)}${i}`), 'é😀')]
  await expect(tableWith().ids(filters)).rejects.toThrow('URL is too long')
  expect(await tableWith({ use_multipart_params_auto: true }).ids(filters)).toEqual([9])
})

test('1,000 conditions on options or numbers are within the default limits', async () => {
  const names = times(1000, (index) => on('name', 'is', AWKWARD[index - 990] ?? `n${index}`))
  expect(await tableWith().ids([{ or: names }])).toEqual(times(10, (id) => id))
  const points = times(1000, (index) => on('points', 'is', index + 9))
  expect(await tableWith().ids([{ or: points }])).toEqual([9, 10])
})

test('200 searches are within them too, and 1,000 once the query may be larger', async () => {
  const searches = (length) => [
    { or: times(length, (index) => on('notes', 'contains', index ? `word${index}` : 'E😀')) },
  ]
  expect(await tableWith().ids(searches(200))).toEqual([9])
  await expect(tableWith().ids(searches(1000))).rejects.toThrow('Max query size exceeded')
  expect(await tableWith({ clickhouse_settings: ROOMY }).ids(searches(1000))).toEqual([9])
})
