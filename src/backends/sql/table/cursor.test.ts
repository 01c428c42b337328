import { inspect } from 'node:util'
import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { databases } from '../../../../test/databases'
import { allPages, useEngine } from '../../../../test/defined-table'
import { runs } from '../../../../test/runs'

const CELLS = {
  title: ['a', 'A', 'b', 'é', ' ', null, 'a ', "it's \\ 😀", ''],
  status: ['paid', 'open', 'odd', null, 'lost'],
  total: ['0.1', '-3', null, '12345678901.000000001', '12345678901.000000002', '2'],
  ratio: [0.1 + 0.2, 0.3, null, 1e-7, -1.5e300, 1 / 3, 2.2250738585072014e-308],
  big: ['9007199254740993', '9007199254740992', '-1', null],
  paid: [true, false, null],
  day: ['2026-03-10', null, '1999-12-31'],
  // The hour that Chatham's clocks repeat, once in each pass.
  placed: ['2026-04-04T13:30:00Z', '2026-04-04T14:30:00Z', '2026-04-04T14:10:00Z', null],
}
const TYPES = {
  id: 'integer',
  org: 'text',
  title: 'text',
  status: 'text',
  total: 'numeric',
  ratio: 'float8',
  big: 'bigint',
  paid: 'boolean',
  day: 'date',
  placed: 'timestamptz',
}
const rows = Array.from({ length: 30 }, (_, index) => ({
  id: ((index * 7) % 31) + 1,
  org: index % 6 === 5 ? 'other' : 'acme',
  ...Object.fromEntries(
    Object.entries(CELLS).map(([name, cells], step) => [
      name,
      cells[(index + (index >> 3) * step) % cells.length],
    ]),
  ),
}))
const schema = [
  { id: 'title', type: 'text', formerIds: ['name'] },
  { id: 'status', type: 'option', options: ['open', 'paid', 'lost'].map((value) => ({ value })) },
  ...['total', 'ratio', 'big'].map((id) => ({ id, type: 'number' })),
  { id: 'paid', type: 'boolean' },
  { id: 'day', type: 'date' },
  { id: 'placed', type: 'dateTime' },
  { id: 'tags', type: 'multiOption' },
]
const fields = {
  day: { storage: 'date' },
  placed: { storage: 'timestamptz' },
  tags: { name: 'id', join: { table: 'entry_tags', key: 'entry', value: 'tag' } },
}
const idsOf = (pages) => pages.flat().map(({ id }) => id)

