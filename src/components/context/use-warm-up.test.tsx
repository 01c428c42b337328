// @vitest-environment happy-dom
import { cleanup, render } from '@testing-library/react'
import { createColumnConfigHelper, createFilterStore, DataTableFilter } from 'filterbar'
import { afterEach, expect, test, vi } from 'vitest'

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
  return { tasks, reads, store, ...render(<DataTableFilter actions={store.actions} />) }
}

test('columns are read in slices while idle, options first, and not again for an edit', () => {
  const { tasks, reads, store } = setUp()
  expect(reads).toEqual({ title: 0, status: 0 })
  tasks.shift()()
  expect(reads).toEqual({ title: 0, status: 4096 })
  while (tasks.length > 0) tasks.shift()()
  // Five rows are read again, for the labels of their options.
  expect(reads).toEqual({ title: SIZE, status: SIZE + 5 })
  expect(store.getSnapshot().count([{ columnId: 'title', values: ['3'] }])).toBe(SIZE / 5)
  expect(store.getSnapshot().columns[1].getFacetedUniqueValues().size).toBe(5)
  expect(reads).toEqual({ title: SIZE, status: SIZE + 5 })
})

test('the reading stops when the bar goes', () => {
  const { tasks, reads, unmount } = setUp()
  tasks.shift()()
  unmount()
  while (tasks.length > 0) tasks.shift()()
  expect(reads).toEqual({ title: 0, status: 4096 })
})
