// @vitest-environment happy-dom
import * as v9 from '@tanstack/react-table'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { parseFilters, useDataTableFilters, useSavedViews, useServerTable } from 'filterbar'
import { useUrlTable } from 'filterbar/nuqs'
import { debounce } from 'nuqs'
import { NuqsAdapter } from 'nuqs/adapters/react'
import { StrictMode, useState } from 'react'
import * as v8 from 'react-table-8'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { columns, rows, where } from '../../../test/table'

afterEach(() => {
  cleanup()
  vi.restoreAllMocks()
})

const todo = [{ field: 'status', operator: 'is', values: ['todo'] }]
const byPoints = [{ id: 'points', desc: true }]
const byTitle = [{ id: 'title', desc: false }]
const view = (name, tableState, filters = todo) =>
  JSON.stringify({ version: 1, name, filters, tableState })

const wrapper = ({ children }) => (
  <StrictMode>
    <NuqsAdapter>{children}</NuqsAdapter>
  </StrictMode>
)

/** `usePage` gives the `filter`, and the options of the views. */
async function mount(usePage, texts = {}) {
  const storage = {
    load: () => texts,
    save: (id, text) => void Object.assign(texts, { [id]: text }),
    remove() {},
  }
  const { result } = renderHook(
    () => {
      const page = usePage()
      return { ...page, saved: useSavedViews(page.filter.actions, { storage, ...page }) }
    },
    { wrapper },
  )
  await act(async () => {})
  return {
    result,
    run: (step) => act(async () => step(result.current)),
    standing: () => [result.current.saved.current?.name, result.current.saved.isModified],
    stored: (id = result.current.saved.current.id) => JSON.parse(texts[id]).tableState,
  }
}

const tableColumns = ['title', 'points', 'status'].map((accessorKey) => ({ accessorKey }))
const features = v9.tableFeatures({
  ...v9.stockFeatures,
  sortedRowModel: v9.createSortedRowModel(),
  groupedRowModel: v9.createGroupedRowModel(),
  paginatedRowModel: v9.createPaginatedRowModel(),
})
const models = {
  getCoreRowModel: v8.getCoreRowModel(),
  getSortedRowModel: v8.getSortedRowModel(),
  getGroupedRowModel: v8.getGroupedRowModel(),
  getPaginationRowModel: v8.getPaginationRowModel(),
}
const useTable8 = (options) => v8.useReactTable({ ...models, columns: tableColumns, ...options })
const useTable9 = (options) => v9.useTable({ features, columns: tableColumns, ...options })
const stateOf = (table) => table.state ?? table.getState()

function useTanStackPage(useTable) {
  const filter = useDataTableFilters({ data: rows, columnsConfig: columns })
  const table = useTable({ data: filter.filteredData })
  // What a page would draw, so that state that breaks the table throws here.
  const headers = table.getHeaderGroups()[0].headers.map(({ id }) => id)
  for (const row of table.getRowModel().rows) row.getVisibleCells()
  return { filter, table, headers }
}

