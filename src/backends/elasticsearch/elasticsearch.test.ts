// What needs no server. The rows themselves are tested in test/engines/opensearch.
import { columnsFromSchema, defineOperator, parseFilters } from 'filterbar/core'
import { elasticsearchMapping, elasticsearchTable, toElasticsearch } from 'filterbar/elasticsearch'
import { geo } from 'filterbar/geo'
import { describe, expect, test } from 'vitest'
import * as shop from '../../../test/shop'
import { columns, context } from '../../../test/table'
import { fold } from '../../values/fold'
import { STABLE } from './patterns'

const compile = (text, options, list = columns) =>
  toElasticsearch(parseFilters(text, list, context).filters, list, { ...context, ...options })
const columnOf = (type, more) => columnsFromSchema([{ id: 'x', type, ...more }], [geo])

describe('toElasticsearch', () => {
  test('a query is plain clauses in a filter, with the app’s own first', () => {
    expect(compile('status:todo points:>5 due:2026-03', { where: { term: { org: 7 } } })).toEqual({
      bool: {
        filter: [
          { constant_score: { filter: { term: { org: 7 } } } },
          { terms: { status: ['todo'] } },
          { range: { points: { gt: 5 } } },
          {
            range: {
              due: {
                gte: '2026-03-01T00:00:00.000Z',
                lt: '2026-04-01T00:00:00.000Z',
                format: 'strict_date_optional_time',
              },
            },
          },
        ],
      },
    })
    expect(compile('')).toEqual({ bool: { filter: [{ match_all: {} }] } })
  })

  test.each([
    [
      'created:on_weekday(1)',
      { scripts: false },
      'Created: Elasticsearch with scripts off cannot apply "falls on".',
    ],
    [
      'labels:count_between(1,2)',
      { scripts: false },
      'scripts off cannot apply "count is between"',
    ],
    ['title:a', { scripts: false, fields: { title: 'title.keyword' } }, 'scripts off'],
    ['title:a', { expensiveQueries: false }, 'expensive queries off cannot apply "contains"'],
    ['opens:>09:00', { expensiveQueries: false }, 'expensive queries off'],
    ['status:doing', { fields: { status: { ignoreAbove: 4 } } }, 'ignore_above at 4'],
    [
      'labels:includes_all(a,b,c)',
      { maxClauses: 5 },
      'needs 6 clauses, and Elasticsearch takes at most 5',
    ],
    ['created:today', { timeZone: undefined }, 'time zone'],
  ])('%s is refused with %j', (text, options, message) => {
    expect(() => compile(text, options)).toThrow(message)
  })

  test('no script is sent where they are off, or where the field is folded', () => {
    expect(JSON.stringify(compile('title:a'))).toContain('script')
    for (const options of [{ scripts: false }, { fields: { title: { folded: true } } }])
      expect(JSON.stringify(compile('title:a', options))).not.toContain('script')
  })

  test('more values than one lookup takes are split', () => {
    const values = Array.from({ length: 70_000 }, (_, i) => `${i}`)
    const { bool } = toElasticsearch(
      [{ columnId: 'status', operator: 'is any of', values }],
      columns,
    )
    expect(bool.filter[0].bool.should.map(({ terms }) => terms.status.length)).toEqual([
      65_536, 4464,
    ])
  })

  test.each([
    [{ where: { term: { org: undefined } } }, 'where.term.org has no value'],
    [{ where: { bool: { filter: [null] } } }, 'where.bool.filter.0 has no value'],
    [{ where: {} }, 'where must be one query'],
    ...[null, false, '', 0].map((where) => [{ where }, 'where must be one query']),
    [{ lockedFilter: [] }, 'Did you mean "lockedFilters"'],
    [{ fields: { titel: 'x' } }, 'Did you mean "title"'],
    [{ fields: { points: { type: 'text' } } }, 'Use one of: double, long'],
    [{ fields: { due: { storage: 'iso' } } }, 'Use one of: date, instant'],
    [{ fields: { title: { folded: 'title_folded' } } }, 'true or false'],
    [{ fields: { status: { folded: true } } }, 'compared exactly'],
    [{ fields: { labels: { label: 'names' } } }, 'only an option column'],
  ])('%j throws', (options, message) => {
    expect(() => compile('', options)).toThrow(message)
  })

  test('settings of cells that the index cannot follow throw', () => {
    expect(() => compile('', {}, columnOf('option', { cells: { trim: true } }))).toThrow(
      'cells.trim',
    )
    const inTokyo = columnOf('date', { cells: { timeZone: 'Asia/Tokyo' } })
    expect(() => compile('', {}, inTokyo)).toThrow('needs a storage')
  })

  test('related rows and other columns are refused where the answer would not be exact', () => {
    const inside = { orders: { fields: { note: 'note.keyword' } } }
    for (const [text, options, message] of [
      ['orders:{status:a}', { expensiveQueries: false }, 'expensive queries off'],
      ['orders:{note:a}', { fields: inside }, 'in nested rows cannot apply "contains"'],
      [
        [{ field: 'name', operator: 'is', values: [{ column: 'nick' }] }],
        { scripts: false },
        'scripts off',
      ],
      [
        [{ field: 'name', operator: 'is', values: [{ column: 'nick' }] }],
        { fields: { nick: 'nick.keyword' } },
        'ignore_above',
      ],
      [
        [
          {
            field: 'orders',
            aggregate: 'max',
            of: 'total',
            operator: 'equals',
            values: [{ column: 'credit' }],
          },
        ],
        {},
        'cannot apply "max"',
      ],
      ['', { fields: { orders: { join: { table: 'orders', where: 'org = 1' } } } }, 'only SQL has'],
    ])
      expect(() => compile(text, options, shop.columns)).toThrow(message)
  })

  test('a custom operator gives its own query, or is refused', () => {
    const definition = { name: 'is even', arity: 'none', test: () => () => true }
    const elasticsearch = (_, { field }) => ({ term: { [`${field}_even`]: true } })
    const withOperator = (more) => [
      { ...columnOf('number')[0], extraOperators: [defineOperator({ ...definition, ...more })] },
    ]
    expect(JSON.stringify(compile('x:is_even()', {}, withOperator({ elasticsearch })))).toContain(
      'x_even',
    )
    expect(() => compile('x:is_even()', {}, withOperator())).toThrow('cannot apply "is even"')
    expect(() => compile('x:in_polygon(0,170,5,-170,-5,-170)', {}, columnOf('geo'))).toThrow(
      'cannot apply "is in polygon"',
    )
  })

  test('folding changes no run of the letters that the index is trusted with', () => {
    const isStable = new RegExp(`[${STABLE}]`, 'u')
    const chars = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code))
    const text = chars.filter((char) => isStable.test(char)).join('')
    expect(fold(text) === text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())).toBe(true)
    expect(text).not.toMatch(/\p{M}/u)
  })
})

