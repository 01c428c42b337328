import fc from 'fast-check'
import {
  columnsFromSchema,
  createColumnConfigHelper,
  createFilterIndex,
  createFilterStore,
  defineOperator,
  filterRows,
  parseFilters,
} from 'filterbar/core'
import { describe, expect, test } from 'vitest'
import conformance from '../../test/conformance/related.json'
import { runs } from '../../test/runs'
import * as shop from '../../test/shop'
import { idsOf } from '../../test/table'

const col = createColumnConfigHelper()
const columns = columnsFromSchema(conformance.columns)
const { rows, context } = conformance

function read(query, own = columns) {
  const { filters, issues } = parseFilters(query, own)
  expect(issues).toEqual([])
  return filters
}

function idsFor(data, query, schema, given) {
  const own = columnsFromSchema(schema)
  const numbered = data.map((row, id) => ({ id, ...row }))
  const ids = idsOf(filterRows(numbered, read(query, own), own, given))
  expect(idsOf(createFilterIndex(numbered, own, given).filter(read(query, own)))).toEqual(ids)
  return ids
}

test.each(conformance.cases)('$name', ({ filters: given, ids, issue }) => {
  const { filters, issues } = parseFilters(given, columns, context)
  expect(issues.map(({ code }) => code)).toEqual(issue ? [issue] : [])
  if (issue) expect(filters).toEqual([])
  const wanted = ids ?? idsOf(rows)
  expect(idsOf(filterRows(rows, filters, columns, context))).toEqual(wanted)
  expect(idsOf(createFilterIndex(rows, columns, context).filter(filters))).toEqual(wanted)
  const store = createFilterStore({
    data: rows,
    columnsConfig: columns,
    defaultFilters: given,
    ...context,
  })
  expect(idsOf(store.getSnapshot().filteredData)).toEqual(wanted)
})

test('the index and the predicate agree on random filters', () => {
  const data = shop.shopOf([-0.3, 0, 0.1, 0.2, 1]).rows
  const zone = { timeZone: 'America/New_York' }
  const index = createFilterIndex(data, shop.columns, zone)
  fc.assert(
    fc.property(shop.filters, (filters) => {
      expect(idsOf(index.filter(filters))).toEqual(
        idsOf(filterRows(data, filters, shop.columns, zone)),
      )
    }),
    runs(300),
  )
})

describe('dates against dates', () => {
  const schema = [
    { id: 'day', type: 'date' },
    { id: 'at', type: 'dateTime' },
    { id: 'end', type: 'dateTime' },
  ]
  // In New York these are 23:59 on March 7, and 00:00 and 23:59 on March 8, which has 23 hours.
  const times = ['2026-03-08T04:59Z', '2026-03-08T05:00Z', '2026-03-09T03:59Z', '2026-03-09T04:00Z']
  const data = times.map((at) => ({ day: '2026-03-08', at, end: '2026-03-08T04:59Z' }))

  test.each([
    ['at:@day', [1, 2]],
    ['day:@at', [1, 2]],
    ['at:<@day', [0]],
    ['at:<=@day', [0, 1, 2]],
    ['at:>@day', [3]],
    ['day:<@at', [3]],
    ['day:>=@at', [0, 1, 2]],
    ['day:@at+1min', [0, 1]],
    ['at:@end+1d', [2]],
    ['at:@end+23h', [2]],
    ['at:@end+24h', []],
  ])('%s', (query, ids) => {
    expect(idsFor(data, query, schema, { timeZone: 'America/New_York' })).toEqual(ids)
  })
})

test('decimals add up as they are written, and large integers exactly', () => {
  const schema = [
    { id: 'a', type: 'number' },
    { id: 'b', type: 'number' },
    { id: 'parts', type: 'related', columns: [{ id: 'n', type: 'number' }] },
  ]
  const partsOf = (...numbers) => ({ parts: numbers.map((n) => ({ n })) })
  const data = [
    { a: 0.3, b: 0.2, ...partsOf(0.1, 0.2) },
    partsOf(0.1, 0.2, -0.3),
    partsOf(2n ** 60n, 1),
    partsOf(1e-12, 2e-12),
  ]
  expect(idsFor(data, 'a:@b+0.1', schema)).toEqual([0])
  expect(idsFor(data, 'parts:sum(n):0.3 parts:avg(n):0.15', schema)).toEqual([0])
  expect(idsFor(data, 'parts:sum(n):0', schema)).toEqual([1])
  expect(idsFor(data, `parts:sum(n):${2n ** 60n + 1n}`, schema)).toEqual([2])
  expect(idsFor(data, 'parts:sum(n):3e-12', schema)).toEqual([3])
})

