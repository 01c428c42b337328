// @vitest-environment happy-dom
import { act, cleanup, render, screen } from '@testing-library/react'
import { DataTableFilter, toQuery, useServerTable } from 'filterbar'
import { useState } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { mount, refusal, settled, TODO } from '../../../test/scripted-table'
import { columns } from '../../../test/table'

afterEach(() => {
  cleanup()
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

test('asks once, and gives the rows, the total and the counts', async () => {
  const { table, calls, answer, rerender } = await mount({
    defaultSort: '-points',
    defaultPageSize: 2,
  })
  expect(table()).toMatchObject({ rows: [], total: undefined, isLoading: true, isStale: false })
  await answer({ rows: ['a', 'b'], total: 5, faceted: { status: { todo: 4 } } })
  expect(table()).toMatchObject({ rows: ['a', 'b'], total: 5, pageCount: 3, isLoading: false })
  expect(table().sorting).toEqual([{ id: 'points', desc: true }])
  const status = table().filter.columns.find(({ id }) => id === 'status')
  expect(status.getFacetedUniqueValues().get('todo')).toBe(4)

  const { tableOptions } = table()
  await settled(() => rerender({ defaultSort: '-points', defaultPageSize: 2 }))
  expect(table().tableOptions).toBe(tableOptions)
  expect(calls.map(({ params }) => params)).toEqual([
    {
      filters: [],
      timeZone: 'UTC',
      weekStartsOn: 1,
      page: 1,
      pageSize: 2,
      sort: '-points',
      counts: true,
      describe: 'table',
    },
  ])
})

test('only a change of meaning asks for counts, and it goes to the first page', async () => {
  const { table, asked, answer, pick, calls } = await mount()
  await answer({ rows: ['a'], total: 100 })
  await settled(() => table().setPageIndex(2))
  await answer({ rows: ['c'] })
  expect(table()).toMatchObject({ rows: ['c'], total: 100, pageIndex: 2 })
  await settled(() => table().filter.actions.add({ columnId: 'title', values: [] }))
  expect(table().pageIndex).toBe(2)
  await settled(() => table().setSorting([{ id: 'title', desc: false }]))
  await settled(() => table().setPageIndex(1))
  await pick('todo')
  expect(asked()).toEqual(['1 counts', '3', '1', '2', '1 counts'])
  expect(calls.at(-1).params).toMatchObject({ filters: TODO, sort: 'title' })
  await settled(() => table().filter.actions.undo())
  expect(table().pageIndex).toBe(0)
})

test('aborts, keeps the last page, ignores a stale reply, and asks for counts until it has them', async () => {
  const { table, asked, answer, pick, calls, unmount } = await mount()
  await answer({ rows: ['all'], total: 100 })
  await pick('todo')
  expect(table()).toMatchObject({ rows: ['all'], total: 100, isLoading: true, isStale: true })
  await settled(() => table().setPageIndex(1))
  expect([asked(), calls[1].signal.aborted]).toEqual([['1 counts', '1 counts', '2 counts'], true])
  await answer({ rows: ['second'], total: 30 })
  await answer({ rows: ['first'], total: 31 }, calls[1])
  expect(table()).toMatchObject({ rows: ['second'], total: 30, isLoading: false, isStale: false })

  await pick('done')
  await pick('doing')
  await settled(() => calls[3].reject(new Error('aborted')))
  expect(table()).toMatchObject({ error: undefined, isLoading: true })
  unmount()
  expect(calls[4].signal.aborted).toBe(true)
})

test('going back to the page on show needs no request', async () => {
  const { table, asked, answer } = await mount()
  await answer({ rows: ['a'], total: 100 })
  await settled(() => table().setPageIndex(1))
  await settled(() => table().setPageIndex(0))
  expect([asked(), table().isLoading]).toEqual([['1 counts', '2'], false])
})

test('a failure keeps the rows as stale, and refresh tries again with counts', async () => {
  const { table, asked, answer, calls } = await mount()
  await answer({ rows: ['a'], total: 100 })
  await settled(() => table().setPageIndex(1))
  await settled(() => calls[1].reject(new Error('offline')))
  expect(table()).toMatchObject({ rows: ['a'], isStale: true, isLoading: false })
  expect(table().error.message).toBe('offline')
  await settled(() => table().refresh())
  expect(table()).toMatchObject({ error: undefined, isLoading: true })
  await answer({ rows: ['b'], total: 99 })
  expect([asked(), table().rows, table().total]).toEqual([['1 counts', '2', '2 counts'], ['b'], 99])
})

function useFilters() {
  const [filters, onFiltersChange] = useState([])
  return { filters, onFiltersChange, defaultFilters: [{ columnId: 'points', values: [1] }] }
}

test('a refusal is shown in the bar until the next request, also beside unused defaults', async () => {
  const { table, answer, pick } = await mount({}, useFilters)
  await answer(Response.json({ issues: [refusal] }, { status: 400 }))
  expect(table().error).toMatchObject({ name: 'FilterError', issues: [refusal] })
  render(<DataTableFilter {...table().filter} />)
  expect(screen.getByRole('alert').textContent).toContain('Not so.')
  await pick('todo')
  expect([table().error, screen.queryByRole('alert')]).toEqual([undefined, null])
})

test.each([
  [new Response('<html>', { status: 502 }), /status 502/],
  [Response.json({ rows: [] }, { status: 500 }), /status 500/],
  [new Response('<html>'), /no rows/],
  [{ ok: true, body: { rows: [] } }, /no rows. Send result.response or result.body/],
  [{ issues: [{ message: 'from a validator' }] }, /no rows/],
  [{ rows: [] }, /no total/],
])('a reply that is not a table’s is an error: %#', async (reply, message) => {
  const { table, answer } = await mount()
  await answer(reply)
  await vi.waitFor(() => expect(table().error?.message).toMatch(message))
})

test.each([
  [404, 'filterbar: /api/isues answered with status 404.'],
  [200, 'filterbar: /api/isues sent no rows.'],
])(
  'a page of status %i in place of the route is named, without its query',
  async (status, message) => {
    vi.stubGlobal('fetch', async () => new Response('<html>', { status }))
    const { table } = await mount({ source: '/api/isues?token=hush' })
    await vi.waitFor(() => expect(table().error?.message).toContain(message))
  },
)

test('a page that has gone is counted again, and gives way to the last one', async () => {
  const { table, asked, answer } = await mount()
  await answer({ rows: ['a'], total: 100 })
  await settled(() => table().setPageIndex(4))
  await answer({ rows: [] })
  expect(table()).toMatchObject({ rows: ['a'], isLoading: true })
  await answer({ rows: [], total: 41 })
  await answer({ rows: ['last'] })
  expect(asked()).toEqual(['1 counts', '5', '5 counts', '3'])
  expect(table()).toMatchObject({ rows: ['last'], pageIndex: 2, pageCount: 3, isLoading: false })
})

test('a table that is known to be empty is not counted again for a sort', async () => {
  const { table, asked, answer } = await mount()
  await answer({ rows: [], total: 0 })
  await settled(() => table().setSorting([{ id: 'title', desc: false }]))
  await answer({ rows: [] })
  expect([asked(), table().isLoading]).toEqual([['1 counts', '1'], false])
})

test('an initialReply past the end asks for the last page', async () => {
  const onPagingChange = vi.fn()
  await mount({ paging: { page: 9 }, onPagingChange, initialReply: { rows: [], total: 41 } })
  expect(onPagingChange).toHaveBeenLastCalledWith({ page: 3 }, 'past-end')
})

test('with controlled paging, an edit resets the page, and other filters do not', async () => {
  const causes = []
  const outside = {}
  const { asked, pick } = await mount({}, () => {
    const [paging, setPaging] = useState({ page: 3 })
    const [filters, onFiltersChange] = useState([])
    outside.setFilters = onFiltersChange
    const onPagingChange = (next, cause) => {
      causes.push(cause)
      setPaging(next)
    }
    return { filters, onFiltersChange, paging, onPagingChange }
  })
  await settled(() => outside.setFilters([{ columnId: 'points', values: [1] }]))
  await pick('todo')
  await pick('done')
  expect([asked(), causes]).toEqual([['3 counts', '3 counts', '1 counts', '1 counts'], ['edit']])
})

test('a new page size keeps the first row in view', async () => {
  const { table } = await mount()
  await settled(() => {
    table().setPageIndex(5)
    table().setPageSize(50)
  })
  expect(table()).toMatchObject({ pageIndex: 2, pageSize: 50 })
})

test('another source shows none of the last one’s rows', async () => {
  const { table, asked, answer, rerender } = await mount({ sourceKey: { project: 1 } })
  await settled(() => table().setPageIndex(1))
  await answer({ rows: ['a'], total: 100, faceted: { status: { todo: 4 } } })
  await settled(() => rerender({ sourceKey: { project: 1 } }))
  await settled(() => rerender({ sourceKey: { project: 2 } }))
  expect(asked()).toEqual(['1 counts', '2 counts', '1 counts'])
  expect(table()).toMatchObject({ rows: [], total: undefined, isLoading: true })
})

test('sends the locks and the valid conditions, once there are columns to read them by', async () => {
  const props = {
    lockedFilters: [{ columnId: 'status', values: ['todo'] }],
    defaultFilters: [{ columnId: 'gone', operator: 'is', values: ['x'] }],
  }
  const { calls, table, rerender } = await mount({ ...props, columnsConfig: [] })
  expect([calls, table().isLoading]).toEqual([[], true])
  await settled(() => rerender(props))
  expect(calls.map(({ params }) => params.filters)).toEqual([TODO])
  expect(table().filter.issues).toMatchObject([{ reason: 'unknownColumn' }])
})

test('the zone and midnight matter only to a filter on dates', async () => {
  vi.useFakeTimers({ now: Date.parse('2026-03-10T23:58:30Z') })
  const plain = await mount()
  const dated = await mount({ defaultFilters: [{ columnId: 'due', values: ['today'] }] })
  const counts = () => [plain.calls.length, dated.calls.length]
  await act(() => vi.advanceTimersByTimeAsync(60_000))
  expect(counts()).toEqual([1, 1])
  await act(() => vi.advanceTimersByTimeAsync(60_000))
  expect(counts()).toEqual([1, 2])
  for (const { rerender } of [plain, dated])
    await settled(() => rerender({ timeZone: 'Asia/Tokyo' }))
  expect(counts()).toEqual([1, 3])
})

test('remoteOptions gives a column a loader that asks the source', async () => {
  const { table, calls, answer } = await mount({ remoteOptions: ['status'] })
  const [column, ...others] = table().filter.columns.filter(({ loadOptions }) => loadOptions)
  const { signal } = new AbortController()
  const loading = column.loadOptions({ search: 'do', cursor: 50, signal })
  const options = [{ value: 'done', label: 'Done' }]
  await answer({ rows: [], options, nextCursor: 100 })
  expect([column.id, others, await loading]).toEqual(['status', [], { options, nextCursor: 100 }])
  expect(calls[1].signal).toBe(signal)
  expect(calls[1].params).toStrictEqual({
    optionsOf: 'status',
    search: 'do',
    cursor: 50,
    timeZone: 'UTC',
    weekStartsOn: 1,
  })
})

const undeclared = [{ ...columns.find(({ id }) => id === 'status'), options: undefined }]

function OrgPage({ org }) {
  const { filter } = useServerTable({
    columnsConfig: undeclared,
    remoteOptions: ['status'],
    defaultFilters: [{ columnId: 'status', values: ['1'] }],
    sourceKey: org,
    source: async () => ({ rows: [], total: 0, options: [{ value: '1', label: `Of ${org}` }] }),
  })
  return <DataTableFilter {...filter} />
}

test('another source gives a token another label', async () => {
  const { rerender } = render(<OrgPage org="a" />)
  await screen.findByText('Of a')
  rerender(<OrgPage org="b" />)
  expect(await screen.findByText('Of b')).toBeTruthy()
})

test('a URL is fetched with GET, or with POST once it would be too long', async () => {
  const requests = []
  vi.stubGlobal('fetch', async (request) => {
    requests.push(request)
    return Response.json({ rows: [], total: 0 })
  })
  const { table } = await mount({ source: 'http://localhost/api?project=7' })
  await settled(() => table().filter.actions.setFilterValue('title', ['x'.repeat(2000)]))
  expect(requests.map(({ method, url }) => `${method} ${url}`)).toEqual([
    'GET http://localhost/api?project=7&timeZone=UTC&weekStartsOn=1&sort=&page=1&pageSize=20&describe=table&counts=true',
    'POST http://localhost/api?project=7',
  ])
  expect(await requests[1].json()).toMatchObject({ filters: [{ field: 'title' }], page: 1 })
})

function List(props) {
  const { rows, total, isLoading, filter } = useServerTable({ columnsConfig: columns, ...props })
  return <p>{`${isLoading} ${rows} ${total} ${toQuery(filter.filters, columns)}`}</p>
}

describe('on a server', () => {
  test('it renders as loading, and asks nothing', async () => {
    const source = vi.fn()
    expect(renderToString(<List source={source} />)).toBe('<p>true  undefined </p>')
    await settled()
    expect(source).not.toHaveBeenCalled()
  })

  test('a filter on dates is asked for once, in the browser’s zone', async () => {
    vi.stubEnv('TZ', 'Asia/Tokyo')
    const source = vi.fn(async () => ({ rows: [], total: 0 }))
    const list = <List source={source} defaultFilters={[{ columnId: 'due', values: ['today'] }]} />
    const container = document.createElement('div')
    container.innerHTML = renderToString(list)
    await settled(() => render(list, { container, hydrate: true }))
    expect(source.mock.calls.map(([{ timeZone }]) => timeZone)).toEqual(['Asia/Tokyo'])
  })

  test('initialReply is rendered, and hydrates in another zone with no request', async () => {
    vi.stubEnv('TZ', 'Asia/Tokyo')
    const source = vi.fn()
    const list = <List source={source} initialReply={{ rows: ['a'], total: 1 }} />
    const container = document.createElement('div')
    container.innerHTML = renderToString(list)
    expect(container.textContent).toBe('false a 1 ')
    const onRecoverableError = vi.fn()
    await settled(() => render(list, { container, hydrate: true, onRecoverableError }))
    expect(container.textContent).toBe('false a 1 ')
    expect([source.mock.calls, onRecoverableError.mock.calls]).toEqual([[], []])
  })
})

test('a refusal as initialReply is shown as one', async () => {
  const { table, calls } = await mount({ initialReply: { issues: [refusal] } })
  expect([table().filter.issues, table().isLoading, calls]).toEqual([[refusal], false, []])
})

test.each([
  [{ source: undefined }, /needs source/],
  [{ paging: {} }, /without onPagingChange/],
  [{ defaultPageSize: 0 }, /defaultPageSize is 0/],
  [{ remoteOptions: ['title'] }, /"title" has no options/],
])('a mistake in the options throws: %#', async (options, message) => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  await expect(mount(options)).rejects.toThrow(message)
})

test('where the server refused a link as a whole, its valid part is asked for', async () => {
  const link = { filters: TODO, issues: [refusal], onFiltersChange() {} }
  const { table, calls, answer } = await mount({ ...link, initialReply: { issues: [refusal] } })
  expect(calls.map(({ params }) => params.filters)).toEqual([TODO])
  await answer({ rows: ['a'], total: 1 })
  expect([table().rows, table().filter.issues]).toEqual([['a'], [refusal]])
})

test.each([
  ['notSortable', {}, { pageSize: 500 }],
  ['notInRange', { name: 'pageSize' }, { sort: 'pionts' }],
])('after %s %j, the default takes its place and the issue stays', async (reason, params, kept) => {
  const issue = { ...refusal, reason, params }
  const { table, calls, answer, pick } = await mount({ defaultSort: 'title' }, () => {
    const [paging, onPagingChange] = useState({ sort: 'pionts', pageSize: 500 })
    return { paging, onPagingChange }
  })
  await answer({ issues: [issue] })
  expect(calls[1].params).toMatchObject({ sort: 'title', pageSize: 20, ...kept })
  await answer({ rows: ['a'], total: 1 })
  expect([table().rows, table().filter.issues, table().error]).toEqual([['a'], [issue], undefined])
  await pick('todo')
  expect(table().filter.issues).toEqual([])
})

test('a default sort that is refused stays an error', async () => {
  const { table, calls, answer } = await mount({ defaultSort: 'pionts' })
  await answer({ issues: [{ ...refusal, reason: 'notSortable' }] })
  expect([calls.length, table().error.message, table().filter.issues.length]).toEqual([
    1,
    'filterbar: Not so.',
    1,
  ])
})

describe('an initialReply that comes after the first render', () => {
  const initialReply = { rows: ['first'], total: 100 }

  test('is the answer while nothing has changed', async () => {
    const { table, rerender, calls } = await mount()
    await settled(() => rerender({ initialReply }))
    expect(table()).toMatchObject({ rows: ['first'], isLoading: false, isStale: false })
    expect(calls[0].signal.aborted).toBe(true)
  })

  test.each([
    ['filter', ({ pick }) => pick('done'), {}],
    ['page', ({ table }) => settled(() => table().setPageIndex(1)), {}],
    ['sort', ({ table }) => settled(() => table().setSorting([{ id: 'title', desc: true }])), {}],
    ['refresh', ({ table }) => settled(() => table().refresh()), {}],
    ['source', () => {}, { sourceKey: 2 }],
    ['lock', () => {}, { lockedFilters: TODO }],
  ])('is no answer after another %s', async (_, change, props) => {
    const mounted = await mount()
    const { table, rerender, answer } = mounted
    await change(mounted)
    await settled(() => rerender({ ...props, initialReply }))
    expect(table()).toMatchObject({ rows: [], total: undefined, isLoading: true })
    await answer({ rows: ['right'], total: 30 })
    expect(table()).toMatchObject({ rows: ['right'], isLoading: false, isStale: false })
  })

  test('is no answer to filters that were set while the columns loaded', async () => {
    const { table, rerender, calls } = await mount({ columnsConfig: [] })
    await settled(() => table().filter.actions.setFilters(TODO))
    await settled(() => rerender({ initialReply }))
    expect([table().rows, calls.map(({ params }) => params.filters)]).toEqual([[], [TODO]])
  })

  test('does not replace an earlier one', async () => {
    const { table, rerender } = await mount({ initialReply })
    await settled(() => rerender({ initialReply: { rows: ['other'], total: 1 } }))
    expect(table().rows).toEqual(['first'])
  })

  test('may be null until then', async () => {
    const { table, asked } = await mount({ initialReply: null })
    expect([table().error, asked()]).toEqual([undefined, ['1 counts']])
  })
})

describe('sourceKey', () => {
  class Scope {
    constructor(ids) {
      this.ids = new Set(ids)
    }
  }
  class Client {
    #id
    constructor(id) {
      this.#id = id
    }
    get id() {
      return this.#id
    }
  }
  function cyclic(id) {
    const key = { id }
    return Object.assign(key, { self: key })
  }
  const kept = (make) => {
    const made = [make(0), make(1)]
    return (n) => made[n]
  }

  test.each([
    ['a Set', (n) => new Set([n])],
    ['a Map', (n) => ({ scope: new Map([['id', n]]) })],
    ['a Date', (n) => new Date(n)],
    ['a bigint', (n) => [BigInt(n)]],
    ['URLSearchParams', (n) => new URLSearchParams({ id: `${n}` })],
    ['a RegExp', (n) => new RegExp(`${n}`)],
    ['an instance', (n) => new Scope([n])],
    ['a cycle', cyclic],
    ['undefined or null', (n) => [undefined, null][n]],
    ['an infinity', (n) => [-Infinity, Infinity][n]],
    ['a number or its text', (n) => [1, '1'][n]],
    ['a function', kept((n) => () => n)],
    ['a symbol', kept(() => Symbol('project'))],
    ['an instance with private fields', kept((n) => ({ client: new Client(n) }))],
  ])('may hold %s', async (_, keyOf) => {
    let project = 0
    const { table, asked, answer, rerender } = await mount({}, () => ({
      sourceKey: keyOf(project),
    }))
    await answer({ rows: ['a'], total: 1 })
    await settled(() => rerender({}))
    expect([table().rows, asked()]).toEqual([['a'], ['1 counts']])
    project = 1
    await settled(() => rerender({}))
    expect([table().rows, asked()]).toEqual([[], ['1 counts', '1 counts']])
  })

  test('a function that is new on each render is passed over, with a warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    let id = 1
    const { table, asked, answer, rerender } = await mount({}, () => ({
      sourceKey: { id, onError() {} },
    }))
    await answer({ rows: ['a'], total: 1 })
    expect([table().rows, asked()]).toEqual([['a'], ['1 counts']])
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('sourceKey'))
    id = 2
    await settled(() => rerender({}))
    expect(table().rows).toEqual([])
  })
})
