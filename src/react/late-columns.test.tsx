// @vitest-environment happy-dom
import { act, cleanup, render, renderHook, screen, waitFor } from '@testing-library/react'
import { DataTableFilter, toQuery, useDataTableFilters, useServerTable } from 'filterbar'
import { useUrlFilters, useUrlTable } from 'filterbar/nuqs'
import { withNuqsTestingAdapter } from 'nuqs/adapters/testing'
import { useState } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { columns, rows, where } from '../../test/table'

afterEach(cleanup)

const DONE = [{ field: 'status', operator: 'is', values: ['done'] }]
const WORD = { columnId: '*', values: ['fix'] }
const doneRows = rows.filter(({ status }) => status === 'done')

/** Starts with no columns. */
function mount(useIt, searchParams = '') {
  const onUrlUpdate = vi.fn()
  const { result, rerender } = renderHook(useIt, {
    initialProps: [],
    wrapper: withNuqsTestingAdapter({ searchParams, onUrlUpdate, hasMemory: true }),
  })
  return {
    result,
    give: (columnsConfig) => act(async () => rerender(columnsConfig)),
    urls: () => onUrlUpdate.mock.calls.map(([{ queryString }]) => queryString),
  }
}

const useLinked = (columnsConfig, options, urlOptions) =>
  useDataTableFilters({
    data: rows,
    columnsConfig,
    ...useUrlFilters(columnsConfig, urlOptions),
    ...options,
  })

describe.each([
  ['a link', (list) => useLinked(list), '?filters=status:done'],
  ['a URL’s defaults', (list) => useLinked(list, {}, { defaultFilters: 'status:done' })],
  [
    'defaults',
    (list) => useDataTableFilters({ data: rows, columnsConfig: list, defaultFilters: DONE }),
  ],
  ['locks', (list) => useLinked(list, { lockedFilters: DONE })],
])('while the columns load, with %s', (_, useIt, link) => {
  test('there is no issue and no row, and then the right rows', async () => {
    const { result, give, urls } = mount(useIt, link)
    expect(result.current).toMatchObject({ issues: [], filteredData: [], isPending: true })
    await give(columns)
    expect(result.current).toMatchObject({ issues: [], filteredData: doneRows, isPending: false })
    expect(urls()).toEqual([])
  })

  test('the bar calls no column unknown, until others have come', async () => {
    const { result, give } = mount(useIt, link)
    const { container, rerender } = render(<DataTableFilter {...result.current} />)
    expect(container.innerHTML).not.toMatch(/Unknown column|data-invalid/)
    await give(columns.filter(({ id }) => id !== 'status'))
    rerender(<DataTableFilter {...result.current} />)
    expect(screen.getAllByText(/Unknown column/)).toHaveLength(1)
  })
})

test('with no filters, all rows show at once, and other filters have no count', () => {
  const { result } = mount((list) => useLinked(list))
  expect(result.current).toMatchObject({ filteredData: rows, isPending: false })
  expect([result.current.count([]), result.current.count(DONE)]).toEqual([rows.length, undefined])
})

describe('an edit that is made while the columns load', () => {
  test.each([
    ['is added to the link', (actions) => actions.add(WORD), '?filters=points:5+fix'],
    ['replaces the link', (actions) => actions.setFilters(DONE), '?filters=status:done'],
    ['clears the link', (actions) => actions.removeAllFilters(), ''],
    [
      'builds on the link',
      (actions) => actions.setFilters((current) => [...current, ...DONE]),
      '?filters=points:5+status:done',
    ],
  ])('%s', async (_, edit, url) => {
    const { result, give, urls } = mount((list) => useLinked(list), '?filters=points:5')
    await act(async () => edit(result.current.actions))
    await give(columns)
    await waitFor(() => expect(urls()).toEqual([url]))
    act(() => result.current.actions.undo())
    expect(toQuery(result.current.filters, columns)).toBe('points:5')
  })

  test('can be undone', async () => {
    const { result, give } = mount((list) => useLinked(list), '?filters=points:5')
    act(() => result.current.actions.setFilters(DONE))
    act(() => result.current.actions.undo())
    await give(columns)
    expect(toQuery(result.current.filters, columns)).toBe('points:5')
  })

  test.each([
    ['waits for apply', () => {}, ['points:5', 'status:done']],
    ['may be applied', (actions) => actions.apply(), ['status:done', 'status:done']],
    ['may be discarded', (actions) => actions.discard(), ['points:5', 'points:5']],
  ])('%s, under manualApply', async (_, then, queries) => {
    const { result, give } = mount(
      (list) => useLinked(list, { manualApply: true }),
      '?filters=points:5',
    )
    act(() => result.current.actions.setFilters(DONE))
    act(() => then(result.current.actions))
    await give(columns)
    const { filters, editedFilters } = result.current
    expect([filters, editedFilters].map((state) => toQuery(state, columns))).toEqual(queries)
  })

  test.each([true, false])('reaches a parent, with flat: %s', async (flat) => {
    const { result, give } = mount((columnsConfig) => {
      const [filters, onFiltersChange] = useState([])
      const filter = useDataTableFilters({ columnsConfig, filters, onFiltersChange, flat })
      return { filter, inParent: toQuery(filters, columns) }
    })
    act(() => result.current.filter.actions.setFilters(DONE))
    await give(columns)
    expect(result.current.inParent).toBe('status:done')
    expect(result.current.filter.filters).toEqual([where('status', 'is', 'done')])
  })
})

describe('a server table whose columns load', () => {
  const initialReply = { rows: ['first'], total: 1 }
  const source = async ({ filters }) => ({ rows: [toQuery(filters, columns)], total: 1 })

  test('keeps its initialReply until a filter is set', async () => {
    const { result, give } = mount((columnsConfig) =>
      useServerTable({ columnsConfig, source, initialReply }),
    )
    expect(result.current).toMatchObject({ rows: ['first'], isStale: false, isLoading: false })
    act(() => result.current.filter.actions.setFilters(DONE))
    expect(result.current).toMatchObject({ rows: ['first'], isStale: true, isLoading: true })
    await give(columns)
    expect(result.current).toMatchObject({ rows: ['status:done'], isStale: false })
  })

  test('takes no rows for the answer to a link that it cannot read yet', async () => {
    const { result, give } = mount(
      (columnsConfig) =>
        useServerTable({ columnsConfig, source, initialReply, ...useUrlTable(columnsConfig) }),
      '?filters=status:done',
    )
    expect(result.current).toMatchObject({ isStale: true, isLoading: true, filter: { issues: [] } })
    await give(columns)
    expect(result.current).toMatchObject({ rows: ['status:done'], isStale: false })
  })
})
