// @vitest-environment happy-dom
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { PGlite } from '@electric-sql/pglite'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import {
  act,
  cleanup,
  fireEvent,
  render,
  renderHook,
  screen,
  waitFor,
} from '@testing-library/react'
import { drizzle } from 'drizzle-orm/pglite'
import { useServerTable } from 'filterbar'
import { filterRows, parseFilters } from 'filterbar/core'
import { defineTable } from 'filterbar/sql'
import { withNuqsTestingAdapter } from 'nuqs/adapters/testing'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest'

const OUTPUT = '.cache/server-table'
const read = (name) => readFileSync(`docs/${name}.md`, 'utf8')
const sqlOf = (text) => /^```sql\n(.*?)^```/ms.exec(text)[1]
const page = read('server-table')
const load = (file) => import(resolve(OUTPUT, 'app', file))

let db = null
let columnsConfig = null
let requests = []
let failures = 0

vi.mock('pg', () => ({
  Pool: class {
    query = (sql, params) => db.query(sql, params)
  },
}))
vi.mock('drizzle-orm/node-postgres', () => ({ drizzle: () => drizzle(db) }))

beforeAll(async () => {
  const others = ['server-table-reference', 'admin-table', 'drizzle', 'relations']
  const pages = [page, ...others.map(read)]
  for (const [, code, name] of pages.join('\n').matchAll(/^```tsx?\n(\/\/ (\S+)\n.*?)^```/gms)) {
    mkdirSync(dirname(`${OUTPUT}/${name}`), { recursive: true })
    writeFileSync(`${OUTPUT}/${name}`, code.replace("import 'filterbar/styles.css'", ''))
  }
  columnsConfig = (await load('issues/columns.ts')).columnsConfig
  db = await PGlite.create()
  await db.exec(sqlOf(page) + sqlOf(read('drizzle')))
  await db.exec(
    "CREATE TABLE users AS SELECT n AS id, 'User ' || n AS name FROM generate_series(1, 60) AS n",
  )
}, 120_000)

beforeEach(async () => {
  requests = []
  const routes = await load('api/issues/route.ts')
  vi.stubGlobal('fetch', async (input, init) => {
    const request = init ? new Request(new URL(input, location.href), init) : input
    requests.push(request)
    if (failures === 0) return routes[request.method](request)
    failures--
    return new Response('', { status: 503 })
  })
})
afterEach(() => {
  cleanup()
  vi.unstubAllGlobals()
})
afterAll(() => db.close())

const idsIn = ({ rows }) => rows.map(({ id }) => id)
const loaded = (result) => waitFor(() => expect(result.current.isLoading).toBe(false))