describe('counts inside where', () => {
  const data = shop.shopOf([0, 1, 2]).rows
  const count = (list, optionsOf) => {
    const counts = {}
    for (const row of list)
      for (const option of new Set(optionsOf(row)))
        if (option?.trim()) counts[option] = (counts[option] ?? 0) + 1
    return counts
  }
  const filters = read('tier:a,b orders:{total:>0 status:a lines:{sku:a}}', shop.columns)
  const outer = data.filter(({ tier }) => tier === 'a' || tier === 'b')
  const large = ({ orders }) => orders.filter(({ total }) => total > 0)
  const statuses = count(outer, (row) =>
    large(row)
      .filter(({ lines }) => lines.some(({ sku }) => sku === 'a'))
      .map(({ status }) => status),
  )
  const skus = count(outer, (row) =>
    large(row)
      .filter(({ status }) => status === 'a')
      .flatMap(({ lines }) => lines.map(({ sku }) => sku)),
  )

  test('are in outer rows, under the other filters and the rest of the where', () => {
    const index = createFilterIndex(data, shop.columns)
    expect(Object.fromEntries(index.facets(filters, 'orders.status'))).toEqual(statuses)
    expect(Object.fromEntries(index.facets(filters, 'orders.lines.sku'))).toEqual(skus)
    const countries = count(data, ({ company }) => [company?.country])
    expect(Object.fromEntries(index.facets([], 'company.country'))).toEqual(countries)
    expect(Object.keys({ ...statuses, ...countries }).length).toBeGreaterThan(1)
  })

  test('are on the hook’s columns, with options and bounds, and follow each edit', () => {
    const store = createFilterStore({ data, columnsConfig: shop.columns })
    const inner = (id) =>
      store
        .getSnapshot()
        .columns.at(-1)
        .relatedColumns.find((column) => column.id === id)
    expect(
      inner('status')
        .getOptions()
        .map(({ value }) => value)
        .sort(),
    ).toEqual(['A', 'a', 'b', 'c'])
    expect(inner('total').getFacetedMinMaxValues()).toEqual([0, 2])
    expect(inner('status').getFacetedEmptyCount()).toBe(
      data.filter(({ orders }) => orders.some(({ status }) => !status?.trim())).length,
    )
    store.actions.setFilters(filters)
    expect(Object.fromEntries(inner('status').getFacetedUniqueValues())).toEqual(statuses)
  })

  test('come from a server by their paths', () => {
    const faceted = { 'orders.status': { late: 3, '': 1 }, 'orders.lines.qty': [1, 9] }
    const store = createFilterStore({ strategy: 'server', columnsConfig: columns, faceted })
    const inner = store.getSnapshot().columns.at(-1).relatedColumns
    expect(inner[2].getOptions()).toEqual([{ value: 'late', label: 'late' }])
    expect(inner[2].getFacetedUniqueValues().get('late')).toBe(3)
    expect(inner[5].relatedColumns[1].getFacetedMinMaxValues()).toEqual([1, 9])
  })
})