test('a mapping follows the fields, and refuses one path with two meanings', () => {
  const fields = {
    title: 'doc.title.keyword',
    points: { type: 'long' },
    created: { storage: 'epoch-s' },
  }
  expect(elasticsearchMapping(columns, { fields }).mappings.properties).toMatchObject({
    'doc.title': {
      type: 'text',
      fields: { keyword: { normalizer: 'filterbar_fold', ignore_above: 256 } },
    },
    points: { type: 'long' },
    created: { type: 'date', format: 'epoch_second' },
  })
  expect(() => elasticsearchMapping(columns, { fields: { status: 'title' } })).toThrow(
    '"title" mapped',
  )
})

describe('a table', () => {
  const whole = {
    timed_out: false,
    aggregations: {},
    _shards: { total: 3, successful: 3, failed: 0 },
    hits: {
      total: { value: 1, relation: 'eq' },
      hits: [{ _id: 'a', _source: { 'a.b': { c: 1 } }, sort: [1] }],
    },
  }
  const define = (reply, options) =>
    elasticsearchTable(columns, {
      select: ['_id', 'a.b.c', 'title'],
      facets: [],
      search: async () => reply,
      ...options,
    })

  test('takes a reply, its { body } or a Response', async () => {
    for (const reply of [whole, { body: whole }, Response.json(whole)])
      expect((await define(reply).query({})).body).toEqual({
        rows: [{ _id: 'a', 'a.b.c': 1, title: null }],
        total: 1,
        faceted: {},
      })
  })

  const failures = [{ reason: { type: 'script_exception', caused_by: { reason: 'Too deep' } } }]
  test.each([
    [{ ...whole, timed_out: true }, 'it timed out'],
    [{ ...whole, _shards: { total: 3, successful: 2, failed: 0 } }, '2 of 3 shards answered'],
    [{ ...whole, _shards: { total: 3, successful: 3, failed: 1, failures } }, '(Too deep)'],
    [{ ...whole, _clusters: { total: 2, successful: 1, skipped: 1 } }, '1 of 2 clusters'],
    [{ ...whole, hits: { hits: [], total: { value: 10_000, relation: 'gte' } } }, 'no exact total'],
    [{ hits: whole.hits }, 'the whole reply'],
    [new Response('Bad gateway', { status: 502 }), 'status 502'],
  ])('throws for a reply that is not whole (%#)', async (reply, message) => {
    await expect(define(reply).query({})).rejects.toThrow(message)
  })

  test.each([null, false, '', 0])('throws for a where of %j', async (where) => {
    expect(() => define(whole, { where })).toThrow('where must be one query')
    for (const method of ['query', 'export', 'matching'])
      await expect(define(whole)[method]({}, { where })).rejects.toThrow('where must be one query')
  })

  test('refuses a request before any search is sent', async () => {
    const search = () => expect.unreachable()
    const table = define(null, { search, scripts: false, timeZone: 'UTC' })
    const reasonOf = async (result) => (await result).issues[0].reason
    expect(await reasonOf(table.query({ filters: 'due:on_weekday(1)' }))).toBe(
      'unsupportedByBackEnd',
    )
    expect(await reasonOf(table.query({ page: 5002 }))).toBe('notInRange')
    expect(await reasonOf(table.export({ sort: 'labels' }))).toBe('notSortable')
    const limited = define(null, {
      search,
      scripts: false,
      facets: ['status'],
      fields: { status: { ignoreAbove: 9 } },
    })
    expect((await limited.query({})).issues[0].message).toBe(
      'Status: Elasticsearch with scripts off cannot apply "is empty".',
    )
    expect(await reasonOf(table.matching({}))).toBe('noConditions')
  })

  test('throws for a scope or options that would hide no row, or that cannot work', async () => {
    await expect(define(whole).query({}, { term: { org: 1 } })).rejects.toThrow('its scope as')
    await expect(define(whole).query({}, { where: { term: { org: undefined } } })).rejects.toThrow(
      'no value',
    )
    expect(() => define(whole, { filter: { term: { org: 1 } } })).toThrow('not in filter')
    expect(() => define(whole, { search: undefined })).toThrow('needs search')
    expect(() => define(whole, { maxPageSize: 10_000 })).toThrow('result window')
    expect(() => define(whole, { scripts: false, sortOrder: { status: 'declared' } })).toThrow(
      'needs scripts',
    )
  })
})