test('the route answers as its comment says', async () => {
  const [, path, reply] = /^\/\/ (\S+) answers:\n(.*?)^```/ms.exec(page)
  const response = await fetch(path, { method: 'GET' })
  expect(await response.json()).toEqual(JSON.parse(reply.replaceAll('//', '')))
})

test('the route and the page show one organisation’s issues, a page at a time', async () => {
  const { default: Issues } = await load('issues/page.tsx')
  render(<Issues />)
  await screen.findByText('Issue 20')
  expect(screen.getByRole('status').textContent).toBe('25 results')
  fireEvent.click(screen.getByText('Next'))
  await screen.findByText('Issue 21')
  expect(screen.getAllByText(/^Issue /).map(({ textContent }) => textContent)).toEqual(
    [21, 22, 23, 24, 25].map((id) => `Issue ${id}`),
  )
  expect([screen.queryByText('Next'), requests.length]).toEqual([null, 2])
})

test('the Express handler sends the body, its status and the header', async () => {
  const { handleIssues } = await load('issues/express.ts')
  async function sent(filters) {
    const calls = []
    const status = (code) => ({ json: (body) => calls.push(code, body) })
    await handleIssues({ filters }, { set: (_, value) => calls.push(value), status })
    return calls
  }
  expect(await sent('points:>23')).toMatchObject(['no-store', 200, { total: 2 }])
  expect(await sent('org:other')).toMatchObject([
    'no-store',
    400,
    { issues: [{ code: 'unknown-column' }] },
  ])
})

test('a link opens in TanStack Table, and a sort that the route refuses is an issue', async () => {
  const { useIssueTable } = await load('issues/use-issue-table.ts')
  const searchParams = '?filters=status:todo&page=2&pageSize=5&sort=-points'
  const wrapper = withNuqsTestingAdapter({ searchParams, hasMemory: true })
  const { result } = renderHook(useIssueTable, { wrapper })
  await loaded(result)
  const { table } = result.current
  expect(table.getRowModel().rows.map((row) => row.getValue('points'))).toEqual([14, 12, 10, 8, 6])
  expect([table.getPageCount(), result.current.rows[0].due]).toEqual([3, '2026-03-15'])

  expect(table.getAllColumns().map((column) => column.getCanSort())).toEqual([true, true, false])

  act(() => result.current.setSorting([{ id: 'org', desc: false }]))
  await loaded(result)
  expect(result.current.filter.issues).toMatchObject([{ reason: 'notSortable' }])
})

test('an infinite list reaches its end, after a page that failed', async () => {
  const { Feed } = await load('issues/feed.tsx')
  render(<Feed />)
  const more = await screen.findByText('More')
  failures = 1
  fireEvent.click(more)
  fireEvent.click(await screen.findByText('Try again'))
  await screen.findByText('Issue 25')
  expect([screen.getAllByText(/^Issue /).length, screen.queryByText('More')]).toEqual([25, null])
})

test('a page with no column file opens a link, and its toolbar names the same rows', async () => {
  const { useIssues } = await load('issues/use-issues.ts')
  const { Toolbar } = await load('../admin/toolbar.tsx')
  const table = defineTable(
    columnsConfig.filter(({ id }) => id === 'points'),
    {
      dialect: 'postgres',
      from: 'issues',
      select: ['id'],
      query: (sql, params) => db.query(sql, params),
    },
  )
  vi.stubGlobal('fetch', async (request) => (await table.query(request)).response)
  const wrapper = withNuqsTestingAdapter({ searchParams: '?filters=points:<4&sort=-points' })
  const { result } = renderHook(useIssues, { wrapper })
  await loaded(result)
  expect(idsIn(result.current)).toEqual([3, 2, 1])
  render(<Toolbar table={result.current} unticked={[]} />)
  const linked = await fetch(new Request(screen.getByText('Download 3 rows').href))
  expect(idsIn(await linked.json())).toEqual([3, 2, 1])
})

test('a column’s loader pages through a joined table, and labels values', async () => {
  const { owners } = await load('issues/owners.ts')
  const columns = columnsConfig.filter(({ id }) => id === 'owner')
  const query = (sql, params) => db.query(sql, params)
  const options = { dialect: 'postgres', from: 'issues', select: ['id'], query, ...owners }
  vi.stubGlobal(
    'fetch',
    async (request) => (await defineTable(columns, options).query(request)).response,
  )
  const { result } = renderHook(() =>
    useServerTable({ source: '/api/issues', columnsConfig: columns, remoteOptions: ['owner'] }),
  )
  await loaded(result)
  const [{ loadOptions }] = result.current.filter.columns
  const first = await loadOptions({ search: 'user' })
  const second = await loadOptions({ search: 'user', cursor: first.nextCursor })
  expect([first.options.length, second.options.length, second.nextCursor]).toEqual([
    50,
    10,
    undefined,
  ])
  expect((await loadOptions({ search: '', values: ['7'] })).options).toEqual([
    { value: '7', label: 'User 7' },
  ])
})

test('a function that returns the body is a source, and gives the initialReply', async () => {
  const { listIssues } = await load('issues/actions.ts')
  const initialReply = structuredClone(await listIssues({}))
  const source = vi.fn((params) => listIssues(structuredClone(params)))
  const { result } = renderHook(() => useServerTable({ columnsConfig, source, initialReply }))
  expect([result.current.rows.length, result.current.total]).toEqual([20, 25])
  act(() => result.current.setPageIndex(1))
  await loaded(result)
  expect([idsIn(result.current)[0], source.mock.calls.length]).toEqual([21, 1])
})

test('TanStack Query retries, serves a page that was seen, and is refreshed', async () => {
  const { useCachedIssues } = await load('issues/use-cached-issues.ts')
  // The clock stands still, so that nothing goes stale on a slow machine.
  vi.spyOn(Date, 'now').mockReturnValue(Date.now())
  const client = new QueryClient({ defaultOptions: { queries: { retryDelay: 0 } } })
  const wrapper = (props) => <QueryClientProvider client={client} {...props} />
  failures = 1
  const { result } = renderHook(useCachedIssues, { wrapper })
  await loaded(result)
  expect([result.current.total, requests.length]).toEqual([25, 2])

  for (const values of [[3], [4], [3]]) {
    act(() => result.current.filter.actions.setFilterValue('points', values))
    await loaded(result)
    expect(idsIn(result.current)).toEqual(values)
  }
  expect(requests).toHaveLength(4)

  await db.query('UPDATE issues SET points = 3 WHERE id = 1')
  await act(() => result.current.refresh())
  await loaded(result)
  expect([idsIn(result.current), result.current.total]).toEqual([[1, 3], 2])
})

const post = (body) =>
  new Request('http://localhost/api/issues/close', { method: 'POST', body: JSON.stringify(body) })

test('the admin table gives its sums, rows and file, and closes what matches', async () => {
  const { issues, scope } = await load('../admin/table.ts')
  const { body } = await issues.query({ filters: 'status:todo' }, scope)
  expect(body.summaries).toEqual({ points: { sum: 156, avg: 13 }, due: { max: '2026-03-25' } })
  expect(Object.keys(body.histograms)).toEqual(['points', 'due'])

  const { everyRow } = await load('../admin/every-row.ts')
  const idsOf = async (filters) => {
    const ids = []
    for await (const { id } of everyRow(filters)) ids.push(id)
    return ids
  }
  expect(await idsOf('')).toEqual(Array.from({ length: 25 }, (_, place) => 25 - place))

  const { GET } = await load('../admin/csv.ts')
  const file = await GET(new Request('http://localhost/?filters=points:>23'))
  expect(await file.text()).toMatch(
    /^\ufeff?id,Status,Points,Due\r\n24,todo,24,2026-03-25\r\n25,done,25,2026-03-26\r\n$/,
  )

  const { POST } = await load('../admin/close.ts')
  await db.exec('BEGIN')
  expect((await POST(post({ filters: [] }))).status).toBe(400)
  await POST(post({ filters: 'status:todo', except: [4] }))
  expect(await idsOf('status:todo')).toEqual([4])
  await db.exec('ROLLBACK')
})

test('the Drizzle routes give a page with no columns its sum and file, and close what matches', async () => {
  const { app } = await load('../admin/routes.ts')
  const { Toolbar } = await load('../admin/toolbar.tsx')
  vi.stubGlobal('fetch', (input, init) =>
    app.request(init ? new URL(input, location.href) : input, init),
  )
  const defaultFilters = [{ columnId: 'points', operator: 'is between', values: [22, 30] }]
  const { result } = renderHook(() => useServerTable({ source: '/api/issues', defaultFilters }))
  await loaded(result)
  expect(result.current.summaries).toEqual({ points: { sum: 94 } })
  render(<Toolbar table={result.current} unticked={[24]} />)
  const file = await app.request(screen.getByText('Download 4 rows').href)
  expect(await file.text()).toContain('22,todo,22')

  await db.exec('BEGIN')
  fireEvent.click(screen.getByText('Close all matching'))
  await waitFor(() => expect(result.current.rows[0].status).toBe('done'))
  const left = await db.query(
    "SELECT id FROM issues WHERE status = 'todo' AND id BETWEEN 22 AND 30",
  )
  await db.exec('ROLLBACK')
  expect(idsIn(left).toSorted()).toEqual([24, 26, 28, 30])
})

const pick = async (name) => fireEvent.click(await screen.findByRole('option', { name }))
const customersShown = () =>
  screen.queryAllByText(/^(Alder|Birch|Cedar|Dune) /).map(({ textContent }) => textContent)

async function pickLateOrders() {
  fireEvent.click(screen.getByRole('button', { name: /filter/i }))
  await pick(/^Orders/)
  await pick(/^Status/)
  await pick(/^late/i)
}

test('the Drizzle page filters one organisation’s customers by their orders', async () => {
  const routes = await load('api/customers/route.ts')
  vi.stubGlobal('fetch', (request) => routes[request.method](request))
  const { default: Customers } = await load('customers/page.tsx')
  render(<Customers />)
  await screen.findByText('Cedar Tools, UK')
  expect(customersShown()).toEqual(['Alder Books, UK', 'Birch Cafe, France', 'Cedar Tools, UK'])
  await pickLateOrders()
  await waitFor(() => expect(customersShown()).toEqual(['Alder Books, UK', 'Birch Cafe, France']))
})

test('the Drizzle route can send each customer’s orders, and hides what it does not list', async () => {
  const { GET } = await load('api/customers/with-orders.ts')
  const get = (filters) => GET(new Request(`http://localhost/?${new URLSearchParams({ filters })}`))
  expect(await (await get('orders:{total:>500 status:late}')).json()).toMatchObject({
    rows: [{ name: 'Alder Books', orders: [{ total: 900 }, { total: 40 }] }],
    total: 1,
  })
  expect(await (await get('name:Dune')).json()).toMatchObject({ rows: [], total: 0 })
  expect((await get('org:other')).status).toBe(400)
})

