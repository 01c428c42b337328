// @vitest-environment happy-dom
import { cleanup, render, renderHook, screen, waitFor } from '@testing-library/react'
import { DataTableFilter, toQuery, toSchema, useServerTable } from 'filterbar'
import { geo } from 'filterbar/geo'
import { useUrlTable } from 'filterbar/nuqs'
import { withNuqsTestingAdapter } from 'nuqs/adapters/testing'
import { useMemo, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { mount, refusal, settled, TODO } from '../../../test/scripted-table'
import { columns } from '../../../test/table'
import { versions } from '../../../test/tanstack-versions'

afterEach(cleanup)

const allowed = { sortable: ['title'], remoteOptions: ['status'] }
const description = { ...allowed, columns: toSchema(columns) }
const described = (rows) => ({ rows, total: rows.length, description })
const NO_FILE = { columnsConfig: undefined }
const idsIn = ({ filter }) => filter.columns.map(({ id }) => id)

describe('with no column file', () => {
  test('one request brings the columns, the rows and the options to search', async () => {
    const { table, calls, answer, pick } = await mount(NO_FILE)
    await answer(described(['a']))
    expect(table()).toMatchObject({ rows: ['a'], isLoading: false, isStale: false })
    expect(idsIn(table())).toEqual(columns.map(({ id }) => id))
    const searched = table().filter.columns.filter(({ loadOptions }) => loadOptions)
    expect(searched.map(({ id }) => id)).toEqual(['status'])
    await pick('todo')
    expect(calls.map(({ params }) => params.describe)).toEqual(['columns', undefined])
  })

  test.each(['defaultFilters', 'lockedFilters'])('%s wait for the columns', async (name) => {
    const { table, calls, answer } = await mount({ ...NO_FILE, [name]: TODO })
    await answer(described(['other']))
    expect(table()).toMatchObject({ rows: [], total: undefined, isLoading: true })
    expect([calls.length, calls[1].params.filters, table().filter.issues]).toEqual([2, TODO, []])
  })

  test.each([[[]], [TODO]])(
    'a failure can be tried again, with the filters %j',
    async (defaultFilters) => {
      const { table, calls, answer } = await mount({ ...NO_FILE, defaultFilters })
      await settled(() => calls[0].reject(new Error('offline')))
      expect([table().error.message, table().isLoading]).toEqual(['offline', false])
      await settled(table().refresh)
      await answer(described([]))
      expect([idsIn(table()).length, table().error]).toEqual([columns.length, undefined])
    },
  )

  test.each([
    [undefined, /has no columns. Send the whole body, with its description/],
    [allowed, /has no columns. Give the route sendColumns/],
    [{ ...allowed, columns: [{ id: 'place', type: 'geo' }] }, /"place" needs "geo".*extensions/],
    [
      { ...allowed, columns: [{ id: 'title', type: 'text', extraOperators: ['matches'] }] },
      /"title" needs "matches"/,
    ],
  ])('columns that cannot be made are an error: %#', async (given, message) => {
    const reply = { rows: ['a'], total: 1, description: given }
    for (const initialReply of [undefined, reply]) {
      const { table, calls, answer } = await mount({ ...NO_FILE, initialReply })
      await answer(reply)
      expect(table().error.message).toMatch(message)
      expect([calls.length, table().isLoading]).toEqual([1, false])
    }
  })

  test('extensions supply a type, and may be listed inline', async () => {
    const { table, answer, rerender } = await mount(NO_FILE, () => ({ extensions: [geo] }))
    const schema = [{ id: 'place', type: 'geo' }]
    await answer({
      rows: [],
      total: 0,
      description: { ...allowed, remoteOptions: [], columns: schema },
    })
    const { filter } = table()
    await settled(() => rerender(NO_FILE))
    expect(filter.columns[0].customType).toBe(geo)
    expect(table().filter).toBe(filter)
  })

  test('another source is asked for its own columns', async () => {
    const props = { ...NO_FILE, initialReply: described(['a']) }
    const { table, calls, rerender } = await mount(props)
    await settled(() => rerender({ ...props, sourceKey: 2 }))
    expect([idsIn(table()), calls.map(({ params }) => params.describe)]).toEqual([[], ['columns']])
  })

  test('an initialReply may come late', async () => {
    const { table, rerender } = await mount(NO_FILE)
    await settled(() => rerender({ ...NO_FILE, initialReply: described(['a']) }))
    expect([table().rows, table().isLoading, idsIn(table()).length]).toEqual([
      ['a'],
      false,
      columns.length,
    ])
  })
})

function Page({ source }) {
  const { filter, rows, isLoading } = useServerTable({
    source,
    initialReply: {
      rows: ['first'],
      total: 1,
      description: { ...description, remoteOptions: [] },
    },
    ...useUrlTable(),
  })
  return (
    <>
      <DataTableFilter {...filter} />
      <p>{`${rows} ${isLoading}`}</p>
    </>
  )
}

describe('with no column file, and the URL', () => {
  const source = vi.fn(async ({ filters, page, describe }) => ({
    rows: [`${toQuery(filters, columns)} ${page}`],
    total: 100,
    ...(describe && { description }),
  }))
  afterEach(() => source.mockClear())

  test('a link never shows other rows, and an edit is written to it', async () => {
    const onUrlUpdate = vi.fn()
    const searchParams = '?filters=status:todo&page=2'
    const seen = new Set()
    const { result } = renderHook(
      () => {
        const table = useServerTable({ source, ...useUrlTable() })
        for (const one of [...table.rows, ...table.filter.issues]) seen.add(one)
        return table
      },
      { wrapper: withNuqsTestingAdapter({ searchParams, onUrlUpdate, hasMemory: true }) },
    )
    await waitFor(() => expect(result.current.isLoading).toBe(false))
    expect([[...seen], source.mock.calls.length]).toEqual([['status:todo 2'], 2])
    expect(onUrlUpdate).not.toHaveBeenCalled()

    await settled(() => result.current.filter.actions.setFilterValue('points', [3]))
    await waitFor(() => expect(result.current.rows).toEqual(['status:todo points:3 1']))
    await waitFor(() =>
      expect(onUrlUpdate.mock.lastCall[0].queryString).toBe('?filters=status:todo+points:3'),
    )
  })

  test('an initialReply puts the tokens and the rows into the HTML, and nothing is asked', async () => {
    const Adapter = withNuqsTestingAdapter({ searchParams: '?filters=status:todo' })
    const page = (
      <Adapter>
        <Page source={source} />
      </Adapter>
    )
    const container = document.createElement('div')
    container.innerHTML = renderToString(page)
    expect(container.textContent).toMatch(/To do.*first false/)
    const onRecoverableError = vi.fn()
    await settled(() => render(page, { container, hydrate: true, onRecoverableError }))
    expect([source.mock.calls, onRecoverableError.mock.calls]).toEqual([[], []])
  })
})

describe('sorting', () => {
  test.each(versions)(
    'canSort reaches a header of TanStack Table $version',
    async ({ useTable, own }) => {
      const source = async () => ({ rows: [], total: 0, description: allowed })
      const { result } = renderHook(() => {
        const { canSort, tableOptions } = useServerTable({ source, columnsConfig: columns })
        const headers = useMemo(
          () => ['title', 'tags'].map((id) => ({ accessorKey: id, enableSorting: canSort(id) })),
          [canSort],
        )
        return useTable({ ...own, columns: headers, ...tableOptions })
      })
      const canSort = () => result.current.getAllColumns().map((column) => column.getCanSort())
      await waitFor(() => expect(canSort()).toEqual([true, false]))
    },
  )

  test('a route that does not describe itself is asked once, and may sort by anything', async () => {
    const { table, calls, answer, pick } = await mount()
    await answer({ rows: [], total: 0 })
    await pick('todo')
    expect(calls.map(({ params }) => params.describe)).toEqual(['table', undefined])
    expect(table().canSort('tags')).toBe(true)
  })

  test('a column file keeps its own options, whatever the route would search', async () => {
    const { table, answer } = await mount()
    await answer(described([]))
    expect(table().filter.columns.some(({ loadOptions }) => loadOptions)).toBe(false)
  })

  test('a former id shows as today’s, and a click on its header turns the order', async () => {
    const columnsConfig = columns.map((column) =>
      column.id === 'points' ? { ...column, formerIds: ['score'] } : column,
    )
    const onPagingChange = vi.fn()
    const { table } = await mount({
      columnsConfig,
      paging: { sort: '-score,points' },
      onPagingChange,
    })
    expect(table().tableOptions.state.sorting).toEqual([{ id: 'points', desc: true }])
    await settled(() =>
      table().setSorting((last) => last.map(({ id, desc }) => ({ id, desc: !desc }))),
    )
    expect(onPagingChange).toHaveBeenCalledWith({ sort: 'points' }, 'set')
  })
})

function useLink() {
  const [paging, onPagingChange] = useState({ sort: 'tags', page: 9999, pageSize: 500 })
  return { paging, onPagingChange }
}

describe('the notice of a link that is refused', () => {
  const SORT = { ...refusal, reason: 'notSortable', params: { column: 'tags' } }
  const range = (name) => ({ ...refusal, reason: 'notInRange', params: { name } })

  test.each([
    [[SORT], 'The sort was not applied.'],
    [[range('page')], 'The page was not opened.'],
    [[range('pageSize')], 'The page size was not applied.'],
  ])('says what became of each part: %#', async (issues, heading) => {
    const { table, answer } = await mount({}, useLink)
    for (const issue of issues) await answer({ issues: [issue] })
    await answer({ rows: ['a'], total: 1 })
    render(<DataTableFilter {...table().filter} />)
    expect(screen.getByRole('alert').querySelector('strong').textContent.trim()).toBe(heading)
  })

  test('gives each cause after its own heading', async () => {
    const { table, answer } = await mount({}, useLink)
    const pageSize = { ...range('pageSize'), message: 'Too many.' }
    for (const issue of [pageSize, SORT]) await answer({ issues: [issue] })
    await answer({ rows: ['a'], total: 1 })
    render(<DataTableFilter {...table().filter} />)
    const { textContent } = screen.getByRole('alert')
    expect(textContent).toBe(
      'The page size was not applied. Too many. The sort was not applied. Not so.',
    )
  })

  test('goes once another sort has worked', async () => {
    const { table, answer } = await mount({}, useLink)
    await answer({ issues: [SORT] })
    await answer({ rows: ['a'], total: 1 })
    await settled(() => table().setSorting([{ id: 'title', desc: false }]))
    await answer({ rows: ['a'] })
    expect(table().filter.issues).toEqual([])
  })
})