describe('live data', () => {
  const late = read('orders:{status:late lines:{qty:>5}}')
  const start = (more) => {
    const data = structuredClone(rows)
    const options = { data, columnsConfig: columns, defaultFilters: late, ...more }
    const store = createFilterStore(options)
    const idsAfter = (next) => {
      store.setOptions({ ...options, data: next })
      return idsOf(store.getSnapshot().filteredData)
    }
    return { data, store, idsAfter }
  }

  test('a related row that changed in place is seen in a new array', () => {
    const { data, store, idsAfter } = start()
    const before = store.getSnapshot()
    expect(idsAfter([...data])).toEqual([1, 6])
    expect(store.getSnapshot().columns).toBe(before.columns)
    data[1].orders[1].lines[0].qty = 7
    expect(idsAfter([...data])).toEqual([1, 2, 6])
    data[0].orders.shift()
    expect(idsAfter([...data])).toEqual([2, 6])
    data[1].orders[1].status = 'sent'
    expect(idsAfter(data.slice(1))).toEqual([6])
  })

  test('with immutableRows, a new row brings its related ones', () => {
    const { data, idsAfter } = start({ immutableRows: true })
    expect(idsAfter(data.with(2, { ...data[2], orders: data[0].orders }))).toEqual([1, 3, 6])
  })

  test('a custom operator inside where is asked again', () => {
    const flagged = defineOperator({
      name: 'is flagged',
      arity: 'none',
      test: () => (_, row) => row.flag,
    })
    const own = [
      col
        .related([col.text().id('a').extraOperators([flagged]).build()])
        .id('parts')
        .build(),
    ]
    const data = [{ id: 1, parts: [{ a: 'x', flag: false }] }]
    const options = {
      data,
      columnsConfig: own,
      defaultFilters: read('parts:{a:is_flagged()}', own),
    }
    const store = createFilterStore(options)
    expect(store.getSnapshot().filteredData).toEqual([])
    data[0].parts[0].flag = true
    store.setOptions({ ...options, data: [...data] })
    expect(store.getSnapshot().filteredData).toEqual(data)
  })
})

test('rows that refer back to each other are each read once at each step', () => {
  let reads = 0
  const size = col
    .number()
    .id('size')
    .accessor((row) => reads++ * 0 + row.size)
    .build()
  const friendsOf = (inner) =>
    col
      .related([size, ...inner])
      .id('friends')
      .build()
  const own = [friendsOf([friendsOf([friendsOf([friendsOf([])])])])]
  const people = Array.from({ length: 200 }, (_, id) => ({ id, size: id }))
  for (const person of people) person.friends = people.filter(({ id }) => id !== person.id)
  const filters = read('friends:{friends:{friends:{friends:{size:>500}}}}', own)
  const options = { data: people, columnsConfig: own, defaultFilters: filters }
  const store = createFilterStore(options)
  expect(store.getSnapshot().filteredData).toEqual([])
  expect(reads).toBe(200)
  reads = 0
  expect(filterRows(people, filters, own)).toEqual([])
  expect(reads).toBe(200)
})

test('an id in place of a related row, and an unreadable cell of one, are reported', () => {
  const data = [{ company: 7, orders: [{ total: 'many' }] }]
  const store = createFilterStore({
    data,
    columnsConfig: columns,
    defaultFilters: read('company:{} OR orders:{total:1}'),
  })
  expect(store.getSnapshot().issues.map(({ message }) => message)).toEqual([
    'Company: unreadable cells count as empty. There are 1, such as "7". The setting for this: .accessor()',
    expect.stringContaining('Orders › Total: unreadable cells count as empty. There are 1'),
  ])
})

test('lengths of time are compared only in one unit', () => {
  const own = ['s', 's', 'min'].map((unit, place) => col.duration(unit).id('abc'[place]).build())
  expect(parseFilters('a:>@b a:>@c', own).issues.map(({ path }) => path)).toEqual([[1]])
})

test('mistakes in a related column name their cause', () => {
  const waiting = defineOperator({ name: 'is about', testAsync: async () => [] })
  const text = col.text().id('a')
  expect(() => col.related().id('parts').build()).toThrow('needs the columns of its rows')
  expect(() => col.related([text.build(), text.build()]).id('parts').build()).toThrow(
    'two columns have the id "a"',
  )
  expect(() =>
    col
      .related([text.extraOperators([waiting]).build()])
      .id('parts')
      .build(),
  ).toThrow('async operator on "a"')
  expect(() =>
    columnsFromSchema([{ id: 'parts', type: 'related', columns: [{ id: 'a' }] }]),
  ).toThrow('in the columns of "parts": column "a", type')
})
