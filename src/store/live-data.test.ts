import fc from 'fast-check'
import {
  createColumnConfigHelper,
  createFilterStore,
  defineColumnType,
  defineOperator,
  filterRows,
} from 'filterbar/core'
import { describe, expect, test } from 'vitest'
import { dirtyRows, statesOf } from '../../test/arbitraries'
import { runs } from '../../test/runs'
import { columns, context, where } from '../../test/table'

const col = createColumnConfigHelper()

/** A store whose `update` gives it a new array, and any other options. */
function liveStore(first) {
  let options = { immutableRows: true, ...context, ...first }
  const store = createFilterStore(options)
  function update(data, others) {
    options = { ...options, data, ...others }
    store.setOptions(options)
    return store.getSnapshot()
  }
  return { ...store, update }
}

const factsOf = (column) => ({
  options: column.getOptions(),
  counts: column.getFacetedUniqueValues(),
  empty: column.getFacetedEmptyCount(),
  bounds: column.getFacetedMinMaxValues(),
  numbers: column.getFacetedNumbers(),
})

describe('with random updates', () => {
  const CHANGES = {
    replace: (rows, at, count, fresh) => rows.toSpliced(at, count, ...fresh),
    insert: (rows, at, _, fresh) => rows.toSpliced(at, 0, ...fresh),
    remove: (rows, at, count) => rows.toSpliced(at, count),
    move: (rows, at, count) => [...rows.slice(at, at + count), ...rows.toSpliced(at, count)],
    repeat: (rows, at, count) => [...rows, ...rows.slice(at, at + count)].slice(0, 300),
    // Only without the promise.
    editInPlace: (rows, at, _, fresh) =>
      rows.map((row, place) => Object.assign(row, fresh[place - at])),
    editAndRemove: (rows, at, count, fresh) => CHANGES.editInPlace(rows, at, count, fresh).slice(1),
    reverse: (rows) => rows.toReversed(),
    interleave: (rows) => [0, 1].flatMap((odd) => rows.filter((_, place) => place % 2 === odd)),
  }
  const stepOf = (immutableRows) =>
    fc.record({
      change: fc.constantFrom(
        ...Object.keys(CHANGES).filter((name) => !(immutableRows && name.startsWith('edit'))),
      ),
      at: fc.nat(100),
      count: fc.nat(40),
      fresh: dirtyRows,
      filters: fc.option(statesOf(columns), { freq: 2 }),
      // Columns are read on first use, so some skip several versions of the rows.
      lookedAt: fc.subarray([...columns.keys()]),
    })

  test.each([true, false])(
    'rows agree with the row predicate, and counts and issues with a new store: immutableRows %s',
    (immutableRows) => {
      const tables = fc.array(dirtyRows, { minLength: 4, maxLength: 8 })
      const steps = fc.array(stepOf(immutableRows), { minLength: 6, maxLength: 6 })
      fc.assert(
        fc.property(tables, statesOf(columns), steps, (parts, defaultFilters, updates) => {
          let data = parts.flat().map((row) => ({ ...row }))
          const store = liveStore({ data, columnsConfig: columns, defaultFilters, immutableRows })
          for (const { change, at, count, fresh, filters, lookedAt } of updates) {
            data = CHANGES[change](
              data,
              at % (data.length + 1),
              count,
              fresh.map((row) => ({ ...row })),
            )
            store.update(data)
            if (filters) store.actions.setFilters(filters)
            const snapshot = store.getSnapshot()
            const placesOf = (rows) => rows.map((row) => data.indexOf(row))
            expect(placesOf(snapshot.filteredData)).toEqual(
              placesOf(filterRows(data, snapshot.filters, columns, context)),
            )
            const expected = createFilterStore({
              data,
              columnsConfig: columns,
              defaultFilters: snapshot.filters,
              ...context,
            }).getSnapshot()
            expect(snapshot.issues).toEqual(expected.issues)
            for (const place of lookedAt)
              expect(factsOf(snapshot.columns[place])).toEqual(factsOf(expected.columns[place]))
          }
        }),
        runs(100),
      )
    },
  )
})

