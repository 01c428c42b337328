import fc from 'fast-check'
import { createFilterIndex } from 'filterbar/core'
import { toMongo, toMongoFacets } from 'filterbar/mongo'
import { foldText, readFacets, toFacetSQL, toSQL } from 'filterbar/sql'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { cleanRows, contexts, statesOf } from '../../test/arbitraries'
import facets from '../../test/conformance/facets.json'
import matching from '../../test/conformance/matching.json'
import { databases } from '../../test/databases'
import { documentStores } from '../../test/document-stores'
import { engine } from '../../test/engine'
import { runs } from '../../test/runs'
import { columns, context, idsOf, rows, where } from '../../test/table'

const map = (value, change) => (value === null ? null : change(value))

/** Each row, with its cells in every storage at once. */
function widened(row) {
  const ms = map(row.created, Date.parse)
  return {
    ...row,
    title_folded: map(row.title, (text) => foldText(text.trim())),
    notes_folded: map(row.notes, (text) => foldText(text.trim())),
    low: row.span?.[0] ?? null,
    high: row.span?.[1] ?? null,
    ms,
    seconds: map(ms, (value) => value / 1000),
    utc: map(row.created, (text) => text.slice(0, -1).replace('T', ' ')),
    iso: row.created,
    offset_iso: map(ms, (value) =>
      new Date(value + 19_800_000).toISOString().replace('Z', '+05:30'),
    ),
    // "value" is also the name of a column of SQLite's json_each.
    value: row.labels,
    doc: { a: row },
  }
}

const range = { span: { parts: { low: 'low', high: 'high' } } }
const day = { due: { storage: 'date' } }
const inJSON = (id, more) => [id, { name: 'doc', path: ['a', id], ...more }]
const join = { name: ['items', 'id'], join: { table: 'item_labels', key: 'id', value: 'label' } }

function sqlLayouts(dialect) {
  const json = { name: 'value', storage: 'json' }
  const list = dialect === 'postgres' ? { storage: 'array' } : json
  const documents = Object.fromEntries([
    ...['title', 'notes', 'status', 'priority', 'points', 'urgent', 'opens'].map((id) =>
      inJSON(id),
    ),
    inJSON('labels', { storage: 'json' }),
    inJSON('due', { storage: 'date' }),
    inJSON('created', { storage: 'iso' }),
  ])
  return [
    { labels: list, created: { storage: 'timestamptz' } },
    {
      labels: json,
      created: { name: 'utc', storage: 'timestamp' },
      priority: { storage: 'integer' },
      title: { folded: 'title_folded' },
    },
    {
      labels: join,
      created: { name: 'ms', storage: 'epoch-ms' },
      points: { name: { sql: 'points + 0' } },
    },
    {
      labels: list,
      created: { name: 'seconds', storage: 'epoch-s' },
      status: { name: ['items', 'status'] },
    },
    { labels: json, created: { name: 'offset_iso', storage: 'iso' } },
    documents,
  ].map((fields) => ({ ...range, ...day, ...fields }))
}

function sqlBackEnd({ name, dialect, options: own, maxParams, open }) {
  let database = null
  const types = {
    id: 'integer',
    title: 'text',
    notes: 'text',
    title_folded: 'text',
    status: 'text',
    priority: 'integer',
    labels: 'text[]',
    value: 'jsonb',
    points: 'numeric',
    due: 'date',
    created: 'timestamptz',
    utc: 'timestamp',
    offset_iso: 'text',
    ms: 'bigint',
    seconds: 'numeric',
    urgent: 'boolean',
    opens: 'time',
    low: 'numeric',
    high: 'numeric',
    doc: 'jsonb',
  }
  return {
    name,
    maxParams,
    layouts: sqlLayouts(dialect),
    // Random rows go back before 1970, which the first layout's TIMESTAMP cannot hold in MySQL.
    randomLayouts: dialect === 'mysql' ? sqlLayouts(dialect).slice(1) : undefined,
    async open() {
      database = await open()
    },
    close: () => database.close(),
    async load(data) {
      await database.fill('items', types, data.map(widened))
      await database.fill(
        'item_labels',
        { id: 'integer', label: 'text' },
        data.flatMap(({ id, labels }) => (labels ?? []).map((label) => ({ id, label }))),
      )
    },
    async ids(filters, options) {
      const where = toSQL(filters, columns, { dialect, ...own, ...options })
      return idsOf(
        await database.run(
          `SELECT id FROM items WHERE ${where.sql} ORDER BY id`,
          where.params,
          where,
        ),
      )
    },
    async facets(filters, options) {
      const query = toFacetSQL(filters, columns, { dialect, ...own, from: 'items', ...options })
      return readFacets(await database.run(query.sql, query.params, query), columns)
    },
  }
}

function mongoBackEnd({ name, open, close, load }) {
  let collection = null
  const folded = { title: { folded: 'title_folded' }, notes: { folded: 'notes_folded' } }
  return {
    name,
    layouts: [
      { ...folded, ...day },
      {
        ...folded,
        ...range,
        due: { name: 'due_date', storage: 'date' },
        created: { name: 'iso', storage: 'iso' },
        status: 'doc.a.status',
      },
      { ...folded, ...day, created: { name: 'ms', storage: 'epoch-ms' } },
      { ...folded, ...day, created: { name: 'seconds', storage: 'epoch-s' } },
    ],
    // With no pre-folded field, folding is close but not exact, so only the fixed cases are held to it.
    looseLayouts: [day],
    open,
    close,
    async load(data) {
      const asDate = (text) => map(text, (value) => new Date(value))
      // Every other document leaves out its empty fields.
      const documents = data.map((row) => {
        const fields = {
          ...widened(row),
          _id: row.id,
          created: asDate(row.created),
          due_date: asDate(row.due),
        }
        return Object.fromEntries(
          Object.entries(fields).filter(([, value]) => value !== null || row.id % 2),
        )
      })
      collection = await load(documents)
    },
    ids: async (filters, options) =>
      idsOf(await collection.find(toMongo(filters, columns, options))),
    facets: async (filters, options) =>
      readFacets(await collection.aggregate(toMongoFacets(filters, columns, options)), columns),
  }
}