describe.each([
  { version: 8, useTable: useTable8, side: 'left' },
  { version: 9, useTable: useTable9, side: 'start' },
])('TanStack Table $version', ({ useTable, side }) => {
  const page = useTanStackPage.bind(null, useTable)

  test('its state is saved, marks the view as modified, and comes back', async () => {
    const { result, run, standing, stored } = await mount(page)
    await run(({ filter, table }) => {
      filter.actions.add(where('status', 'is', 'todo'))
      table.setSorting(byPoints)
      table.setPageSize(1)
      table.setColumnVisibility({ title: false, points: true })
      table.getColumn('status').pin(side)
    })
    await run(({ saved }) => saved.create('Mine'))
    expect(stored()).toMatchObject({ sorting: byPoints, pageSize: 1, grouping: [] })
    await run(({ table }) => table.setPageIndex(1))
    await run(({ table }) => table.setColumnVisibility({ title: false }))
    expect(standing()).toEqual(['Mine', false])

    for (const change of [
      (table) => table.setSorting(byTitle),
      (table) => table.setPageSize(Infinity),
      (table) => table.setGrouping(['points']),
      (table) => table.setColumnVisibility({}),
      (table) => table.setColumnOrder(['points']),
      (table) => table.getColumn('status').pin(false),
    ]) {
      await run(({ table }) => change(table))
      expect(standing()).toEqual(['Mine', true])
      await run(({ saved }) => saved.open(saved.current.id))
      expect(standing()).toEqual(['Mine', false])
      expect(result.current.headers).toEqual(['status', 'points'])
      expect(stateOf(result.current.table)).toMatchObject({
        sorting: byPoints,
        pagination: { pageIndex: 0, pageSize: 1 },
      })
    }
  })

  test('a view without state leaves the table as it is, and can be given some', async () => {
    const { result, run, standing, stored } = await mount(page, { a: view('Old') })
    await run(({ table }) => table.setSorting(byTitle))
    await run(({ saved }) => saved.open('a'))
    expect([standing(), stateOf(result.current.table).sorting]).toEqual([['Old', false], byTitle])
    await run(({ table }) => table.setSorting(byPoints))
    expect(standing()).toEqual(['Old', true])
    await run(({ saved }) => saved.update('a'))
    expect([standing(), stored().sorting]).toEqual([['Old', false], byPoints])
  })

  test('of two views with the same filters, the one with this sort is current', async () => {
    const texts = { a: view('A', { sorting: byPoints }), b: view('B', { sorting: [] }) }
    const { run, standing } = await mount(page, texts)
    await run(({ filter }) => filter.actions.add(where('status', 'is', 'todo')))
    expect(standing()).toEqual(['B', false])
  })

  test('a view of a sort alone stays open when the sort changes', async () => {
    const { run, standing } = await mount(page, { a: view('A', { sorting: byPoints }, []) })
    await run(({ saved }) => saved.open('a'))
    expect(standing()).toEqual(['A', false])
    await run(({ table }) => table.setSorting([]))
    expect(standing()).toEqual(['A', true])
  })

  test.each([{ left: ['status'] }, { start: ['status'] }])(
    'either version’s pinning opens: %j',
    async (columnPinning) => {
      const { result, run } = await mount(page, { a: view('A', { columnPinning }) })
      await run(({ saved }) => saved.open('a'))
      expect(result.current.headers).toEqual(['status', 'title', 'points'])
    },
  )

  test.each([
    ['sorting', [null, 'points', {}, [null], [{ id: 1 }], [{ id: 'points', desc: 'no' }]]],
    ['pageSize', [null, '5', 0, -1, 1.5, 1e300]],
    ['grouping', [null, 'title', [{}]]],
    ['columnVisibility', [null, [], { title: 'no' }]],
    ['columnOrder', [null, {}, [1]]],
    ['columnPinning', [null, [], { left: 'title' }, { end: [1] }]],
  ])('a malformed %s is named, and the rest opens', async (name, values) => {
    const good = name === 'pageSize' ? { sorting: byPoints } : { pageSize: 3 }
    for (const value of values) {
      const { result, run } = await mount(page, { a: view('A', { ...good, [name]: value }) })
      const before = stateOf(result.current.table)
      await run(({ saved }) => saved.open('a'))
      expect(result.current.saved.unreadableState('a')).toEqual([name])
      expect(result.current.filter.filters).toHaveLength(1)
      expect(stateOf(result.current.table)).toEqual({
        ...before,
        sorting: good.sorting ?? [],
        pagination: { pageIndex: 0, pageSize: good.pageSize ?? 10 },
      })
    }
  })

  test.each([null, 7, 'text', []])('a tableState of %j is mended by saving', async (state) => {
    const { result, run } = await mount(page, { a: view('A', state) })
    await run(({ saved }) => saved.open('a'))
    expect(result.current.saved.unreadableState('a')).toContain('sorting')
    await run(({ saved }) => saved.update('a'))
    expect(result.current.saved.unreadableState('a')).toEqual([])
  })

  test.each(['gone', 'constructor', '__proto__'])(
    'state about a missing column, %s, does no harm',
    async (id) => {
      vi.spyOn(console, 'error').mockImplementation(() => {})
      vi.spyOn(console, 'warn').mockImplementation(() => {})
      const state = {
        sorting: [{ id, desc: true }],
        grouping: [id],
        columnVisibility: { [id]: false },
        columnOrder: [id],
        columnPinning: { left: [id] },
      }
      const { result, run } = await mount(page, { a: view('A', state) })
      await run(({ saved }) => saved.open('a'))
      expect(result.current.headers).toEqual(['title', 'points', 'status'])
    },
  )
})