describe('what is read again', () => {
  const rowOf = (id) => ({
    id,
    status: `s${id % 3}`,
    labels: [`l${id % 4}`, 'all'],
    points: id,
    title: `Row ${id}`,
  })
  const rows = Array.from({ length: 5000 }, (_, id) => rowOf(id))
  const [added, other] = [9001, 9002].map(rowOf)
  const filters = [
    where('status', 'is not', 's0'),
    where('labels', 'include', 'l1'),
    where('points', 'is greater than', 7),
    where('title', 'contains', '1'),
  ]

  function watched(defaultFilters = filters) {
    const read = []
    const reader = (id) => (row) => read.push(`${id} ${row.id}`) && row[id]
    const types = { status: 'option', labels: 'multiOption', points: 'number', title: 'text' }
    const columnsConfig = Object.entries(types).map(([id, type]) =>
      col[type]().id(id).accessor(reader(id)).build(),
    )
    const store = liveStore({ data: rows, columnsConfig, defaultFilters })
    read.length = 0
    return { store, read, columnsConfig }
  }

  test.each([
    ['replaced', rows.with(70, added).with(4000, other), [9001, 9002]],
    ['added at both ends', [added, ...rows, other], [9001, 9002]],
    ['removed', rows.filter(({ id }) => id % 500 !== 0), []],
    ['moved', [rows.at(-1), ...rows.slice(0, -1)], []],
    ['sorted', rows.toSorted((a, b) => a.title.localeCompare(b.title)), []],
    ['left as they were', [...rows], []],
  ])('of rows that were %s, only the new ones', (_, data, ids) => {
    const { store, read, columnsConfig } = watched()
    const { filteredData } = store.update(data)
    expect(read.toSorted()).toEqual(
      filters.flatMap(({ columnId }) => ids.map((id) => `${columnId} ${id}`)).sort(),
    )
    expect(filteredData).toEqual(filterRows(data, filters, columnsConfig))
  })

  test('a column that nothing uses waits, and then reads only what changed meanwhile', () => {
    const { store, read } = watched([])
    store.getSnapshot().count([filters[2]])
    read.length = 0
    store.update([added, ...rows])
    const snapshot = store.update([other, ...rows.slice(1)])
    expect(read).toEqual([])
    expect(snapshot.count([where('points', 'is greater than', 4998)])).toBe(2)
    expect(read).toEqual(['points 9002'])
  })

  test('an earlier snapshot still counts its own rows', () => {
    const { store } = watched()
    store.actions.removeAllFilters()
    const before = store.getSnapshot()
    const after = store.update([{ ...added, status: 'new' }, ...rows.slice(3)])
    expect(after.columns[0].getFacetedUniqueValues().get('new')).toBe(1)
    expect(Object.fromEntries(before.columns[0].getFacetedUniqueValues())).toEqual({
      s0: 1667,
      s1: 1667,
      s2: 1666,
    })
    expect(before.columns[0].getOptions()).toHaveLength(3)
  })

  test('a custom operator tests only the new rows', () => {
    const tested = []
    const odd = defineOperator({
      name: 'is odd',
      arity: 'none',
      test: () => (cell) => tested.push(cell) && cell % 2 === 1,
    })
    const store = liveStore({
      data: rows,
      columnsConfig: [col.number().id('points').extraOperators([odd]).build()],
      defaultFilters: [where('points', 'is odd')],
    })
    tested.length = 0
    expect(store.update([added, ...rows]).filteredData).toHaveLength(2501)
    expect(tested).toEqual([9001])
  })

  test('an accessor that changes its answers is applied to all rows', () => {
    const scaled = (factor) => [
      col
        .number()
        .id('points')
        .accessor((row) => row.points * factor)
        .build(),
    ]
    const defaultFilters = [where('points', 'is', 10)]
    const store = liveStore({ data: rows, columnsConfig: scaled(1), defaultFilters })
    expect(store.update([added, ...rows], { columnsConfig: scaled(2) }).filteredData).toEqual([
      rows[5],
    ])
  })

  test('an accessor that was replaced once is not compared on all rows ever after', () => {
    const { store, read, columnsConfig } = watched([filters[2]])
    const { accessor } = columnsConfig[2]
    const rebuilt = columnsConfig.with(2, { ...columnsConfig[2], accessor: (row) => accessor(row) })
    store.update(rows, { columnsConfig: rebuilt })
    read.length = 0
    store.update([added, ...rows])
    expect(new Set(read)).toEqual(new Set(['points 9001']))
  })
})

test('a search of labels follows an option that was renamed in one row', () => {
  const data = [1, 2].map((id) => ({ id, owner: { value: 'u', label: 'Ada' } }))
  const store = liveStore({
    data,
    columnsConfig: [col.option().id('owner').searchable().build()],
    defaultFilters: [where('*', 'contains', 'ada')],
  })
  const renamed = data.with(0, { id: 1, owner: { value: 'u', label: 'Grace' } })
  const { columns: live, filteredData } = store.update(renamed)
  expect(live[0].getOptions()).toEqual([{ value: 'u', label: 'Grace' }])
  expect(filteredData).toEqual([])
})

test('values that come and go, past every size at which the layout changes', () => {
  const rowOf = (id) => ({ id, status: `v${id}`, labels: [`v${id}`], title: `v${id}` })
  let data = Array.from({ length: 200 }, (_, id) => rowOf(id))
  const store = liveStore({ data, columnsConfig: columns })
  for (let next = 200; next < 9000; next += 100) {
    data = [...data.slice(100), ...Array.from({ length: 100 }, (_, i) => rowOf(next + i))]
    const { count, columns: live } = store.update(data)
    const ends = [`v${next - 101}`, `v${next - 100}`, `v${next + 99}`]
    expect(count([where('status', 'is any of', ...ends)])).toBe(2)
    expect(count([where('labels', 'include any of', ...ends)])).toBe(2)
    expect(count([where('title', 'is', ...ends)])).toBe(2)
    expect(live.find(({ id }) => id === 'status').getFacetedUniqueValues().size).toBe(200)
  }
})

