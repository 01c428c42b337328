// @vitest-environment happy-dom
import { act, cleanup, renderHook } from '@testing-library/react'
import { createColumnConfigHelper, filterRows } from 'filterbar/core'
import { createTSTColumns, createTSTFilters, createTSTOptions } from 'filterbar/tanstack'
import { StrictMode, useMemo } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import matching from '../../../test/conformance/matching.json'
import { columns, context, idsOf, rows, where } from '../../../test/table'
import { versions } from '../../../test/tanstack-versions'
import { useDataTableFilters } from '../../react/use-data-table-filters'

afterEach(cleanup)

const shown = Object.freeze([
  Object.freeze({ accessorKey: 'id' }),
  Object.freeze({
    accessorKey: 'points',
    filterFn: (row, id, value) => row.getValue(id) === value,
  }),
])
const initialState = { pagination: { pageIndex: 0, pageSize: 2 } }
const filteredIds = (table) => table.getFilteredRowModel().rows.map((row) => row.original.id)

describe.each(versions)('TanStack Table $version', ({ useTable, own, pageOf }) => {
  const routes = {
    createTSTOptions: (filter) => ({ columns: shown, ...createTSTOptions(filter, own) }),
    createTSTColumns: function useRoute(filter) {
      const defs = useMemo(
        () => createTSTColumns({ columns: shown, configs: filter.columns, carrier: 'id' }),
        [filter.columns],
      )
      return {
        ...own,
        columns: defs,
        state: { columnFilters: createTSTFilters(filter.filters, { carrier: 'id' }) },
      }
    },
  }

  function mount(route, options = {}) {
    return renderHook(
      (more) => {
        const filter = useDataTableFilters({
          data: rows,
          columnsConfig: columns,
          ...context,
          ...options,
          ...more,
        })
        const table = useTable({ data: options.data ?? rows, initialState, ...route(filter) })
        return { ...filter, table, page: table.getRowModel().rows.map((row) => row.original.id) }
      },
      { wrapper: StrictMode },
    )
  }

  describe.each(Object.entries(routes))('through %s', (_, route) => {
    test('every conformance case holds, though the table shows two columns', async () => {
      const { result, rerender } = mount(route)
      for (const { filters, context: override, ids } of matching) {
        await act(async () => rerender({ ...override, filters, onFiltersChange() {} }))
        expect(filteredIds(result.current.table), JSON.stringify(filters)).toEqual(ids)
      }
    })

    test('sorting and selection carry on, on the same rows', async () => {
      const { result } = mount(route)
      const [first] = result.current.table.getCoreRowModel().rows
      await act(async () => result.current.table.getRow('16').toggleSelected())
      await act(async () => result.current.table.setSorting([{ id: 'id', desc: true }]))
      await act(async () => result.current.actions.addFilterValue('status', ['todo']))
      expect(result.current.page).toEqual([17, 13])
      expect(
        result.current.table.getFilteredSelectedRowModel().rows.map((row) => row.original.id),
      ).toEqual([17])
      expect(result.current.table.getFilteredRowModel().rows[0]).toBe(first)
    })

    test('the page resets when the filter changes, and only then', async () => {
      const { result, rerender } = mount(route, {
        defaultFilters: [where('points', 'is not empty')],
      })
      await act(async () => {})
      await act(async () => result.current.table.setPageIndex(2))
      await act(async () => rerender({ options: { labels: [{ value: 'late', label: 'Late' }] } }))
      await act(async () => result.current.actions.add({ columnId: 'title' }))
      expect(pageOf(result.current.table)).toBe(2)
      await act(async () => result.current.actions.setFilterValue('title', ['a']))
      expect(pageOf(result.current.table)).toBe(0)
    })
  })

  test('the table’s own column filters still apply', async () => {
    const { result } = mount(routes.createTSTOptions, {
      defaultFilters: [where('status', 'is', 'done')],
    })
    await act(async () => result.current.table.setColumnFilters([{ id: 'points', value: 8 }]))
    expect(filteredIds(result.current.table)).toEqual([3])
  })

  test('under the server strategy the rows stay, and the page still resets', async () => {
    const { result } = mount(
      (filter) => ({ manualPagination: true, pageCount: 9, ...routes.createTSTOptions(filter) }),
      { strategy: 'server' },
    )
    await act(async () => result.current.table.setPageIndex(2))
    await act(async () => result.current.actions.setFilterValue('title', ['a']))
    expect([filteredIds(result.current.table).length, pageOf(result.current.table)]).toEqual([
      17, 0,
    ])
  })

  test('options that would switch the filters off throw', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    expect(() =>
      mount((filter) => ({ columns: shown, ...createTSTOptions(filter), ...own })),
    ).toThrow('Move its')
    expect(() =>
      mount((filter) => ({ ...routes.createTSTOptions(filter), manualFiltering: true })),
    ).toThrow('manualFiltering')
  })

  test('with no carrier, dotted keys, column groups and OR across columns work', () => {
    const col = createColumnConfigHelper()
    const data = rows.map((row) => ({ id: row.id, a: { b: row.points }, status: row.status }))
    const columnsConfig = [col.number().id('a.b').build(), col.option().id('status').build()]
    const defs = createTSTColumns({
      columns: [{ header: 'Group', columns: [{ accessorKey: 'a.b' }] }, { accessorKey: 'status' }],
      configs: columnsConfig,
    })
    const over = (limit) => ({
      columnId: 'a.b',
      type: 'number',
      operator: 'is greater than',
      values: [limit],
    })
    for (const filters of [
      [over(13), over(5)],
      [{ or: [over(13), where('status', 'is', 'doing')] }],
    ]) {
      const { result } = mount(
        () => ({ ...own, columns: defs, state: { columnFilters: createTSTFilters(filters) } }),
        { data, columnsConfig },
      )
      expect(filteredIds(result.current.table)).toEqual(
        idsOf(filterRows(data, filters, columnsConfig)),
      )
    }
  })
})

test('what no table column can carry is said, with the fix', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  createTSTColumns({ columns: shown, configs: columns.slice(5, 7) })
  createTSTFilters([where('*', 'contains', 'a')])
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/a filter on "due".*carrier/),
    expect.stringMatching(/a free-text search.*carrier/),
  ])
  expect(() => createTSTColumns({ columns: shown, configs: columns, carrier: 'x' })).toThrow(
    'Use one of: id, points',
  )
})
