import { sql as drizzleSql } from 'drizzle-orm'
import { integer, pgTable } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pglite'
import { columnsFromSchema, filterRows } from 'filterbar/core'
import { foldedSQL, foldText, toFacetSQL, toSQL } from 'filterbar/sql'
import { Kysely, sql as kyselySql, PostgresDialect, SqliteDialect } from 'kysely'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { databases } from '../../../test/databases'
import { columns, context, idsOf, where } from '../../../test/table'

const fields = {
  due: { storage: 'date' },
  created: { storage: 'timestamptz' },
  labels: { storage: 'json' },
}
const compile = (filters, options) =>
  toSQL(filters, columns, { dialect: 'postgres', fields, ...options })
const issuesOf = (run) => {
  try {
    return run()
  } catch (error) {
    return error.issues ?? error
  }
}

describe('refusals', () => {
  test.each([
    [
      { fields: { ...fields, due: 'due_on' } },
      'column "due" must state its storage, one of: date, timestamptz',
    ],
    [
      { fields: { ...fields, labels: {} } },
      'column "labels" must state its storage: array, json, or a join table',
    ],
    [
      { dialect: 'sqlite', fields: { ...fields, labels: { storage: 'array' } } },
      'must state its storage: json, or a join table',
    ],
    [
      { fields: { ...fields, stauts: 's' } },
      'fields has "stauts", which is no column. Did you mean "status"?',
    ],
    [{ dialect: 'oracle' }, 'Use "postgres" or "sqlite"'],
  ])('a mistake in the options names its fix: %#', (options, message) => {
    expect(() => compile([], options)).toThrow(message)
  })

  test('an invalid condition throws with its issue', () => {
    expect(
      issuesOf(() => compile([{ or: [where('points', 'is', 1), where('gone', 'is', 'x')] }])),
    ).toMatchObject([{ code: 'unknown-column', path: [0, 1] }])
  })

  test.each([
    [where('due', 'is', 'today'), true],
    [where('due', 'is in the last', '24h'), true],
    [where('due', 'is', '2026-03-10T00:00Z'), true],
    [where('created', 'is', '2026-03-10'), true],
    [where('created', 'falls on', 1), true],
    [where('due', 'is between', '2026-03', null), false],
    [where('due', 'falls on', 1), false],
    [where('created', 'is after', '2026-03-10T00:00Z'), false],
    [where('created', 'is in the last', '24h'), false],
    [{ ...where('due', 'is', 'today'), disabled: true }, false],
  ])('with no time zone, %j throws: %s', (condition, throws) => {
    const result = issuesOf(() => compile([condition], { now: context.now }))
    if (throws) expect(result).toMatchObject([{ reason: 'needsTimeZone' }])
    else
      expect(result.params.filter((param) => !`${param}`.includes('/'))).toEqual(
        compile([condition], { now: context.now, timeZone: 'Asia/Tokyo' }).params,
      )
  })
})

test('no value is ever part of the SQL text', () => {
  const filters = [
    where('title', 'contains', 'zebra'),
    where('status', 'is', 'zebra'),
    where('labels', 'include', 'zebra'),
    where('points', 'is', 4711),
  ]
  for (const dialect of ['postgres', 'sqlite'])
    expect(compile(filters, { dialect }).sql).not.toMatch(/zebra|4711/)
})

