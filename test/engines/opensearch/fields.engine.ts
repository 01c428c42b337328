import { columnsFromSchema, filterRows, parseFilters, roughlyContains } from 'filterbar/core'
import { elasticsearchMapping, elasticsearchTable, toElasticsearch } from 'filterbar/elasticsearch'
import { geo } from 'filterbar/geo'
import { foldText } from 'filterbar/sql'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { letterFolds } from '../../../src/backends/letter-folds'
import { allPages } from '../../defined-table'
import { idsOf } from '../../table'
import { client, createIndex } from './indexes'

const columns = columnsFromSchema(
  [
    { id: 'text', type: 'text', extraOperators: ['roughly contains'] },
    { id: 'big', type: 'number', searchable: true },
    { id: 'small', type: 'number' },
    { id: 'span', type: 'numberRange' },
    { id: 'at', type: 'dateTime' },
    { id: 'place', type: 'geo' },
  ],
  [geo, roughlyContains],
)
const fields = {
  big: { type: 'long' },
  small: { type: 'short' },
  span: { parts: { low: 'low', high: 'high' } },
}

let things = null
beforeAll(async () => {
  const { settings, mappings } = elasticsearchMapping(columns, { fields, rowKey: ['id', 'key'] })
  const properties = { ...mappings.properties, at: { type: 'date_nanos' } }
  things = await createIndex({ settings, mappings: { ...mappings, properties } })
})
afterAll(() => things.drop())

/** `indexed` gives the fields of a cell, where they are not the cell itself. */
async function expectBrowsersRows(id, cells, queries, { indexed, field = fields[id] } = {}) {
  const rows = cells.map((cell, place) => ({ id: place, [id]: cell }))
  await things.load(rows.map((row) => (indexed ? { id: row.id, ...indexed(row[id]) } : row)))
  for (const query of queries) {
    const { filters, issues } = parseFilters(query, columns)
    expect(issues).toEqual([])
    const options = { timeZone: 'UTC', fields: { ...fields, [id]: field } }
    expect(await things.ids(toElasticsearch(filters, columns, options)), query).toEqual(
      idsOf(filterRows(rows, filters, columns, { timeZone: 'UTC' })),
    )
  }
}

test('the normalizer folds every character as foldText does', async () => {
  // Hangul's letters are left out: only the script puts those together into syllables.
  const chars = letterFolds()
    .map(([char]) => char)
    .filter((char) => !/[\u3200-\u327e]/.test(char))
  const pieces = [...chars, 'ｶﾞ', 'か\u3099', 'e\u0301', 'ΟΔΟΣ', ' a \u200b\t b ']
  const text = ` ${pieces.join('|')}\n`
  const body = { normalizer: 'filterbar_fold', text }
  const { tokens } = (await client.indices.analyze({ index: things.index, body })).body
  expect(tokens[0].token.split('|')).toEqual(foldText(text).split('|'))
})

test('the marks of the engines’ patterns are plain text', async () => {
  const cells = [...'*?\\.+|{}[]()"#@&<>~^$'].map((mark) => `a${mark}b`)
  const quoted = (text) => JSON.stringify(text)
  const queries = [...cells.map((cell) => `text:${quoted(cell[1])}`), 'text:="a*b"']
  await expectBrowsersRows('text', [...cells, 'axb', 'ab'], queries)
})

test('a pattern that is too long or too complex for the index is still answered', async () => {
  const cells = ['a'.repeat(1500), `b${'a'.repeat(199)}`, `x${'é'.repeat(30)}`, 'a']
  const queries = [
    `text:${'a'.repeat(1200)}`,
    `text:${'a'.repeat(200)}`,
    `text:ends_with(${'ab'.repeat(100)})`,
    `text:like("%a${'_'.repeat(6)}")`,
    `text:like("%x${'_'.repeat(30)}")`,
  ]
  await expectBrowsersRows('text', cells, queries, { field: { folded: true } })
})

test('a word with a slip', async () => {
  const cells = ['Hauptstraße 5', 'Hauptstrase', 'Huaptstrasse', 'Hauptplatz']
  await expectBrowsersRows('text', cells, ['text:roughly_contains(hauptstrasse)'])
})

