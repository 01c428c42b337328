// @vitest-environment happy-dom
import { cleanup } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import { mount, settled, TODO } from '../../../test/scripted-table'

afterEach(cleanup)

const INFINITE = { infinite: true, defaultPageSize: 2 }
const FIRST = { rows: ['a', 'b'], total: 5, nextCursor: 'after b' }
const SECOND = { rows: ['c', 'd'], nextCursor: 'after d' }

async function list(props = {}) {
  const mounted = await mount({ ...INFINITE, ...props })
  return {
    ...mounted,
    more: () => settled(mounted.table().loadMore),
    cursors: () => mounted.calls.map(({ params }) => `${params.cursor}${params.counts ? '#' : ''}`),
  }
}

test('adds page after page, counts once, and asks once however often it is told to', async () => {
  const { table, calls, answer, more, cursors } = await list({ defaultSort: '-points' })
  await more()
  expect(table()).toMatchObject({ hasMore: false, isLoading: true, isLoadingMore: false })
  await answer(FIRST)
  await more()
  await more()
  expect(table()).toMatchObject({ isLoadingMore: true, isLoading: false, isStale: false })
  await answer(SECOND)
  await more()
  await answer({ rows: ['e'], nextCursor: null })
  await more()
  expect(table()).toMatchObject({ rows: [...'abcde'], total: 5, hasMore: false })
  expect(table().isLoadingMore).toBe(false)
  expect(cursors()).toEqual(['#', 'after b', 'after d'])
  expect(calls[1].params).toStrictEqual({
    filters: [],
    timeZone: 'UTC',
    weekStartsOn: 1,
    sort: '-points',
    pageSize: 2,
    cursor: 'after b',
    counts: false,
  })
})

test('a failed page keeps the rows, and loadMore tries it again', async () => {
  const { table, calls, answer, more, cursors } = await list()
  await answer(FIRST)
  await more()
  const { loadMore } = table()
  await settled(() => calls[1].reject(new Error('offline')))
  expect(table()).toMatchObject({ rows: ['a', 'b'], hasMore: true, isLoadingMore: false })
  expect([table().error.message, table().isStale]).toEqual(['offline', false])
  // An effect that depends on it would else try again without end.
  expect(table().loadMore).toBe(loadMore)
  await more()
  expect(table().error).toBeUndefined()
  await answer(SECOND)
  expect([table().rows, cursors()]).toEqual([[...'abcd'], ['#', 'after b', 'after b']])
})

test.each([
  ['filter', ({ pick }) => pick('todo')],
  ['sort', ({ table }) => settled(() => table().setSorting([{ id: 'title', desc: true }]))],
  ['page size', ({ table }) => settled(() => table().setPageSize(3))],
  ['source', ({ rerender }) => settled(() => rerender({ ...INFINITE, sourceKey: 2 }))],
])('another %s starts afresh, and a page that was under way is not added', async (_, change) => {
  const mounted = await list()
  const { table, calls, answer, more } = mounted
  await answer(FIRST)
  const { loadMore: outdated } = table()
  await more()
  await change(mounted)
  expect(table()).toMatchObject({ hasMore: false, isLoading: true, isLoadingMore: false })
  await settled(outdated)
  await answer({ rows: ['x'], total: 5, nextCursor: 'after x' })
  await answer(SECOND, calls[1])
  await settled(outdated)
  expect(table()).toMatchObject({ rows: ['x'], hasMore: true, isLoadingMore: false })
  expect(calls.map(({ params }) => params.cursor)).toEqual(['', 'after b', ''])
})

test('a refresh loads as many rows as there were, and then shows them at once', async () => {
  const { table, answer, more, cursors } = await list()
  await answer(FIRST)
  await more()
  await answer(SECOND)
  await settled(table().refresh)
  await answer({ rows: ['new', 'a'], total: 6, nextCursor: 'after a' })
  expect(table()).toMatchObject({ rows: [...'abcd'], total: 5, isStale: true })
  await answer({ rows: ['b', 'c'], nextCursor: 'after c' })
  expect(table()).toMatchObject({ rows: ['new', ...'abc'], total: 6, hasMore: true })
  expect(cursors()).toEqual(['#', 'after b', '#', 'after a'])
})

test('a route that ignores the cursor is an error, not a short list', async () => {
  const source = async () => ({ rows: ['a', 'b'], total: 5 })
  const { table } = await list({ source })
  await vi.waitFor(() => expect(table().error?.message).toMatch(/reads cursor/))
  expect(table().rows).toEqual([])
})

test('a route that gives the same cursor back is an error, not the same rows again', async () => {
  const { table, answer, more } = await list()
  await answer(FIRST)
  await more()
  await answer(FIRST)
  expect(table().rows).toEqual(['a', 'b'])
  expect(table().error.message).toMatch(/reads cursor/)
})

test('a row that is written between the page and the count is no error', async () => {
  const { table, answer } = await list()
  await answer({ rows: ['a'], total: 2 })
  await answer({ rows: ['a', 'b'], total: 2 })
  expect(table()).toMatchObject({ rows: ['a', 'b'], error: undefined, hasMore: false })
})

test('goes on from an initialReply', async () => {
  const { table, answer, more, cursors } = await list({ initialReply: FIRST })
  await more()
  await answer(SECOND)
  expect([table().rows, cursors()]).toEqual([[...'abcd'], ['after b']])
})

test('shows an initialReply with no cursor until one with a cursor has come', async () => {
  const { table, answer } = await list({ initialReply: { rows: ['a', 'b'], total: 5 } })
  expect(table()).toMatchObject({ rows: ['a', 'b'], isLoading: true })
  await answer(FIRST)
  expect(table()).toMatchObject({ rows: ['a', 'b'], isLoading: false, hasMore: true })
})

test('a link’s page number plays no part', async () => {
  const onPagingChange = vi.fn()
  const { table, calls, answer } = await list({
    paging: { page: 3 },
    onPagingChange,
    defaultFilters: TODO,
  })
  await answer(FIRST)
  await settled(() => table().setPageIndex(4))
  expect([calls.length, calls[0].params.page, table().pageIndex]).toEqual([1, undefined, 0])
  expect(onPagingChange).not.toHaveBeenCalled()
})
