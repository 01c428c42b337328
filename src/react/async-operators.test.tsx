// @vitest-environment happy-dom
import { act, cleanup, renderHook } from '@testing-library/react'
import { createColumnConfigHelper, defineOperator, useDataTableFilters } from 'filterbar'
import { StrictMode } from 'react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { idsOf, where } from '../../test/table'

beforeEach(() => vi.useFakeTimers())
afterEach(() => {
  cleanup()
  vi.useRealTimers()
})

const col = createColumnConfigHelper()
const REPLY = 100
const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms))
const newRows = () => [
  { id: 1, org: 'a', title: 'One', topic: 'cats' },
  { id: 2, org: 'a', title: 'Two', topic: 'dogs' },
  { id: 3, org: 'b', title: 'Three', topic: 'cats' },
]

function operatorFor(calls, isMatch = (row, topic) => row.topic === topic) {
  return defineOperator({
    name: 'is about',
    async testAsync([topic], rows, { signal }) {
      calls.push({ rows, signal })
      const matches = rows.filter((row) => isMatch(row, topic))
      await new Promise((resolve) => setTimeout(resolve, REPLY))
      return matches
    },
  })
}

/** `optionsOf` is called on each render, with what `rerender` was given. */
function setUp(optionsOf, isMatch) {
  const calls = []
  const about = operatorFor(calls, isMatch)
  const hook = renderHook(
    (props) => {
      const { operator = about, ...options } = optionsOf(props)
      return useDataTableFilters({
        defaultFilters: [where('title', 'is about', 'cats')],
        columnsConfig: [
          col.text().id('title').extraOperators([operator]).build(),
          col
            .option()
            .id('org')
            .loadOptions(async () => ({ options: [] }))
            .build(),
        ],
        ...options,
      })
    },
    { wrapper: StrictMode },
  )
  const state = () => [idsOf(hook.result.current.filteredData), hook.result.current.isPending]
  return { ...hook, calls, state }
}

class Model {
  constructor(row) {
    Object.assign(this, row)
  }
}

test.each([
  ['the same', (row) => row],
  ['copied', (row) => ({ ...row })],
  ['given a handler and an element', (row) => ({ ...row, onClick() {}, icon: <i /> })],
  [
    'given a Date, a Set and a Map',
    (row) => ({ ...row, at: new Date(0), in: [new Set([1]), new Map([[1, 2]])] }),
  ],
  ['wrapped in a class', (row) => new Model(row)],
  ['part of a cycle', (row) => ((copy) => Object.assign(copy, { self: copy }))({ ...row })],
])('rows that are %s on each render are asked about once', async (_, copy) => {
  const rows = newRows()
  let data = null
  const { result, rerender, calls, state } = setUp(() => {
    data = rows.map(copy)
    return { data }
  })
  for (let turn = 0; turn < 5; turn++) {
    await wait(REPLY)
    rerender()
  }
  expect([calls.length, state()]).toEqual([1, [[1, 3], false]])
  expect(result.current.filteredData[0]).toBe(data[0])
})

test.each([
  ['a new row', (rows) => [...rows, { id: 4, title: 'Four', topic: 'cats' }], [1, 3], [1, 3, 4]],
  ['a row fewer', (rows) => rows.slice(1), [3], [3]],
  ['other rows', (rows) => rows.map((row) => ({ ...row, id: row.id + 10 })), [], [11, 13]],
  [
    'an edit in place',
    (rows) => [...(Object.assign(rows[1], { topic: 'cats' }) && rows)],
    [1, 3],
    [1, 2, 3],
  ],
])(
  '%s is asked about, and rows that have gone are not shown meanwhile',
  async (_, change, meanwhile, after) => {
    const rows = newRows()
    const { rerender, state } = setUp((data = rows) => ({ data }))
    await wait(REPLY)
    rerender(change(rows))
    expect(state()).toEqual([meanwhile, true])
    await wait(REPLY)
    expect(state()).toEqual([after, false])
  },
)

