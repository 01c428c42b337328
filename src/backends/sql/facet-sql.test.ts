import { columnsFromSchema, parseFilters } from 'filterbar/core'
import { readFacets, toFacetSQL, toSQL } from 'filterbar/sql'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { databases } from '../../../test/databases'
import { idsOf } from '../../../test/table'

const columnsOf = (types) =>
  columnsFromSchema(Object.entries(types).map(([id, type]) => ({ id, type })))
const columns = columnsOf({ owner: 'option', kind: 'option', points: 'number' })
const read = (query) => parseFilters(query, columns).filters
// The owner u1 has one row, u2 has two, and so on.
const data = Array.from({ length: 6 }, (_, n) => Array(n + 1).fill(`u${n + 1}`))
  .flat()
  .map((owner, id) => ({
    id,
    owner,
    kind: id % 2 ? 'Odd' : 'odd',
    points: id,
    org: id < 3 ? "a'$1?" : 'b',
  }))
const TYPES = { id: 'integer', owner: 'text', kind: 'text', points: 'integer', org: 'text' }

describe.each(databases)('$name', ({ dialect, options: own, open }) => {
  let database = null
  beforeAll(async () => {
    database = await open()
    await database.fill('counted', TYPES, data)
  }, 120_000)
  afterAll(() => database.close())
  const isNumbered = dialect !== 'sqlite' && dialect !== 'mysql'
  const [first, second] = isNumbered ? ['$1', '$2'] : ['?', '?']

  async function facets(filters, options, config = columns) {
    const query = toFacetSQL(filters, config, { dialect, ...own, from: 'counted', ...options })
    return readFacets(await database.run(query.sql, query.params, query), config)
  }

  test('the app’s own condition narrows the counts and the bounds', async () => {
    const sql = `org = ${first} /* ? $9 */ OR (org = '$3?' AND points > ${second}) -- $4 ?`
    expect(await facets(read('kind:odd'), { where: { sql, params: ["a'$1?", 0] } })).toEqual({
      owner: { u1: 1, u2: 1, '': 0 },
      kind: { odd: 2, Odd: 1, '': 0 },
      points: [0, 2],
    })
    expect((await facets([], { where: 'points > 19' })).owner).toEqual({ u6: 1, '': 0 })
  })

  test.skipIf(dialect === 'clickhouse')(
    'toSQL follows the parameters that a query has',
    async () => {
      const { sql, params } = toSQL(read('kind:odd points:>0'), columns, {
        dialect,
        ...own,
        paramOffset: 1,
      })
      const text = `SELECT id FROM counted WHERE org = ${first} AND ${sql}`
      expect(idsOf(await database.run(text, ["a'$1?", ...params]))).toEqual([2])
    },
  )

  // MariaDB loses sight of the outer WITH from within another.
  test.skipIf(dialect === 'mysql')('the query can follow a WITH of the app’s own', async () => {
    const query = toFacetSQL([], columns, { dialect, ...own, from: 'mine' })
    const text = `WITH mine AS (SELECT * FROM counted WHERE points < 1) ${query.sql}`
    const { owner } = readFacets(await database.run(text, query.params, query), columns)
    expect(owner).toEqual({ u1: 1, '': 0 })
  })

  test('counts are capped to the largest and the selected ones, and say so', async () => {
    expect(await facets(read('owner:u1'), { maxCounts: 1 })).toEqual({
      owner: { u1: 1, u6: 6, '': 0 },
      kind: { odd: 1, '': 0 },
      points: [0, 20],
      '*': { capped: ['owner'] },
    })
    for (const maxCounts of [6, Infinity])
      expect(Object.keys(await facets([], { maxCounts }))).toEqual(['owner', 'kind', 'points'])
  })

  test('thirty columns with a condition on each are counted', async () => {
    const ids = Array.from({ length: 30 }, (_, index) => `c${index}`)
    const config = columnsOf(Object.fromEntries(ids.map((id) => [id, 'option'])))
    const fields = Object.fromEntries(ids.map((id) => [id, id === 'c0' ? 'kind' : 'owner']))
    const filters = ids
      .slice(0, 8)
      .map((columnId) => ({ columnId, values: [columnId === 'c0' ? 'odd' : 'u3'] }))
    const faceted = await facets(filters, { fields }, config)
    expect([faceted.c0, faceted.c1, faceted.c29]).toEqual([
      { odd: 1, Odd: 2, '': 0 },
      { u3: 1, '': 0 },
      { u3: 1, '': 0 },
    ])
  })

  test('a word among the numbers, booleans, dates or times of a JSON column is an empty cell', async () => {
    const config = columnsOf({ n: 'number', b: 'boolean', d: 'date', s: 'dateTime', t: 'time' })
    const docs = [
      { n: 5, b: true, d: '2026-03-10', s: 1773135000, t: '09:30' },
      { n: 'n/a', b: 'n/a', d: 'n/a', s: 'n/a', t: 'n/a' },
      { n: { a: 1 }, b: null, d: '', s: [], t: '' },
    ]
    await database.fill(
      'docs',
      { id: 'integer', doc: 'jsonb' },
      docs.map((doc, id) => ({ id, doc })),
    )
    const storages = { d: 'date', s: 'epoch-s' }
    const fields = Object.fromEntries(
      config.map(({ id }) => [id, { name: 'doc', path: [id], storage: storages[id] }]),
    )
    const options = { fields, timeZone: 'UTC' }
    expect(await facets([], { ...options, from: 'docs' }, config)).toEqual({
      n: [5, 5],
      b: { true: 1, '': 2 },
    })
    for (const [query, ids] of [
      ['n:<9', [0]],
      ['d:>2000 OR s:>2000 OR t:between(00:00,23:59)', [0]],
      ['n:empty() b:empty() d:empty() s:empty() t:empty()', [1, 2]],
    ]) {
      const { filters, issues } = parseFilters(query, config)
      const where = toSQL(filters, config, { dialect, ...own, ...options })
      const found = await database.run(
        `SELECT id FROM docs WHERE ${where.sql} ORDER BY id`,
        where.params,
        where,
      )
      expect([idsOf(found), issues], query).toEqual([ids, []])
    }
  })

  test.runIf(dialect === 'postgres')('the table is read once for all counts', async () => {
    const config = columnsOf({ owner: 'option', kind: 'option', org: 'text' })
    const { filters } = parseFilters('owner:u1 kind:odd word', config)
    const { sql, params } = toFacetSQL(filters, config, { dialect, from: 'counted' })
    const plan = JSON.stringify(await database.run(`EXPLAIN ${sql}`, params))
    expect(plan.match(/Scan on counted/g)).toHaveLength(1)
  })
})

test.each([
  [{ sql: 'org = $1', params: [undefined] }, 'where has undefined for $1'],
  [{ sql: 'org = $2', params: ['a'] }, 'where has undefined for $2'],
  [{ sql: 'org = ?', params: ['a'] }, 'where has 1 params, but uses 0. Write them as $1, $2'],
  [' ', 'where is empty'],
  [{ org: 'a' }, 'where must be SQL text, or { sql, params }'],
])('a faulty condition of the app’s throws: %j', (where, message) => {
  expect(() => toFacetSQL([], columns, { dialect: 'postgres', from: 'a', where })).toThrow(message)
})