describe.each([
  ['by itself', (server) => server],
  ['under TanStack Table 8', (server) => useTable8(server.tableOptions)],
  ['under TanStack Table 9', (server) => useTable9(server.tableOptions)],
])('a server table %s', (_, useTable) => {
  const texts = { a: view('A', { sorting: byPoints, pageSize: 5 }) }
  function recordingSource() {
    const asked = []
    async function source({ filters, page, pageSize, sort }) {
      asked.push(`${filters.length} ${page}/${pageSize} ${sort}`)
      return { rows, total: 100 }
    }
    return { asked, source }
  }

  test('opens a view with one request', async () => {
    const { asked, source } = recordingSource()
    const { run, standing } = await mount(() => {
      const server = useServerTable({ source, columnsConfig: columns })
      return { filter: server.filter, table: useTable(server) }
    }, texts)
    await run(({ table }) => table.setPageIndex(2))
    await run(({ saved }) => saved.open('a'))
    expect([asked, standing()]).toEqual([
      ['0 1/20 ', '0 3/20 ', '1 1/5 -points'],
      ['A', false],
    ])
    await run(({ table }) => table.setSorting(byTitle))
    expect(standing()).toEqual(['A', true])
  })

  test.each([
    ['at once', {}],
    ['with a debounce', { limitUrlUpdates: debounce(300) }],
  ])('in the URL, %s, opens it with one request and one step', async (_, options) => {
    history.replaceState(null, '', '/?page=3')
    const pushed = vi.spyOn(history, 'pushState')
    const { asked, source } = recordingSource()
    const { run, standing } = await mount(() => {
      const inUrl = useUrlTable(columns, options)
      const server = useServerTable({ source, columnsConfig: columns, ...inUrl })
      return { filter: server.filter, table: useTable(server) }
    }, texts)
    await run(({ saved }) => saved.open('a'))
    await waitFor(() =>
      expect(Object.fromEntries(new URLSearchParams(location.search))).toEqual({
        filters: 'status:todo',
        pageSize: '5',
        sort: '-points',
      }),
    )
    expect(pushed).toHaveBeenCalledTimes(1)
    expect([asked, standing()]).toEqual([
      ['0 3/20 ', '1 1/5 -points'],
      ['A', false],
    ])
  })
})

const Layout = z.object({ axes: z.array(z.string()), dense: z.boolean().default(false) })
function useLayoutPage() {
  const [value, onChange] = useState({ axes: ['x'], dense: false })
  const filter = useDataTableFilters({ data: rows, columnsConfig: columns })
  return { filter, customState: { value, onChange, parse: Layout.parse } }
}

describe('customState', () => {
  test('goes through parse, and saving keeps the state that this page lacks', async () => {
    const texts = { a: view('A', { sorting: byPoints, custom: { axes: ['y'] } }) }
    const { result, run, standing, stored } = await mount(useLayoutPage, texts)
    await run(({ saved }) => saved.open('a'))
    expect(result.current.customState.value).toEqual({ axes: ['y'], dense: false })
    expect(standing()).toEqual(['A', false])
    await run(({ customState }) => customState.onChange({ axes: [], dense: true }))
    expect(standing()).toEqual(['A', true])
    await run(({ saved }) => saved.update('a'))
    await run(({ saved }) => saved.rename('a', 'B'))
    expect(stored()).toEqual({ sorting: byPoints, custom: { axes: [], dense: true } })
    expect(standing()).toEqual(['B', false])
  })

  test('a value that parse refuses never reaches the app', async () => {
    const { result, run } = await mount(useLayoutPage, { a: view('A', { custom: { axes: 1 } }) })
    await run(({ saved }) => saved.open('a'))
    expect(result.current.customState.value.axes).toEqual(['x'])
    expect(result.current.saved.unreadableState('a')).toEqual(['custom'])
  })
})

test.each([
  [{ table: { paging: {} } }, /useServerTable, or a TanStack table/],
  [{ customState: { value: 1, onChange() {} } }, /onChange and parse/],
  [{ customState: { value: [new Set()], onChange() {}, parse: String } }, /must be JSON/],
])('a mistake in the options is named: %j', async (options, message) => {
  await expect(mount(() => ({ ...useLayoutPage(), ...options }))).rejects.toThrow(message)
})

test('a server can read the filters of a view that holds table state', () => {
  expect(parseFilters(view('A', { sorting: byPoints }), columns)).toEqual({
    filters: [where('status', 'is', 'todo')],
    issues: [],
  })
})