test('the Drizzle table of orders shows and sorts by the customer’s name', async () => {
  const { orderTable } = await load('orders/table.ts')
  const source = async (params) => (await orderTable.query(params)).response
  const { result } = renderHook(() => useServerTable({ source }))
  await loaded(result)
  expect(result.current.canSort('customer.name')).toBe(true)
  act(() => result.current.setSorting([{ id: 'customer.name', desc: true }]))
  await loaded(result)
  expect(result.current.rows.map((row) => `${row.total} ${row['customer.name']}`)).toEqual([
    '800 Dune Surf',
    '700 Birch Cafe',
    '60 Birch Cafe',
    '900 Alder Books',
    '40 Alder Books',
  ])
})

test('a computed column of a Drizzle table is filtered, sorted by and sent', async () => {
  const { withTax } = await load('orders/with-tax.ts')
  const { body } = await withTax.query({ filters: 'tax:>150', sort: 'tax' })
  expect(body.rows.map(({ tax }) => tax)).toEqual([160, 180])
})

test('the page with a related column filters customers by their orders', async () => {
  const { Customers } = await load('../shop/customers.tsx')
  render(<Customers />)
  await pickLateOrders()
  await waitFor(() => expect(customersShown()).toEqual(['Alder Books', 'Birch Cafe']))
})

