import {
  columnsFromSchema,
  createColumnConfigHelper,
  createFilterStore,
  toSchema,
} from 'filterbar/core'
import { describe, expect, test } from 'vitest'

const col = createColumnConfigHelper()
const data = [
  { kind: 'b', size: 1, tags: ['x', 'y'] },
  { kind: 'c', size: 2, tags: [] },
  { kind: 'c', size: 2, tags: null },
  { kind: 'a', size: null, tags: ['x'] },
  { kind: 'b', size: 1 },
  { kind: 'c', size: 3 },
]
const size = col.number().id('size').build()
const storeOf = (column, options) =>
  createFilterStore({ data, columnsConfig: [column.build(), size], ...options })
const orderIn = (store) =>
  store
    .getSnapshot()
    .columns[0].getOptions()
    .map(({ value }) => value)
    .join('')

test('getValues gives the cells of all rows, with lists spread and no nulls', () => {
  const store = storeOf(col.multiOption().id('tags'))
  store.actions.setFilterValue('size', [3])
  expect(store.getSnapshot().columns.map((column) => column.getValues())).toEqual([
    ['x', 'y', 'x'],
    [1, 2, 2, 1, 3],
  ])
})

describe('options in order', () => {
  const kind = col.option().id('kind')
  const declared = kind.options([...'cdab'].map((value) => ({ value, label: value })))

  test.each([
    [kind.orderFn('count', 'desc'), 'cba'],
    [kind.orderFn('count'), 'cba'],
    [kind.orderFn('count', 'asc'), 'abc'],
    [kind.orderFn('label', 'desc'), 'cba'],
    [declared.orderFn('count', 'asc'), 'dabc'],
    [declared.orderFn('label'), 'abcd'],
    [declared.orderFn('count').orderFn(() => 0), 'cdab'],
  ])('%#', (column, order) => expect(orderIn(storeOf(column))).toBe(order))

  test('by the counts under other filters, and a second key breaks ties', () => {
    const store = storeOf(declared.orderFn(['count', 'desc'], ['label', 'desc']))
    store.actions.setFilterValue('size', [1])
    expect(orderIn(store)).toBe('bdca')
  })

  test('by a server’s counts', () => {
    const faceted = { kind: { a: 5, d: 9 } }
    expect(orderIn(storeOf(declared.orderFn('count'), { strategy: 'server', faceted }))).toBe(
      'dacb',
    )
  })

  test('a wrong key or direction names the right ones', () => {
    expect(() => kind.orderFn('size').build()).toThrow('"count" or "label"')
    expect(() => kind.orderFn('count', 'down').build()).toThrow('"asc" or "desc"')
  })

  test('through a schema, as is hidden', () => {
    const schema = toSchema([kind.orderFn('count', 'asc').hidden().build()])
    const columnsConfig = columnsFromSchema(JSON.parse(JSON.stringify(schema)))
    expect(columnsConfig[0].hidden).toBe(true)
    expect(orderIn(createFilterStore({ data, columnsConfig }))).toBe('abc')
  })
})

test('meta reaches the column as it was given, even with a cycle in it', () => {
  const metaOf = () => {
    const meta = { team: 'core' }
    return Object.assign(meta, { self: meta, again: meta })
  }
  const meta = metaOf()
  const store = storeOf(col.option().id('kind').meta(meta))
  expect(store.getSnapshot().columns[0].meta).toBe(meta)
  store.setOptions({ data, columnsConfig: [col.option().id('kind').meta(metaOf()).build()] })
  expect(store.getSnapshot().columns[0].meta.team).toBe('core')
})

test('beside filters, defaultFilters is unused, unless the filters are a URL’s', () => {
  const kind = col.option().id('kind')
  const options = {
    filters: [],
    onFiltersChange() {},
    defaultFilters: [{ columnId: 'size', values: [1] }],
  }
  expect(storeOf(kind, options).getSnapshot().filteredData).toHaveLength(6)
  expect(() => storeOf(kind, { ...options, issues: [] })).toThrow(
    'useUrlFilters(columns, { defaultFilters })',
  )
})

test('a config may have an `order` of the app’s own', () => {
  const columnsConfig = [{ ...col.option().id('kind').build(), order: 2 }]
  expect(orderIn(createFilterStore({ data, columnsConfig }))).toBe('abc')
})

describe('with counts from a server', () => {
  const kind = col.option().id('kind')
  const faceted = { kind: { z: 2, a: 1, '': 4 } }

  test('a column with no options lists their keys, with the labels that the page of rows gives', () => {
    const labelled = kind.transformOptionFn((value) => ({ value, label: `Kind ${value}` }))
    const { columns } = storeOf(labelled, { strategy: 'server', faceted }).getSnapshot()
    expect(columns[0].getOptions().map(({ label }) => label)).toEqual([
      'Kind a',
      'Kind b',
      'Kind c',
      'z',
    ])
    expect(orderIn(storeOf(kind, { strategy: 'server', faceted, data: [] }))).toBe('az')
  })

  test('declared options, and a loader’s, stay as they are', () => {
    const server = { strategy: 'server', faceted, data: [] }
    expect(orderIn(storeOf(kind.options([{ value: 'q', label: 'Q' }]), server))).toBe('q')
    expect(
      orderIn(
        storeOf(
          kind.loadOptions(async () => ({ options: [] })),
          server,
        ),
      ),
    ).toBe('')
  })

  test('a column says whether they were capped', () => {
    const cappedIn = (given) =>
      storeOf(kind, { faceted: given }).getSnapshot().columns[0].hasCappedCounts
    expect([cappedIn(faceted), cappedIn({ ...faceted, '*': { capped: ['kind'] } })]).toEqual([
      false,
      true,
    ])
  })
})