test.each([
  ['a Date', (value) => new Date(value)],
  ['a Set', (value) => new Set([value])],
  ['a Map', (value) => new Map([['key', value]])],
  ['a key', (value) => ({ [value]: 1 })],
  ['an instance that shows nothing', () => new (class {})()],
])('a change within %s is a change', async (_, wrap) => {
  const dataWith = (value) => newRows().map((row) => ({ ...row, extra: wrap(value) }))
  const first = dataWith(1)
  const { rerender, calls } = setUp((data = first) => ({ data }))
  await wait(REPLY)
  rerender(dataWith(2))
  await wait(REPLY)
  expect(calls).toHaveLength(2)
})

test.each([
  ['an id', (row) => row],
  ['no id', ({ id, ...row }) => row],
])(
  'data that changes faster than the replies still gets them, for rows with %s',
  async (_, shape) => {
    const dataAt = (tick) => newRows().map((row) => ({ ...shape(row), tick }))
    const { result, rerender, calls } = setUp((tick = 0) => ({ data: dataAt(tick) }))
    const titles = () => result.current.filteredData.map((row) => row.title)
    for (let tick = 1; tick <= 20; tick++) {
      await wait(REPLY / 4)
      rerender(tick)
      if (tick > 4) expect([titles(), result.current.isPending]).toEqual([['One', 'Three'], true])
    }
    expect(calls.length).toBeLessThanOrEqual(6)
    await wait(REPLY)
    await wait(REPLY)
    expect(result.current).toMatchObject({
      isPending: false,
      filteredData: [{ tick: 20 }, { tick: 20 }],
    })
  },
)

test('a call about rows that have all gone is not waited for', async () => {
  const rows = newRows()
  const { rerender, calls } = setUp((data = rows) => ({ data }))
  await wait(1)
  rerender([{ id: 9, title: 'Nine' }])
  await wait(1)
  expect(calls.map((call) => call.signal.aborted)).toEqual([true, false])
})

test('a new lock shows none of the old lock’s rows, before or after a late reply', async () => {
  const data = newRows()
  const { rerender, state } = setUp((org = 'a') => ({
    data,
    lockedFilters: [where('org', 'is', org)],
  }))
  await wait(REPLY)
  expect(state()).toEqual([[1], false])
  rerender('b')
  expect(state()).toEqual([[], true])
  await wait(REPLY / 2)
  rerender('c')
  await wait(REPLY)
  expect(state()).toEqual([[], false])
  rerender('b')
  await wait(REPLY)
  expect(state()).toEqual([[3], false])
})

test('a lock that is itself async shows none of the last one’s rows', async () => {
  const data = newRows()
  const { rerender, state } = setUp((topic = 'cats') => ({
    data,
    defaultFilters: [],
    lockedFilters: [where('title', 'is about', topic)],
  }))
  await wait(REPLY)
  rerender('dogs')
  expect(state()).toEqual([[], true])
  await wait(REPLY)
  expect(state()).toEqual([[2], false])
})

test('a row that moves out of the lock goes at once', async () => {
  const rows = newRows()
  const lockedFilters = [where('org', 'is', 'a')]
  const { rerender, state } = setUp((data = rows) => ({ data, lockedFilters }))
  await wait(REPLY)
  rerender([{ ...rows[0], org: 'b' }, rows[1]])
  expect(state()).toEqual([[], true])
})

test('another operator of the same name is asked again', async () => {
  const data = newRows()
  const { rerender, state } = setUp((operator) => ({ data, operator }))
  await wait(REPLY)
  rerender(operatorFor([], (row) => row.id === 2))
  await wait(REPLY)
  expect(state()).toEqual([[2], false])
})

test('a failure is shown and not retried, until the filter is given again', async () => {
  const { result, calls } = setUp(
    () => ({ data: newRows() }),
    () => JSON.parse(''),
  )
  await wait(10 * REPLY)
  expect([calls.length, result.current.isPending, result.current.error]).toEqual([
    1,
    false,
    expect.any(SyntaxError),
  ])
  await act(async () => result.current.actions.add({ columnId: 'org' }))
  expect(calls).toHaveLength(1)
  await act(async () => result.current.actions.removeAllFilters())
  expect(result.current.error).toBeUndefined()
  await act(async () => result.current.actions.undo())
  expect(calls).toHaveLength(2)
})
