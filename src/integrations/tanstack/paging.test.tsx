// @vitest-environment happy-dom
import { act, cleanup, renderHook } from '@testing-library/react'
import { useDataTableFilters } from 'filterbar'
import { createTSTOptions } from 'filterbar/tanstack'
import { StrictMode, useState } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { columns, context, rows, where } from '../../../test/table'
import { versions } from '../../../test/tanstack-versions'

afterEach(cleanup)

const defs = [{ accessorKey: 'id' }]
const filled = [where('points', 'is not empty')]
const titled = [where('title', 'is not empty')]
const NO_ROWS = []

describe.each(versions)('TanStack Table $version', ({ useTable, own }) => {
  /** Opens on the third page, as a link would. */
  async function mount(hookOptions = {}, tableOptions = {}) {
    const renders = []
    const { result, rerender } = renderHook(
      ({ data = rows, ...later }) => {
        const [filters, onFiltersChange] = useState(filled)
        const [pagination, onPaginationChange] = useState({ pageIndex: 2, pageSize: 2 })
        const options = { data, columnsConfig: columns, filters, onFiltersChange }
        const filter = useDataTableFilters({ ...options, ...context, ...later })
        const table = useTable({
          data,
          columns: defs,
          state: { pagination },
          onPaginationChange,
          ...tableOptions,
          ...createTSTOptions(filter, own),
        })
        table.getRowModel()
        renders.push({ filters: filter.filters, page: pagination.pageIndex })
        return { ...filter, table, navigate: onFiltersChange, page: pagination.pageIndex }
      },
      { wrapper: StrictMode, initialProps: hookOptions },
    )
    await act(async () => {})
    async function pageAfter(change) {
      await act(async () => change(result.current))
      return result.current.page
    }
    return { pageAfter, rerender, renders }
  }

  const edit = ({ actions }) => actions.setFilters(titled)
  const server = { strategy: 'server' }
  const manual = { manualFiltering: true, manualPagination: true, pageCount: 9 }

  test.each([
    ['in the browser', {}, {}],
    ['with autoResetPageIndex on', {}, { autoResetPageIndex: true }],
    ['with manualFiltering', server, manual],
  ])('%s, Back keeps the page, and an edit resets it in the same render', async (_, ...options) => {
    const { pageAfter, renders } = await mount(...options)
    expect(await pageAfter(({ navigate }) => navigate([]))).toBe(2)
    expect(await pageAfter(({ actions }) => actions.add({ columnId: 'title' }))).toBe(2)
    renders.length = 0
    expect(await pageAfter(edit)).toBe(0)
    expect(renders.filter(({ page }) => page !== 0)).toEqual([])
    await pageAfter(({ table }) => table.setPageIndex(1))
    expect(await pageAfter(({ actions }) => actions.undo())).toBe(0)
  })

  test('another zone or day, as after hydration or midnight, keeps the page', async () => {
    const filters = [where('created', 'is not', 'today')]
    const { pageAfter, rerender } = await mount({ filters })
    const shown = new Set()
    for (const later of [{ timeZone: 'Pacific/Kiritimati' }, { now: '2020-01-01' }, {}]) {
      expect(await pageAfter(() => rerender({ filters, ...later }))).toBe(2)
      await pageAfter(({ filteredData }) => shown.add(filteredData.length))
    }
    expect(shown.size).toBeGreaterThan(1)
  })

  test('rows that arrive late keep the page', async () => {
    const { pageAfter, rerender } = await mount({ data: NO_ROWS })
    expect(await pageAfter(() => rerender({ data: rows }))).toBe(2)
  })

  test('the table still resets for its own sorting and for new data', async () => {
    const { pageAfter, rerender } = await mount()
    for (const change of [
      ({ table }) => table.setSorting([{ id: 'id', desc: true }]),
      ({ table }) => table.setSorting([]),
      () => rerender({ data: rows.slice(1) }),
    ]) {
      await pageAfter(({ navigate, filters }) => navigate(filters.length > 0 ? [] : filled))
      await pageAfter(({ table }) => table.setPageIndex(2))
      expect(await pageAfter(change)).toBe(0)
    }
  })

  test('a page that is no longer there gives way to the first', async () => {
    const { pageAfter } = await mount()
    expect(await pageAfter(({ navigate }) => navigate([where('points', 'is', 8)]))).toBe(0)
  })

  test('a missing page that came with its filters, as on Back, is left to the app', async () => {
    const { pageAfter } = await mount()
    const goBack = ({ navigate, table }) => {
      navigate([where('points', 'is', 8)])
      table.setPageIndex(1)
    }
    expect(await pageAfter(goBack)).toBe(1)
  })

  test('the rows that a server sends after Back keep the page, and later ones do not', async () => {
    const { pageAfter, rerender } = await mount(server, { manualFiltering: true })
    await pageAfter(({ navigate }) => navigate([]))
    expect(await pageAfter(() => rerender({ ...server, data: rows.slice(1) }))).toBe(2)
    expect(await pageAfter(() => rerender({ ...server, data: rows.slice(2) }))).toBe(0)
  })

  test('under manualApply, the page resets with Apply', async () => {
    const { pageAfter } = await mount({ manualApply: true })
    expect(await pageAfter(edit)).toBe(2)
    expect(await pageAfter(({ actions }) => actions.apply())).toBe(0)
  })

  test('autoResetPageIndex: false leaves the page to the app, and the first page is not set again', async () => {
    expect(await (await mount({}, { autoResetPageIndex: false })).pageAfter(edit)).toBe(2)
    const onPaginationChange = vi.fn()
    const state = { pagination: { pageIndex: 0, pageSize: 2 } }
    await (await mount({}, { state, onPaginationChange })).pageAfter(edit)
    expect(onPaginationChange).not.toHaveBeenCalled()
  })
})
