import { columnsFromSchema } from 'filterbar/core'
import { elasticsearchMapping, elasticsearchTable } from 'filterbar/elasticsearch'
import { defineTable, sqliteFunctions } from 'filterbar/sql'
import initSqlJs from 'sql.js'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { allPages } from '../../defined-table'
import { createIndex, nodes } from './indexes'

const STATUSES = [
  { value: 'todo', label: 'À faire' },
  { value: 'doing', label: 'In progress' },
  { value: 'done', label: 'Done' },
]
const columns = columnsFromSchema([
  { id: 'title', type: 'text' },
  { id: 'status', type: 'option', options: STATUSES },
  { id: 'owner', type: 'option' },
  { id: 'labels', type: 'multiOption' },
  { id: 'urgent', type: 'boolean' },
  { id: 'points', type: 'number' },
  { id: 'due', type: 'date' },
  { id: 'created', type: 'dateTime', cells: { epoch: 's' } },
])

const NAMES = ['ann', 'anna', 'joann', 'zoë']
const pick = (list, id) => list[id % list.length]
const rows = Array.from({ length: 60 }, (_, id) => ({
  id,
  org: id % 7 === 0 ? 'other' : 'acme',
  title: pick([`cafe ${id % 4}`, null, `crash ${id % 3}`, ' ', 'x*y?', ''], id),
  status: pick(['todo', 'done', null, 'doing', 'new', '', 'done'], id + (id >> 3)),
  owner: 10 + (id % 4),
  ownerName: pick(NAMES, id),
  labels: pick([['bug', 'ui'], [], ['büro', 'debug'], null, ['']], id),
  urgent: pick([true, false, null], id),
  points: id % 11 === 0 ? null : (id % 9) * 2.5 - 3,
  due: id % 8 === 0 ? null : new Date(Date.UTC(2026, 2, id % 23)).toISOString().slice(0, 10),
  created: id % 13 === 0 ? null : 1_772_900_000 + (id % 17) * 20_000,
}))

const shared = {
  select: ['id', 'title', 'status', 'points', 'due', 'created', { team: 'org' }],
  summaries: { points: ['sum', 'avg', 'min', 'max'], due: ['min'], created: ['max'] },
  histograms: ['points', 'due', 'created'],
  remoteOptions: ['status', 'owner', 'labels'],
  sortOrder: { status: 'declared' },
  timeZone: 'America/Los_Angeles',
}
const fields = { owner: { type: 'long', label: 'ownerName' } }

let issues = null
let inSql = null
const define = (options) =>
  elasticsearchTable(columns, { ...shared, fields, search: issues.search, ...options })

async function sqliteTable() {
  const database = new (await initSqlJs()).Database()
  for (const [name, code] of Object.entries(sqliteFunctions)) database.create_function(name, code)
  const names = Object.keys(rows[0])
  database.run(`CREATE TABLE issues (${names})`)
  for (const row of rows) {
    const cells = Object.values({ ...row, labels: row.labels && JSON.stringify(row.labels) })
    database.run(`INSERT INTO issues VALUES (${names.map(() => '?')})`, cells)
  }
  return defineTable(columns, {
    ...shared,
    dialect: 'sqlite',
    from: 'issues',
    fields: {
      owner: { label: 'ownerName' },
      labels: { storage: 'json' },
      due: { storage: 'date' },
    },
    query(sql, params) {
      const [{ columns: keys, values } = { values: [] }] = database.exec(sql, params)
      return values.map((cells) => Object.fromEntries(cells.map((cell, i) => [keys[i], cell])))
    },
  })
}

beforeAll(async () => {
  issues = await createIndex(elasticsearchMapping(columns, { fields }))
  await issues.load(rows)
  inSql = await sqliteTable()
})
afterAll(() => issues.drop())

const SCOPES = [
  [{}, {}],
  [{ where: { term: { org: 'acme' } } }, { where: "org = 'acme'" }],
]