const withoutEmpty = ({ '': _, ...counts }) => counts

const backEnds = [
  ...databases.map(sqlBackEnd),
  ...documentStores.map(mongoBackEnd),
  ...(engine?.rowBackEnds ?? []),
]

describe.each(backEnds)('$name', (backEnd) => {
  beforeAll(backEnd.open, 120_000)
  afterAll(backEnd.close)

  test.each(
    [...backEnd.layouts, ...(backEnd.looseLayouts ?? [])].map((fields, index) => [index, fields]),
  )('conformance, in layout %i', async (_, fields) => {
    await backEnd.load(rows)
    for (const { filters, context: override, ids } of matching) {
      expect(
        await backEnd.ids(filters, { ...context, ...override, fields }),
        JSON.stringify([filters, override]),
      ).toEqual(ids)
    }
    for (const { filters, column, counts } of facets) {
      expect(withoutEmpty((await backEnd.facets(filters, { ...context, fields }))[column])).toEqual(
        counts,
      )
    }
  })

  test('random trees over random rows give the index’s rows and counts', {
    timeout: process.env.FUZZ_RUNS ? 0 : undefined,
  }, async () => {
    const edits = fc.array(
      fc.tuple(statesOf(columns), fc.constantFrom(...(backEnd.randomLayouts ?? backEnd.layouts))),
      {
        minLength: 25,
        maxLength: 25,
      },
    )
    await fc.assert(
      fc.asyncProperty(cleanRows, edits, contexts, async (data, cases, own) => {
        await backEnd.load(data)
        const index = createFilterIndex(data, columns, own)
        for (const [filters, fields] of cases) {
          expect(
            await backEnd.ids(filters, { ...own, fields }),
            JSON.stringify([filters, fields, own]),
          ).toEqual(idsOf(index.filter(filters)))
        }
        const [[filters, fields]] = cases
        const faceted = await backEnd.facets(filters, { ...own, fields })
        for (const id of ['status', 'priority', 'labels', 'urgent']) {
          expect(withoutEmpty(faceted[id])).toEqual(Object.fromEntries(index.facets(filters, id)))
        }
      }),
      { ...runs(30), endOnFailure: true },
    )
  })

  test('bounds come from all rows but the locked-out ones, and empty cells are counted', async () => {
    await backEnd.load(rows)
    const options = { ...context, fields: backEnd.layouts[0] }
    expect(await backEnd.facets([where('urgent', 'is', false)], options)).toMatchObject({
      points: [-5, 1_000_000],
      status: { '': 1 },
      labels: { '': 0 },
    })
    const locked = await backEnd.facets([], {
      ...options,
      lockedFilters: [where('status', 'is', 'todo')],
      facets: ['status', 'points'],
    })
    expect(locked).toEqual({ status: { todo: 5, '': 0 }, points: [-0.01, 40] })
  })

  test('10,000 values and 1,000 conditions work', async () => {
    await backEnd.load(rows)
    const many = Array.from({ length: 9999 }, (_, i) => `${i + 100}`)
    for (const fields of backEnd.layouts.slice(0, 3)) {
      const ids = (...filters) => backEnd.ids(filters, { ...context, fields })
      expect(await ids(where('status', 'is any of', ...many, 'doing'))).toEqual([2, 7, 12])
      expect(await ids(where('points', 'is any of', ...many, 8))).toEqual([3, 13])
      expect(await ids(where('labels', 'include any of', ...many, 'c++'))).toEqual([10, 11])
      const withAll = ids(where('labels', 'include all of', ...many, 'c++'))
      if (backEnd.limitsClauses) await expect(withAll).rejects.toThrow('clauses, and')
      else expect(await withAll).toEqual([])
      expect(
        await ids({
          or: Array.from({ length: backEnd.maxParams ?? 1000 }, (_, i) =>
            where('points', 'is', i + 21),
          ),
        }),
      ).toEqual([11, 17])
    }
    expect(
      await backEnd.ids([where('title', 'is', ...many, 'abc')], {
        ...context,
        fields: backEnd.layouts[1],
      }),
    ).toEqual([14])
  })

  test('values that a database cannot hold, or might run, match nothing', async () => {
    await backEnd.load(rows)
    const hostile = [
      "'; DROP TABLE items; --",
      '$1',
      '?',
      '$ne',
      '{"$gt":""}',
      '.*',
      '\\',
      '"}',
      'a\0',
      '\ud800',
    ]
    for (const fields of backEnd.layouts) {
      for (const [id, operator] of [
        ['status', 'is any of'],
        ['priority', 'is any of'],
        ['labels', 'include any of'],
        ['title', 'contains'],
      ]) {
        expect(
          await backEnd.ids([where(id, operator, ...hostile)], { ...context, fields }),
        ).toEqual([])
      }
      const far = [
        where('created', 'is between', 'today-99999y', 'now+99999y'),
        where('due', 'is before', 'year+99999'),
        where('points', 'is less than', 1e30),
      ]
      expect(await backEnd.ids(far, { ...context, fields })).toHaveLength(15)
    }
  })
})
