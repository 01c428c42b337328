import { columnsFromSchema, createColumnConfigHelper, createFilterStore } from 'filterbar/core'
import { toMongo } from 'filterbar/mongo'
import { toSQL } from 'filterbar/sql'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { backEnds, inMemory } from '../../test/one-column'

const searched = (type, more) =>
  columnsFromSchema([{ id: 'x', type, searchable: true, ...more }])[0]
const recordsOf = (cells) => cells.map((x) => ({ x }))
const options = [
  { value: 't1', label: 'Billing' },
  { value: '$t2', label: 'Café web' },
]
const owner = createColumnConfigHelper()
  .option()
  .id('x')
  .transformOptionFn((team) => ({ value: team.id, label: team.name }))
  .searchable()
  .build()
const search = (text) => [{ columnId: '*', operator: 'contains', values: [text] }]

describe.each(backEnds)('$name', (backEnd) => {
  beforeAll(backEnd.open, 120_000)
  afterAll(backEnd.close)

  test('an option is found by its label, and by its value only if it has none', async () => {
    const cells = ['t1', '$t2', 'Rebill t3', null]
    const table = await backEnd.load(searched('option', { options }), recordsOf(cells))
    expect(await table.ids('BILL')).toEqual([0, 2])
    expect(await table.ids('cafe')).toEqual([1])
    expect(await table.ids('t1 OR t2')).toEqual([])
    expect(await table.ids('-bill')).toEqual([1, 3])
    expect(await table.ids('*:starts_with(bill)')).toEqual([0])
    expect(await table.ids('*:like(%)')).toEqual([0, 1, 2])
    expect(await table.ids('*:empty()')).toEqual([3])
  })

  test('a list is found by any one member', async () => {
    const cells = [['t1', 'ui'], ['$t2'], ['bug', 'Büro', 7], [''], null]
    const types = { x: 'jsonb' }
    const table = await backEnd.load(searched('multiOption', { options }), recordsOf(cells), types)
    const field = backEnd.dialect && { storage: 'json' }
    const queries = {
      billing: [0],
      UI: [0],
      buro: [2],
      7: [2],
      t1: [],
      '"bug buro"': [],
      '-b': [3, 4],
      '*:like(%)': [0, 1, 2],
    }
    for (const [query, ids] of Object.entries(queries))
      expect(await table.ids(query, { field }), query).toEqual(ids)
  })

  test.each(['numeric(12, 2)', 'double precision'])(
    'a number in %s is found by its digits',
    async (type) => {
      const cells = [4711, 12.5, -1200, 14711.25, null]
      const column = searched('number', { cells: { locale: 'en-US' } })
      const table = await backEnd.load(column, recordsOf(cells), { x: type })
      const queries = {
        4711: [0, 3],
        '12.50': [1],
        '"-1,200"': [2],
        '.': [1, 3],
        0: [2],
        '*:is(4711)': [0],
        word: [],
        '-4711': [1, 2, 4],
      }
      for (const [query, ids] of Object.entries(queries))
        expect(await table.ids(query), query).toEqual(ids)
    },
  )

  test('these columns are searched only if they ask for it', async () => {
    const table = await backEnd.load(
      searched('option', { searchable: undefined }),
      recordsOf(['a']),
    )
    expect(await table.ids('a')).toEqual([])
  })

  test('labels that come with the rows are searched where the field says', async () => {
    const teams = [
      { id: 'b1', name: 'Web' },
      { id: 'w2', name: 'Billing' },
    ]
    const isStored = backEnd !== inMemory
    const records = teams.map((team) => (isStored ? { x: team.id, name: team.name } : { x: team }))
    const table = await backEnd.load(owner, records, { x: 'text', name: 'text' })
    expect(await table.ids('w', { field: { label: 'name' } })).toEqual([0])
  })

  test.runIf(backEnd.dialect)('a join table is searched by its values or its labels', async () => {
    const table = await backEnd.load(searched('multiOption'), recordsOf([null, null]))
    const tags = {
      sql: "SELECT 0 AS item, 'b1' AS tag, 'Web' AS name UNION ALL SELECT 1, 'w2', 'Billing'",
    }
    const join = { table: tags, key: 'item', value: 'tag' }
    expect(await table.ids('w', { field: { name: 'id', join } })).toEqual([1])
    expect(
      await table.ids('w', { field: { name: 'id', join: { ...join, label: 'name' } } }),
    ).toEqual([0])
  })
})

test('a database is not left to search ids in place of labels', () => {
  expect(() => toSQL([], [owner], { dialect: 'sqlite' })).toThrow(/"x" is searchable.*label/)
  expect(() => toMongo(search('web'), [owner])).toThrow(/"x" is searchable.*label/)
})

test('a store searches options that arrive late, and labels that change', () => {
  const data = [{ x: { id: 't1', name: 'Web' } }]
  const base = { columnsConfig: [owner], defaultFilters: search('billing') }
  const store = createFilterStore({ ...base, data })
  const found = () => store.getSnapshot().filteredData.length
  expect(found()).toBe(0)
  store.setOptions({ ...base, data, options: { x: options } })
  expect(found()).toBe(1)
  store.setOptions({ ...base, data })
  expect(found()).toBe(0)
  data[0].x.name = 'Billing'
  store.setOptions({ ...base, data: [...data] })
  expect(found()).toBe(1)
})