test.each([
  {},
  { filters: 'status:todo,done points:>0', sort: '-points', page: 2, pageSize: 5 },
  { filters: 'cafe -labels:bug', timeZone: 'Asia/Tokyo', describe: 'columns' },
  { filters: 'due:2026-03-05..2026-03-12 (urgent:true OR owner:11)', sort: 'status,-due' },
  { filters: 'title:"x*y?" created:>2026-03-08', counts: false },
  { filters: 'title:"c*"' },
  { filters: 'owner:ann,99999999999999999999', page: 9 },
  { filters: 'status:todo (points:99 OR title:none)', without: [[0], [1], [1, 0]] },
  { filters: 'points:many' },
  { sort: 'labels' },
  { optionsOf: 'status', search: 'a FAIRE' },
  { optionsOf: 'owner', search: 'ann', pageSize: 2 },
  { optionsOf: 'owner', search: 'ann', pageSize: 2, cursor: 2 },
  { optionsOf: 'owner', values: ['13', 'x'] },
  { optionsOf: 'labels' },
  { optionsOf: 'labels', search: 'BU' },
  { optionsOf: 'labels', search: 'bug' },
  { optionsOf: 'labels', values: ['ui'] },
])('the reply to %j is that of a SQL table', async (request) => {
  for (const [scope, sqlScope] of SCOPES) {
    const { body } = await define().query(request, scope)
    expect(body).toEqual((await inSql.query(request, sqlScope)).body)
  }
})

test.each([
  'title',
  '-title',
  '-status,points',
  'urgent,title,-status',
  '-owner',
  'urgent,-due',
  '-urgent',
  'created',
])('cursors by %s give the order of a SQL table', async (sort) => {
  const request = { sort, pageSize: 13 }
  expect(await allPages(define(), request)).toEqual(await allPages(inSql, request))
})

test('a page by cursor has its figures, and a cursor for another sort is refused', async () => {
  const { body } = await define().query({ cursor: '', filters: 'status:done', pageSize: 5 })
  const next = { cursor: body.nextCursor, filters: 'status:done' }
  const { rows: _, nextCursor: __, ...figures } = body
  expect((await define().query(next)).body).toMatchObject(figures)
  expect(figures.total).toBe(rows.filter(({ status }) => status === 'done').length)
  expect((await define().query({ ...next, sort: 'due' })).issues[0].reason).toBe('faultyCursor')
})

test('a page with its counts, bounds and sums is one search, and histograms take one more', async () => {
  for (const [histograms, expected] of [
    [[], 1],
    [['points', 'due'], 2],
  ]) {
    const bodies = []
    const search = (body) => bodies.push(body) && issues.search(body)
    await define({ histograms, search }).query({ filters: 'status:todo cafe' })
    expect(bodies).toHaveLength(expected)
  }
})

test('the export and the query for a bulk action have the rows of a SQL table', async () => {
  const request = { filters: '-status:done', sort: '-created', except: [3, 4] }
  const [scope, sqlScope] = SCOPES[1]
  const csv = await (await define().export(request, scope)).response.text()
  expect(csv).toBe(await (await inSql.export(request, sqlScope)).response.text())
  const wanted = rows.filter(
    ({ id, org, status }) => org === 'acme' && status !== 'done' && id !== 3 && id !== 4,
  )
  const { query } = await define().matching(request, scope)
  expect(await issues.ids(query)).toEqual(wanted.map(({ id }) => id))
})

test('fetch will do, and the engine’s errors then name their cause', async () => {
  const search = (body) =>
    fetch(`${nodes[0].url}/${issues.index}/_search`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    })
  expect((await define({ search }).query({})).body.total).toBe(60)
  const misnamed = define({ search, fields: { ...fields, points: 'pionts' } })
  await expect(misnamed.query({ sort: 'points' })).rejects.toThrow('No mapping found for [pionts]')
})

test('a key that two rows share, or that a row lacks, is an error and no lost row', async () => {
  await expect(allPages(define({ rowKey: 'owner' }), {})).rejects.toThrow('same rowKey')
  await expect(allPages(define({ rowKey: 'uuid' }), {})).rejects.toThrow('no "uuid"')
})
