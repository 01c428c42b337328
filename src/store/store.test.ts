import { createColumnConfigHelper, createFilterStore, defineOperator } from 'filterbar/core'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { columns, context, idsOf, rows, where } from '../../test/table'
import { inMemoryEngine } from './engine'
import { createStore } from './store'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const col = createColumnConfigHelper()
const base = { data: rows, columnsConfig: columns, ...context }
const todo = where('status', 'is', 'todo')
const settle = () => vi.advanceTimersByTimeAsync(0)

test('an edit between a preview and its commit is kept, with the new options', () => {
  const store = createStore(base, inMemoryEngine)
  const frame = store.preview({ ...base, data: rows.slice(0, 6) })
  store.actions.add(todo)
  store.commit(frame)
  expect(idsOf(store.getSnapshot().filteredData)).toEqual([1, 5])
})

test('listeners hear of changes only, and the clock stops with the last of them', async () => {
  const onFiltersChange = vi.fn()
  const options = { ...base, onFiltersChange }
  const store = createFilterStore(options)
  const listener = vi.fn()
  const stops = [store.subscribe(listener), store.subscribe(() => {})]
  store.setOptions({ ...options })
  store.actions.removeFilter('status')
  store.actions.undo()
  store.actions.apply()
  await vi.advanceTimersByTimeAsync(120_000)
  expect(listener).not.toHaveBeenCalled()
  store.actions.removeAllFilters()
  expect(onFiltersChange).not.toHaveBeenCalled()
  const timers = stops.map((stop) => [stop(), vi.getTimerCount()][1])
  expect(timers).toEqual([1, 0])
})

test('the history holds a hundred steps, and quick edits of two columns are two', () => {
  const { actions, getSnapshot } = createFilterStore(base)
  for (let step = 0; step < 150; step++)
    actions.setFilterValue(step % 2 ? 'points' : 'title', [step])
  let steps = 0
  for (; getSnapshot().canUndo; steps++) actions.undo()
  expect(steps).toBe(100)
})

test('a parent that echoes as its transition ends was not silent, nor slow', () => {
  const waiting = []
  const options = { ...base, filters: [], onFiltersChange() {} }
  const store = createStore(options, inMemoryEngine, (then) => waiting.push(then))
  store.actions.add(todo)
  vi.advanceTimersByTime(2000)
  store.actions.setFilterValue('points', [8])
  waiting.shift()()
  expect(store.getEdits().editedFilters).toHaveLength(2)
  vi.advanceTimersByTime(1000)
  store.setOptions({ ...options, data: [] })
  vi.advanceTimersByTime(1000)
  waiting.shift()()
  expect(store.getEdits().editedFilters).toEqual([])
})

test('an edit of a faulty condition waits for the parent too', () => {
  const store = createFilterStore({ ...base, filters: [], onFiltersChange() {} })
  store.actions.setFilterValue('points', ['many'])
  expect(store.getSnapshot().filters).toEqual([])
})

test('a key that proves to be stray once its column arrives is an issue', () => {
  const store = createFilterStore({
    columnsConfig: [],
    defaultFilters: [{ ...todo, negate: true }],
  })
  store.setOptions(base)
  expect(store.getSnapshot().issues).toMatchObject([{ reason: 'unsupportedSetting' }])
})

test('under the server strategy, nothing is counted from the page', () => {
  const snapshot = createFilterStore({ ...base, strategy: 'server' }).getSnapshot()
  const points = snapshot.columns.find(({ id }) => id === 'points')
  const answers = [
    points.getFacetedEmptyCount(),
    points.getFacetedMinMaxValues(),
    points.getFacetedNumbers(),
  ]
  expect([snapshot.count([]), ...answers]).toEqual(Array(4).fill(undefined))
})

test('"no rows" is said on the lock’s own column, which a table is likely to have', () => {
  const { appliedFilters } = createFilterStore({
    ...base,
    lockedFilters: [where('status', 'is any of')],
  }).getSnapshot()
  expect(appliedFilters).toEqual([where('status', 'is empty'), where('status', 'is not empty')])
})

test.each([
  [{ columnId: 'points', values: [8] }, [3, 13]],
  [{ columnId: 'status', operator: 'is', values: [] }, []],
  [{ not: { status: 'todo' } }, []],
])('the lock %j means the same when it is handed on', (lock, ids) => {
  const { lockedFilters } = createFilterStore({ ...base, lockedFilters: [lock] }).getSnapshot()
  expect(idsOf(createFilterStore({ ...base, lockedFilters }).getSnapshot().filteredData)).toEqual(
    ids,
  )
})