test('a dynamic mapping finds the end of a cell that is past ignore_above', async () => {
  const cells = [`${'Lorem ipsum '.repeat(30)}Café`, 'CAFE', 'tea', ' ', null]
  await expectBrowsersRows('text', cells, ['text:cafe', '-text:cafe', 'text:empty()'], {
    indexed: (message) => ({ log: { message } }),
    field: 'log.message.keyword',
  })
  const options = { select: ['id'], search: things.search, fields: { text: 'log.message' } }
  await expect(elasticsearchTable(columns, options).query({})).rejects.toThrow(
    /keyword.*log.message/,
  )
})

test('whole numbers are exact, and one that the field cannot hold is no error', async () => {
  const longs = ['9007199254740992', '9007199254740993', '-9223372036854775808', 5, null]
  await expectBrowsersRows('big', longs, [
    'big:9007199254740993',
    'big:>9007199254740992',
    'big:<1e30',
    'big:>1e30',
    'big:1e30,5.5,5',
    'big:4.5..5.5',
    '40993',
  ])
  await expectBrowsersRows('small', [-1, 0, 32767], ['small:<40000', 'small:>-0.5', 'small:40000'])
})

test('a range in two fields may have an open end', async () => {
  const cells = [[null, 5], [5, null], [9, 2], null]
  const queries = ['overlaps(6,7)', 'overlaps(0,1)', 'contains(3,4)', 'between(0,9)', 'empty()']
  await expectBrowsersRows(
    'span',
    cells,
    queries.map((query) => `span:${query}`),
    { indexed: (cell) => ({ low: cell?.[0], high: cell?.[1] }) },
  )
})

test('points, also on an edge and across the 180th meridian', async () => {
  const pairs = [
    [48.8566, 2.3522],
    [51.5072, -0.1276],
    [10.1, 20.1],
    [-17, 179.5],
    [-17, -179.5],
    [0, 100],
  ]
  const queries = [
    'near(48.8566,2.3522,0)',
    'near(48.8566,2.3522,350000)',
    'not_near(48.8566,2.3522,340000)',
    'near(-17,180,60000)',
    'in_box(10.1,20.1,10.1,20.1)',
    'in_box(-20,179,-10,-179)',
    'in_box(-90,-180,90,180)',
    'in_polygon(40,-5,55,-5,50,10)',
    'in_polygon(-5,-110,60,-110,60,0,60,110,-5,110,-5,0)',
    'empty()',
  ]
  await expectBrowsersRows(
    'place',
    [...pairs.map(([lat, lng]) => ({ lat, lng })), null],
    queries.map((query) => `place:${query}`),
    { indexed: (cell) => ({ place: cell && { lat: cell.lat, lon: cell.lng } }) },
  )
})

test('cursors lose no row among nanoseconds, long numbers and missing cells', async () => {
  await things.load([
    { key: 'a', at: '2026-03-10T09:00:00.000000002Z', big: '9007199254740993', rank: 2 },
    { key: 'b', at: '2026-03-10T09:00:00.000000001Z', big: '9007199254740992' },
    { key: 'c' },
    { key: 'd', rank: 1 },
  ])
  const options = { fields, search: things.search, select: ['key'] }
  const sortable = ['at', 'big', 'rank']
  const table = elasticsearchTable(columns, { ...options, rowKey: 'key', sortable })
  for (const [sort, expected] of Object.entries({
    at: 'abcd',
    '-at': 'abcd',
    '-big': 'abcd',
    rank: 'dabc',
    '-rank': 'adbc',
  })) {
    const pages = await allPages(table, { sort, pageSize: 1 })
    expect(
      pages
        .flat()
        .map(({ key }) => key)
        .join(''),
      sort,
    ).toBe(expected)
  }
  const byLong = elasticsearchTable(columns, { ...options, rowKey: 'big' })
  await expect(allPages(byLong, { pageSize: 1 })).rejects.toThrow('past 2^53')
})