test('taking the promise back has cells that were changed in place read again', () => {
  const data = [{ points: 1 }, { points: 2 }]
  const store = liveStore({ data, columnsConfig: columns })
  const ones = [where('points', 'is', 1)]
  expect(store.getSnapshot().count(ones)).toBe(1)
  const longer = [...data, { points: 3 }]
  store.update(longer)
  data[1].points = 1
  expect(store.update([...longer], { immutableRows: false }).count(ones)).toBe(2)
})

test('in tree data, a replaced child is found under its new parent', () => {
  const leaf = (points) => ({ points })
  const data = [{ children: [leaf(1), leaf(2)] }, { children: [leaf(3)] }]
  const store = liveStore({
    data,
    columnsConfig: columns,
    getSubRows: (row) => row.children,
    defaultFilters: [where('points', 'is', 3)],
  })
  const next = data.with(0, { children: [data[0].children[0], leaf(3)] })
  expect(store.update(next).filteredData).toEqual(next)
})

test.each([
  [
    'seconds',
    col.dateTime().id('x').cells({ epoch: 's' }),
    5,
    5000,
    where('x', 'is', '1970-01-01T00:00:05'),
  ],
  ['text for a list', col.multiOption().id('x'), ['a'], 'a', where('x', 'include', 'a')],
  [
    'an empty word',
    col
      .text()
      .id('x')
      .cells({ empty: ['e'] }),
    'é',
    'e',
    where('x', 'is not empty'),
  ],
])(
  'without the promise, a cell that is changed to what it was read as is read again: %s',
  (_, column, before, after, condition) => {
    const data = [{ x: before }]
    const columnsConfig = [column.build()]
    const store = liveStore({ data, columnsConfig, immutableRows: false, timeZone: 'UTC' })
    expect(store.getSnapshot().count([condition])).toBe(1)
    data[0].x = after
    expect(store.update([...data]).count([condition])).toBe(0)
  },
)

test('without the promise, a custom operator looks again at the rows that stayed', () => {
  const cheap = defineOperator({
    name: 'is cheap',
    arity: 'none',
    test: () => (_, row) => row.cost < 5,
  })
  const data = Array.from({ length: 20 }, (_, points) => ({ points, cost: 9 }))
  const store = liveStore({
    data,
    columnsConfig: [col.number().id('points').extraOperators([cheap]).build()],
    defaultFilters: [where('points', 'is cheap')],
    immutableRows: false,
  })
  data[3].cost = 1
  expect(store.update(data.slice(1)).filteredData).toEqual([data[3]])
})

describe.each([
  ['the same rows', (data) => [...data]],
  ['one more row', (data) => [...data, {}]],
])("without the promise, the app's own readers run again on %s", (_, nextArray) => {
  const storeOn = (data, column, condition) =>
    liveStore({ data, columnsConfig: [column], defaultFilters: [condition], immutableRows: false })

  test('a custom type, whose cell is an object that was changed in place', () => {
    const money = defineColumnType({
      name: 'money',
      operators: [],
      read: (cell) => (cell.amount ? cell : undefined),
    })
    const data = Array.from({ length: 20 }, () => ({ price: { amount: 1 } }))
    const store = storeOn(
      data,
      col.custom(money).id('price').build(),
      where('price', 'is not empty'),
    )
    data[0].price.amount = 0
    expect(store.update(nextArray(data)).filteredData).toHaveLength(19)
  })

  test.each(['u1', 'red'])('a transformOptionFn, whose lookup of %s has changed', (owner) => {
    const teams = { [owner]: 'red' }
    const teamOf = (id) => ({ value: teams[id], label: teams[id] })
    const data = Array.from({ length: 20 }, () => ({ owner }))
    const column = col.option().id('owner').transformOptionFn(teamOf).build()
    const store = storeOn(data, column, where('owner', 'is', 'red'))
    teams[owner] = 'blue'
    expect(store.update(nextArray(data)).filteredData).toEqual([])
  })
})

test('unreadable cells are reported for a group that no row reaches', () => {
  const { issues } = createFilterStore({
    data: [{ status: 'done', points: 'many' }],
    columnsConfig: columns,
    defaultFilters: [
      where('status', 'is', 'todo'),
      { or: [where('points', 'is', 1), where('urgent', 'is', true)] },
    ],
  }).getSnapshot()
  expect(issues).toMatchObject([{ code: 'unreadable-cell' }])
})

test('a column that nothing uses lets go of its rows once half of them have gone', () => {
  let reads = 0
  const column = col
    .number()
    .id('points')
    .accessor((row) => ++reads && row.points)
    .build()
  const all = Array.from({ length: 200 }, (_, points) => ({ points }))
  function readsAfter(updates) {
    const store = liveStore({ data: all.slice(0, 100), columnsConfig: [column] })
    const count = () => store.getSnapshot().count([where('points', 'is not empty')])
    count()
    for (let turn = 1; turn <= updates; turn++) store.update(all.slice(turn * 10, turn * 10 + 100))
    reads = 0
    expect(count()).toBe(100)
    return reads
  }
  expect([readsAfter(4), readsAfter(6)]).toEqual([40, 100])
})
