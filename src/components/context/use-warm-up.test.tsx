// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createColumnConfigHelper, createFilterStore, DataTableFilter } from 'filterbar'
import { afterEach, describe, expect, test, vi } from 'vitest'
import '../../../test/opened-layer'

afterEach(() => {
  cleanup()
  vi.unstubAllGlobals()
})

const SIZE = 20_000

/** A bar whose idle tasks run only when asked, on a clock that each cell read moves on. */
function setUp() {
  const tasks = []
  const reads = { title: 0, status: 0 }
  vi.stubGlobal('requestIdleCallback', (task) => tasks.push(task))
  vi.spyOn(performance, 'now').mockImplementation(() => (reads.title + reads.status) / 100)
  const col = createColumnConfigHelper()
  const counted = (id) => (row) => ++reads[id] && `${id} ${row % 5}`
  const store = createFilterStore({
    data: Array.from({ length: SIZE }, (_, row) => row),
    columnsConfig: [
      col.text().id('title').accessor(counted('title')).build(),
      col.option().id('status').accessor(counted('status')).build(),
    ],
  })
  // The menu's code has idle tasks too.
  function readFirstSlice() {
    while (reads.title + reads.status === 0) tasks.shift()()
  }
  return {
    tasks,
    reads,
    store,
    readFirstSlice,
    ...render(<DataTableFilter actions={store.actions} />),
  }
}

test('columns are read in slices while idle, options first, and not again for an edit', () => {
  const { tasks, reads, store, readFirstSlice } = setUp()
  expect(reads).toEqual({ title: 0, status: 0 })
  readFirstSlice()
  expect(reads).toEqual({ title: 0, status: 4096 })
  while (tasks.length > 0) tasks.shift()()
  // Five rows are read again, for the labels of their options.
  expect(reads).toEqual({ title: SIZE, status: SIZE + 5 })
  expect(store.getSnapshot().count([{ columnId: 'title', values: ['3'] }])).toBe(SIZE / 5)
  expect(store.getSnapshot().columns[1].getFacetedUniqueValues().size).toBe(5)
  expect(reads).toEqual({ title: SIZE, status: SIZE + 5 })
})

test('the reading stops when the bar goes', () => {
  const { tasks, reads, unmount, readFirstSlice } = setUp()
  readFirstSlice()
  unmount()
  while (tasks.length > 0) tasks.shift()()
  expect(reads).toEqual({ title: 0, status: 4096 })
})

describe('with live data', () => {
  const rowsUpTo = (size, from = 0) => Array.from({ length: size }, (_, id) => ({ id: from + id }))

  function liveBar(data, immutableRows) {
    const tasks = []
    const reads = { title: 0, status: 0 }
    vi.stubGlobal('requestIdleCallback', (task) => tasks.push(task))
    const col = createColumnConfigHelper()
    const counted = (id) => (row) => ++reads[id] && `${id} ${row.id % 5}`
    const columnsConfig = [
      col.text().id('title').accessor(counted('title')).build(),
      col.option().id('status').accessor(counted('status')).build(),
    ]
    const store = createFilterStore({ data, columnsConfig, immutableRows })
    render(<DataTableFilter actions={store.actions} />)
    /** The cells that a change has read, once the page has been idle. */
    function readsOf(change) {
      Object.assign(reads, { title: 0, status: 0 })
      act(change)
      while (tasks.length > 0) tasks.shift()()
      return { ...reads }
    }
    readsOf(() => {})
    const update = (next) =>
      readsOf(() => store.setOptions({ data: next, columnsConfig, immutableRows }))
    return { store, readsOf, update }
  }

  const first = rowsUpTo(100)
  test.each([
    ['a row is replaced', first.with(50, { id: 7 }), false],
    ['a row is replaced, under immutableRows', first.with(50, { id: 7 }), true],
    ['all rows are new', rowsUpTo(100, 500), false],
    ['the same rows come in a new array', [...first], false],
  ])('the closed bar reads nothing when %s', (_, next, immutableRows) => {
    expect(liveBar(first, immutableRows).update(next)).toEqual({ title: 0, status: 0 })
  })

  test('what was read ahead is not trusted after a change in place', () => {
    const data = rowsUpTo(100)
    const { store, update } = liveBar(data)
    const before = store.getSnapshot()
    for (const row of data) row.id = 3
    update([...data])
    expect(store.getSnapshot()).toBe(before)
    expect(before.columns[1].getOptions()).toEqual([{ value: 'status 3', label: 'status 3' }])
    expect(before.count([{ columnId: 'title', values: ['3'] }])).toBe(100)
  })

  test('rows that arrive late, or double in number, are read ahead', () => {
    const { update } = liveBar([])
    expect(update(first).title).toBe(100)
    expect(update(rowsUpTo(150)).title).toBe(0)
    expect(update(rowsUpTo(200)).title).toBe(200)
  })

  test.each(['pointerEnter', 'focus'])('the newest rows are read ahead on %s', (event) => {
    const { readsOf, update } = liveBar(first)
    update(rowsUpTo(100, 500))
    const reach = () => void fireEvent[event](screen.getByRole('button', { name: 'Filter' }))
    expect(readsOf(reach).title).toBe(100)
    expect(readsOf(reach).title).toBe(0)
  })
})