test('the locale orders inferred options, numbers by their value', () => {
  const options = {
    data: ['z', 'ä', '10', '9'].map((a) => ({ a })),
    columnsConfig: [col.option().id('a').build()],
  }
  const store = createFilterStore({ ...options, locale: 'de' })
  const labels = () =>
    store
      .getSnapshot()
      .columns[0].getOptions()
      .map(({ label }) => label)
  expect(labels()).toEqual(['9', '10', 'ä', 'z'])
  store.setOptions({ ...options, locale: 'sv' })
  expect([labels(), store.getSnapshot().context.locale]).toEqual([['9', '10', 'z', 'ä'], 'sv'])
})

test('a change of zone reads times again, and no other column', () => {
  const accessor = vi.fn((row) => row.title)
  const options = {
    data: [{ title: 'a', created: '2026-03-10 09:30' }],
    columnsConfig: [
      col.dateTime().id('created').build(),
      col.text().id('title').accessor(accessor).build(),
    ],
    defaultFilters: [where('created', 'is', '2026-03-10T09:30'), where('title', 'is', 'a')],
  }
  const store = createFilterStore({ ...options, timeZone: 'UTC' })
  store.setOptions({ ...options, timeZone: 'Asia/Tokyo' })
  expect([store.getSnapshot().filteredData.length, accessor.mock.calls.length]).toEqual([1, 1])
})

test('counts follow a field that only a custom operator looks at', () => {
  const cheap = defineOperator({
    name: 'is cheap',
    arity: 'none',
    test: () => (_, row) => row.cost < 5,
  })
  const data = [{ points: 1, status: 'todo', cost: 9 }]
  const options = {
    columnsConfig: [
      col.option().id('status').build(),
      col.number().id('points').extraOperators([cheap]).build(),
    ],
    defaultFilters: [where('points', 'is cheap')],
  }
  const store = createFilterStore({ ...options, data })
  const counts = () => [...store.getSnapshot().columns[0].getFacetedUniqueValues()]
  expect(counts()).toEqual([])
  data[0].cost = 1
  store.setOptions({ ...options, data: [...data] })
  expect(counts()).toEqual([['todo', 1]])
})

describe('async operators', () => {
  const data = ['a', 'b', 'c'].map((id) => ({ id, title: id, org: id }))
  const about = (text) => where('title', 'is about', text)

  function setUp(more) {
    const calls = []
    const operator = defineOperator({
      name: 'is about',
      testAsync: ([text], given) =>
        new Promise((resolve, reject) =>
          calls.push({
            reject,
            answer: () => resolve(given.filter((row) => text.includes(row.id))),
          }),
        ),
    })
    const columnsConfig = [col.text().id('title').extraOperators([operator]).build()]
    const store = createFilterStore({ data, columnsConfig, ...more })
    const setData = (next) => store.setOptions({ data: next, columnsConfig })
    return { ...store, calls, setData, ids: () => idsOf(store.getSnapshot().filteredData) }
  }

  test('start only once someone listens, and each has its own answer', async () => {
    const { actions, subscribe, calls, ids } = setUp()
    actions.setFilters([about('ab'), about('bc')])
    await settle()
    expect(calls).toEqual([])
    subscribe(() => {})
    await settle()
    for (const call of calls) call.answer()
    await settle()
    expect(ids()).toEqual(['b'])
  })

  test('ignore a late reply to older filters, and their failure', async () => {
    const { actions, subscribe, calls, ids, getSnapshot } = setUp({ defaultFilters: [about('a')] })
    subscribe(() => {})
    await settle()
    actions.setFilters([about('b')])
    await settle()
    calls[1].reject('down')
    await settle()
    calls[0].answer()
    await settle()
    expect([calls.length, getSnapshot().error]).toEqual([2, 'down'])
    actions.setFilters([about('c')])
    expect([ids(), getSnapshot().error]).toEqual([[], undefined])
  })

  test('know a row by a text id, and make no call about no rows', async () => {
    const { subscribe, calls, ids, setData, getSnapshot } = setUp({ defaultFilters: [about('ab')] })
    subscribe(() => {})
    await settle()
    calls[0].answer()
    await settle()
    setData([{ ...data[1], seen: true }])
    expect(ids()).toEqual(['b'])
    setData([])
    await settle()
    expect([calls.length, getSnapshot().isPending]).toEqual([1, false])
  })
})