describe.each(databases)('$name', ({ name, dialect, open }) => {
  let database = null
  const isPostgres = dialect === 'postgres'
  beforeAll(async () => {
    database = await open()
  }, 120_000)
  afterAll(() => database.close())

  async function select(table, filters, config, options = {}, prefix = '') {
    const { sql, params } = toSQL(filters, config, { dialect, ...options })
    return database.run(
      `${prefix} SELECT id FROM ${table} WHERE ${sql}${prefix ? '' : ' ORDER BY id'}`,
      params,
    )
  }

  test('text folds as it does in the browser', async () => {
    const samples = [
      'İSTANBUL',
      'ΟΔΟΣ',
      'Ёлка',
      'ẞ Æ Œ Ø Ł Đ',
      'ＡＢＣ ﬁ ²',
      'が 한국',
      'Tiếng Việt',
      '\u3000a\ufeff',
      '😀',
    ]
    await database.fill(
      'texts',
      { id: 'integer', text: 'text' },
      samples.map((text, id) => ({ id, text })),
    )
    const folded = await database.run(
      `SELECT ${foldedSQL('text', { dialect })} AS text FROM texts ORDER BY id`,
    )
    expect(folded.map(({ text }) => text)).toEqual(samples.map((text) => foldText(text.trim())))
  })

  test.runIf(dialect === 'postgres')('two trigram indexes serve a phone column', async () => {
    await database.run('CREATE EXTENSION IF NOT EXISTS pg_trgm')
    await database.fill(
      'phones',
      { id: 'integer', tel: 'text' },
      Array.from({ length: 2000 }, (_, id) => ({ id, tel: `555 ${id}` })),
    )
    for (const format of [undefined, 'phone'])
      await database.run(
        `CREATE INDEX by_${format ?? 'text'} ON phones USING gin ((${foldedSQL('tel', { dialect, format })}) gin_trgm_ops)`,
      )
    const config = columnsFromSchema([{ id: 'tel', type: 'text', format: 'phone' }])
    await database.run('ANALYZE phones')
    await database.run('SET enable_seqscan = off')
    const plan = await select(
      'phones',
      [{ columnId: 'tel', values: ['555-0100'] }],
      config,
      {},
      'EXPLAIN',
    )
    await database.run('RESET enable_seqscan')
    expect(
      JSON.stringify(plan)
        .match(/by_\w+/g)
        ?.sort(),
    ).toEqual(['by_phone', 'by_text'])
  })

  test('exact-case text, odd names and integers past 2^53', async () => {
    const config = columnsFromSchema([
      { id: 'a`; b', type: 'text', caseSensitive: true },
      { id: 'big', type: 'number' },
    ])
    const data = ['Café*', 'Cafe\u0301*', 'café*', 'Café!'].map((text, id) => ({
      id,
      'a`; b': text,
      big: `${9007199254740992n + BigInt(id)}`,
    }))
    await database.fill('exact', { id: 'integer', 'a`; b': 'text', big: 'bigint' }, data)
    for (const [columnId, operator, value] of [
      ['a`; b', 'ends with', 'Café*'],
      ['a`; b', 'is like', 'C%'],
      ['big', 'is', '9007199254740993'],
      ['big', 'is greater than', '9007199254740993'],
    ]) {
      const filters = [{ columnId, operator, values: [value] }]
      expect(idsOf(await select('exact', filters, config))).toEqual(
        idsOf(filterRows(data, filters, config)),
      )
    }
    await expect(
      select('exact', [{ columnId: 'big', values: [1] }], config, {
        fields: { big: 'x" OR 1=1 --`' },
      }),
    ).rejects.toThrow(/column/)
  })

  test('plain indexes serve ranges and options, and the documented one serves search', async () => {
    const uuid = (n) => `00000000-0000-4000-8000-${String(n).padStart(12, '0')}`
    const data = Array.from({ length: 20_000 }, (_, id) => ({
      id,
      title: `Café ${id}`,
      status: `s${id}`,
      rank: id,
      owner: uuid(id),
      mood: id === 7 ? 'sad' : 'ok',
      labels: [`l${id}`],
      at: new Date(id * 3_600_000).toISOString(),
      day: new Date(id * 86_400_000).toISOString().slice(0, 10),
    }))
    if (isPostgres) await database.run("CREATE TYPE mood AS ENUM ('ok', 'sad')")
    if (isPostgres) await database.run('CREATE EXTENSION IF NOT EXISTS pg_trgm')
    await database.fill(
      'big',
      {
        id: 'integer',
        title: 'text',
        status: 'text',
        rank: 'integer',
        owner: 'uuid',
        mood: 'mood',
        labels: 'text[]',
        at: 'timestamptz',
        day: 'date',
      },
      data,
    )
    for (const column of ['id', 'status', 'rank', 'owner', 'mood', 'at', 'day'])
      await database.run(`CREATE INDEX by_${column} ON big (${column})`)
    if (isPostgres)
      await database.run(
        `CREATE INDEX by_title ON big USING gin ((${foldedSQL('title', { dialect })}) gin_trgm_ops)`,
      )
    if (isPostgres) await database.run('CREATE INDEX by_labels ON big USING gin (labels)')
    await database.run('ANALYZE big')

    const types = {
      id: 'number',
      title: 'text',
      status: 'option',
      rank: 'option',
      owner: 'option',
      mood: 'option',
      labels: 'multiOption',
      at: 'dateTime',
      day: 'date',
    }
    const config = columnsFromSchema(Object.entries(types).map(([id, type]) => ({ id, type })))
    const stored = {
      labels: { storage: isPostgres ? 'array' : 'json' },
      at: { storage: 'timestamptz' },
      day: { storage: 'date' },
    }
    const hinted = {
      ...stored,
      rank: { storage: 'integer' },
      owner: { storage: 'uuid' },
      mood: { storage: { enum: 'mood' } },
    }
    const cases = [
      ['id', 'is between', [7, 7]],
      ['status', 'is any of', ['s7', 'junk']],
      ['rank', 'is any of', ['7', '08', 'junk', '9'.repeat(30)]],
      ['owner', 'is any of', [uuid(7), 'junk']],
      ['mood', 'is any of', ['sad', 'junk']],
      ['at', 'is', ['1970-01-01T07:00']],
      ['day', 'is', ['1970-01-08']],
      ...(isPostgres
        ? [
            ['title', 'is like', ['CAFE 7']],
            ['labels', 'include', ['l7']],
          ]
        : []),
    ]
    for (const [columnId, operator, values] of cases) {
      const filters = [{ columnId, operator, values }]
      for (const fields of [stored, hinted])
        expect(idsOf(await select('big', filters, config, { fields, timeZone: 'UTC' }))).toEqual([
          7,
        ])
      // SQLite rightly finds two distinct values not worth an index.
      if (columnId === 'mood' && !isPostgres) continue
      const plan = await select(
        'big',
        filters,
        config,
        { fields: hinted, timeZone: 'UTC' },
        isPostgres ? 'EXPLAIN' : 'EXPLAIN QUERY PLAN',
      )
      expect(JSON.stringify(plan)).toContain(`by_${columnId}`)
    }
    if (!isPostgres) return
    const search = await select(
      'big',
      [{ columnId: '*', values: ['é 1234'] }],
      config,
      { fields: hinted },
      'EXPLAIN',
    )
    expect(JSON.stringify(search)).toContain('by_title')
  })

  test.runIf(isPostgres)(
    'indexes serve typed arrays, citext, an empty uuid, bounds and a join table',
    async () => {
      await database.run('CREATE EXTENSION IF NOT EXISTS citext')
      const uuid = (n) => `00000000-0000-4000-8000-${String(n).padStart(12, '0')}`
      const types = {
        id: 'integer',
        ints: 'integer[]',
        keys: 'uuid[]',
        mail: 'citext',
        owner: 'uuid',
      }
      const data = Array.from({ length: 5000 }, (_, id) => ({
        id,
        ints: [id],
        keys: [uuid(id)],
        mail: id === 8 ? 'U7' : `u${id}`,
        owner: id === 7 ? null : uuid(id),
      }))
      await database.fill('typed', types, data)
      for (const [name, type] of Object.entries(types))
        await database.run(
          `CREATE INDEX typed_${name} ON typed USING ${type.endsWith('[]') ? 'gin' : 'btree'} (${name})`,
        )
      await database.run('ANALYZE typed')
      const kinds = {
        id: 'number',
        ints: 'multiOption',
        keys: 'multiOption',
        mail: 'option',
        owner: 'option',
        tags: 'multiOption',
      }
      const config = columnsFromSchema(Object.entries(kinds).map(([id, type]) => ({ id, type })))
      const fields = {
        ...Object.fromEntries(
          ['ints', 'keys', 'mail', 'owner'].map((id) => [id, { storage: types[id] }]),
        ),
        tags: { name: 'id', join: { table: 'typed', key: 'id', value: 'owner' } },
      }
      for (const [columnId, operator, values, served] of [
        ['ints', 'include any of', ['7', '08', 'junk', '9999999999'], 'typed_ints'],
        ['keys', 'include all of', [uuid(7)], 'typed_keys'],
        ['mail', 'is', ['u7'], 'typed_mail'],
        ['owner', 'is empty', [], 'typed_owner'],
        ['tags', 'is empty', [], 'Anti Join'],
      ]) {
        const filters = [{ columnId, operator, values }]
        expect(idsOf(await select('typed', filters, config, { fields })), columnId).toEqual([7])
        expect(
          JSON.stringify(await select('typed', filters, config, { fields }, 'EXPLAIN')),
        ).toContain(served)
      }
      const needsJunk = [{ columnId: 'ints', operator: 'include all of', values: ['7', 'junk'] }]
      expect(await select('typed', needsJunk, config, { fields })).toEqual([])
      const bounds = toFacetSQL([], config, { dialect, fields, from: 'typed', facets: ['id'] })
      expect(JSON.stringify(await database.run(`EXPLAIN ${bounds.sql}`, bounds.params))).toContain(
        'Backward using typed_id',
      )
    },
  )

  test('strings and params drop into Drizzle and Kysely, after their own parameters', async () => {
    const data = [1, 2, 3, 4].map((id) => ({
      id,
      title: `50% ${id}`,
      status: id > 1 ? 'a,"b' : 'c',
      points: id + 0.5,
      urgent: true,
      created: `2026-03-1${id - 1}T12:00:00.000Z`,
    }))
    await database.fill(
      'built',
      {
        id: 'integer',
        title: 'text',
        status: 'text',
        points: 'numeric',
        urgent: 'boolean',
        created: 'timestamptz',
      },
      data,
    )
    const filters = [
      where('title', 'contains', '0% '),
      where('status', 'is any of', 'a,"b', 'x'),
      where('points', 'is greater than', 1.25),
      where('urgent', 'is', true),
      where('created', 'is not', '2026-03-12'),
    ]
    const { strings, params } = compile(filters, { dialect, ...context })
    const rowsOf = async (sql, values) => ({ rows: await database.run(sql, values) })
    const kysely = new Kysely({
      dialect: isPostgres
        ? new PostgresDialect({ pool: { connect: async () => ({ query: rowsOf, release() {} }) } })
        : new SqliteDialect({
            database: {
              prepare: (sql) => ({
                reader: true,
                all: (values) =>
                  database.client.exec(sql, values)[0].values.map(([id]) => ({ id })),
              }),
            },
          }),
    })
    expect(
      idsOf(
        await kysely
          .selectFrom('built')
          .select('id')
          .where('id', '<', 4)
          .where(kyselySql(strings, ...params))
          .execute(),
      ),
    ).toEqual([2])
    if (name !== 'PGlite') return
    const built = pgTable('built', { id: integer() })
    expect(
      idsOf(
        await drizzle(database.client)
          .select()
          .from(built)
          .where(drizzleSql`id < ${4} AND ${drizzleSql(strings, ...params)}`),
      ),
    ).toEqual([2])
  })

  test.runIf(isPostgres)(
    'NaN is an empty cell, and zones that PostgreSQL reads its own way are right',
    async () => {
      await database.fill('odd', { id: 'integer', points: 'float8', created: 'timestamptz' }, [
        { id: 1, points: 'NaN', created: '2026-07-01T22:30Z' },
        { id: 2, points: 9 },
      ])
      const ids = async (condition, timeZone) =>
        idsOf(await select('odd', [condition], columns, { fields, timeZone }))
      expect(await ids(where('points', 'is greater than', 5))).toEqual([2])
      expect(await ids(where('points', 'is empty'))).toEqual([1])
      expect(await ids(where('created', 'time is between', '00:30', '00:30'), 'CET')).toEqual([1])
    },
  )
})