describe.each(databases)('$name', (engine) => {
  const opened = useEngine(engine)
  const { dialect } = engine
  const acme = opened.inOrg('acme')
  const run = (sql) => opened.database.run(sql)
  const entries = (options) => opened.define('entries', schema, { fields, ...options })
  beforeAll(async () => {
    await opened.database.fill('entries', TYPES, rows)
    const tags = rows.map(({ id }) => ({ entry: id, tag: `t${id}` }))
    await opened.database.fill('entry_tags', { entry: 'integer', tag: 'text' }, tags)
  }, 60_000)

  async function expectSameAsByNumber(table, sort, pageSize, scope = acme) {
    const { body } = await table.query({ sort, pageSize: 100, counts: false }, scope)
    const pages = await allPages(table, { sort, pageSize }, scope)
    expect(idsOf(pages), sort).toEqual(idsOf([body.rows]))
    expect(pages, sort).toHaveLength(Math.ceil(body.rows.length / pageSize))
  }

  test.each(['id', ...Object.keys(CELLS)])(
    'pages by cursor are the rows in the order of %s',
    async (name) => {
      await expectSameAsByNumber(entries(), name, 2)
      await expectSameAsByNumber(entries(), `-${name}`, 5)
    },
    60_000,
  )

  test('so they are in any sort, with any key', async () => {
    const names = [...Object.keys(CELLS), 'bare', 'id']
    const key = fc
      .tuple(fc.constantFrom('', '-'), fc.constantFrom(...names))
      .map((parts) => parts.join(''))
    const options = fc.record({
      rowKey: fc.constantFrom('id', ['org', 'id']),
      sortOrder: fc.constantFrom({}, { status: 'declared', title: 'caseless' }),
    })
    await fc.assert(
      fc.asyncProperty(
        fc.array(key, { minLength: 2, maxLength: 3 }),
        fc.integer({ min: 3, max: 9 }),
        options,
        (keys, pageSize, more) =>
          expectSameAsByNumber(
            entries({ select: ['id', { bare: 'ratio' }], sortable: names, ...more }),
            keys.join(),
            pageSize,
          ),
      ),
      runs(12),
    )
  }, 120_000)

  test('a joined list comes with each page', async () => {
    const found = (
      await allPages(entries({ select: ['id', 'tags'] }), { sort: '-total', pageSize: 7 }, acme)
    ).flat()
    expect(found).toHaveLength(25)
    expect(found).toEqual(found.map(({ id }) => ({ id, tags: [`t${id}`] })))
  })

  const MICROSECONDS = {
    postgres: 'CREATE TABLE ticks (id integer, at timestamptz, small real)',
    sqlite: 'CREATE TABLE ticks (id integer, at text, small real)',
    mysql: 'CREATE TABLE ticks (id integer, at timestamp(6) NULL, small float)',
    clickhouse:
      'CREATE TABLE ticks (id Int32, at DateTime64(6), small Float32) ENGINE = MergeTree ORDER BY id',
  }

  test('no row is lost or repeated while rows are added, a microsecond apart', async () => {
    const insert = (id, micro) =>
      run(
        `INSERT INTO ticks SELECT ${id}, '2026-03-10 12:00:00.${`${micro}`.padStart(6, '0')}', 0.${id % 3}1`,
      )
    await run(MICROSECONDS[dialect])
    for (let id = 1; id <= 9; id++) await insert(id, 100 + ((id * 4) % 9))
    const table = opened.define(
      'ticks',
      [
        { id: 'at', type: 'dateTime' },
        { id: 'small', type: 'number' },
      ],
      {
        fields: { at: { storage: 'timestamptz' } },
        select: ['id', { bare: 'small' }],
        sortable: ['at', 'small', 'bare'],
      },
    )
    for (const sort of ['small', '-bare']) await expectSameAsByNumber(table, sort, 2, {})
    const pages = await allPages(table, { sort: '-at', pageSize: 2 }, {}, (page) =>
      insert(100 + page, 500 + page),
    )
    expect(idsOf(pages)).toEqual([2, 4, 6, 8, 1, 3, 5, 7, 9])
  }, 60_000)

  const ENUMS = {
    postgres: [
      "CREATE TYPE mood AS ENUM ('sad', 'fine', 'glad')",
      'CREATE TABLE moods (id uuid, mood mood)',
    ],
    sqlite: ['CREATE TABLE moods (id blob, mood text COLLATE NOCASE)'],
    mysql: ["CREATE TABLE moods (id binary(2), mood enum('sad', 'fine', 'glad'))"],
    clickhouse: [
      "CREATE TABLE moods (id UUID, mood Enum('sad', 'fine', 'glad')) ENGINE = MergeTree ORDER BY id",
    ],
  }

  test('an enum and a key of bytes lose no row', async () => {
    for (const statement of ENUMS[dialect]) await run(statement)
    for (let n = 0; n < 7; n++) {
      const id = ['sqlite', 'mysql'].includes(dialect)
        ? `X'f${n}80'`
        : `'0000000${n}-0000-4000-8000-00000000000${7 - n}'`
      await run(`INSERT INTO moods SELECT ${id}, '${['sad', 'fine', 'glad'][n % 3]}'`)
    }
    const table = opened.define('moods', [{ id: 'mood', type: 'option' }], {
      select: ['id', { bare: 'mood' }],
      sortable: ['mood', 'bare'],
    })
    for (const sort of ['mood', '-bare']) {
      const found = (await allPages(table, { sort, pageSize: 2 })).flat()
      expect([found.length, new Set(found.map((row) => inspect(row))).size]).toEqual([7, 7])
    }
  }, 60_000)

  test('a cursor that is damaged, or is for something else, is a 400 that reaches no database', async () => {
    const request = { sort: 'total', filters: 'status:paid,open', pageSize: 2 }
    const cursor = (await entries().query({ ...request, cursor: '' }, acme)).body.nextCursor
    opened.statements.length = 0
    const damaged = [...cursor].map(
      (char, at) => cursor.slice(0, at) + (char === 'A' ? 'B' : 'A') + cursor.slice(at + 1),
    )
    const faulty = [
      ...[...damaged, cursor.slice(0, -1), cursor.split('.')[0], '.', 'null', '%', '7'].map(
        (text) => ({ cursor: text }),
      ),
      { cursor, sort: '-total' },
      { cursor, filters: 'status:paid' },
    ]
    for (const change of faulty) {
      const { response, issues } = await entries().query({ ...request, ...change }, acme)
      expect([response.status, issues[0].reason]).toEqual([400, 'faultyCursor'])
    }
    for (const change of [{ cursor: 7 }, { cursor, page: 2 }])
      expect((await entries().query({ ...request, ...change }, acme)).ok).toBe(false)
    expect(opened.statements).toEqual([])
  })

  test('another tenant’s cursor gives only one’s own rows', async () => {
    const cursor = (await entries().query({ cursor: '', pageSize: 1 }, acme)).body.nextCursor
    const { body } = await entries({ select: ['org'] }).query(
      new URLSearchParams({ cursor }),
      opened.inOrg('other'),
    )
    expect(new Set(body.rows.map(({ org }) => org))).toEqual(new Set(['other']))
  })

  test('a key that does not tell rows apart throws', async () => {
    await expect(entries({ rowKey: 'org' }).query({ cursor: '', pageSize: 2 })).rejects.toThrow(
      'same rowKey',
    )
  })

  test('options sort as they are declared, text without case, and a former id still sorts', async () => {
    const table = entries({
      select: ['status', 'title'],
      sortOrder: { status: 'declared', title: 'caseless' },
    })
    async function distinct(sort, read) {
      const { body } = await table.query({ sort, pageSize: 100, counts: false })
      return body.rows.map(read).filter((value, place, all) => value !== all[place - 1])
    }
    expect(await distinct('status', (row) => row.status)).toEqual([
      'open',
      'paid',
      'lost',
      'odd',
      null,
    ])
    expect(await distinct('-status', (row) => row.status)).toEqual([
      'odd',
      'lost',
      'paid',
      'open',
      null,
    ])
    const initials = await distinct('name,title', (row) => row.title?.[0]?.toLowerCase())
    expect(initials.slice(0, 2)).toEqual(['a', 'b'])
  })

  test('pages by number share their statement, however many there are', async () => {
    const pages = []
    for (let page = 1; page <= 7; page++)
      pages.push(
        (await entries().query({ page, pageSize: 4, sort: '-title', counts: false }, acme)).body
          .rows,
      )
    expect(new Set(opened.statements.slice(1).map(({ sql }) => sql)).size).toBe(1)
    const { body } = await entries().query({ pageSize: 100, sort: '-title', counts: false }, acme)
    expect(pages.flat()).toEqual(body.rows)
  })

  test('a long id keeps its digits, and the body is plain JSON', async () => {
    const { body } = await entries({ select: ['big', { other: 'big' }] }).query({
      sort: '-big',
      pageSize: 1,
    })
    expect(JSON.parse(JSON.stringify(body.rows))).toEqual([
      { big: '9007199254740993', other: '9007199254740993' },
    ])
  })

  // SQLite has no such type, and gives back the text that was stored.
  test.skipIf(dialect === 'sqlite')(
    'a timestamp is the same instant, whatever zone the process is in',
    async () => {
      const types = { id: 'integer', plain: 'timestamp', zoned: 'timestamptz' }
      await opened.database.fill('stamps', types, [
        { id: 1, plain: '2026-03-10 12:00:00.123', zoned: '2026-03-10T12:00:00.123Z' },
      ])
      const stamps = [
        { id: 'plain', type: 'dateTime' },
        { id: 'zoned', type: 'dateTime' },
        { id: 'paris', type: 'dateTime', cells: { timeZone: 'Europe/Paris' } },
      ]
      const table = opened.define('stamps', stamps, {
        select: ['plain', 'zoned', 'paris'],
        fields: {
          plain: { storage: 'timestamp' },
          zoned: { storage: 'timestamptz' },
          paris: { name: 'plain', storage: 'timestamp' },
        },
      })
      expect((await (await table.query({})).response.json()).rows).toEqual([
        {
          plain: '2026-03-10T12:00:00.123Z',
          zoned: '2026-03-10T12:00:00.123Z',
          paris: '2026-03-10T11:00:00.123Z',
        },
      ])
    },
  )

  test.runIf(dialect === 'postgres').each(['total', '-total', 'placed', '-placed', 'title'])(
    'an ordinary index goes straight to a cursor by %s',
    async (sort) => {
      const name = sort.replace('-', '')
      const cursor = (await entries().query({ sort, cursor: '', pageSize: 2, counts: false })).body
        .nextCursor
      await entries().query({ sort, cursor, pageSize: 2, counts: false })
      const { sql, params } = opened.statements.at(-1)
      await run('BEGIN')
      await run(`CREATE INDEX ordinary ON entries (${name}, id)`)
      await run('SET LOCAL enable_sort = off')
      const plan = JSON.stringify(await opened.database.run(`EXPLAIN ${sql}`, params))
      await run('ROLLBACK')
      expect(plan).toMatch(new RegExp(`using ordinary .*Index Cond: [^"]*${name}[^"]* [<>]= `))
    },
  )
})