test('each question about orders finds the customers that it lists, also in SQL', async () => {
  const { columnsConfig: columns } = await load('../shop/columns.ts')
  const { data } = await load('../shop/customers.tsx')
  const { customers } = await load('../shop/table.ts')
  const questions = [...read('relations').matchAll(/^\|.*\| `(.+)` +\| (.+?) +\|$/gm)]
  expect(questions).toHaveLength(8)

  const orders = data.flatMap(({ id, orders }) =>
    orders.map((one) => ({ ...one, customer_id: id })),
  )
  await db.exec('BEGIN; DELETE FROM orders; ALTER TABLE orders ADD shipped date')
  await db.exec('ALTER TABLE orders DROP id; DELETE FROM customers WHERE id > 3')
  await db.query('INSERT INTO orders SELECT * FROM json_populate_recordset(NULL::orders, $1)', [
    JSON.stringify(orders),
  ])
  const namesOf = (rows) => rows.map(({ name }) => name).join(', ')
  for (const [, text, names] of questions) {
    const inBrowser = filterRows(data, parseFilters(text, columns).filters, columns)
    const { body } = await customers.query({ filters: text })
    expect([namesOf(inBrowser), namesOf(body.rows)], text).toEqual([names, names])
  }
  await db.exec('ROLLBACK')
})
