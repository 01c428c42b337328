// @vitest-environment happy-dom
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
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
import { useDataTableFilters } from 'filterbar'
import { numberFilterFn } from 'filterbar/bazza'
import { filterRows, readFilterRequest } from 'filterbar/core'
import { afterEach, expect, test, vi } from 'vitest'
import './opened-layer'
import '../src/components/builder/filter-builder'
import { columns, rows } from './table'
import '../src/components/builder/where'

afterEach(() => {
  cleanup()
  vi.unstubAllGlobals()
})

/** Writes out the samples of a page that name their files, and imports one. */
function load(page, file) {
  const folder = resolve('.cache/browser-guides', page)
  mkdirSync(folder, { recursive: true })
  const samples = /^```(?:tsx?|css)\n(\/[/*] (\S+\.\w+)\s.*?)^```/gms
  for (const [, code, name] of readFileSync(`docs/${page}.md`, 'utf8').matchAll(samples))
    writeFileSync(resolve(folder, name), code)
  return import(resolve(folder, file))
}

const texts = (selector) => [...document.querySelectorAll(selector)].map((one) => one.textContent)
const press = (name) => fireEvent.click(screen.getByRole('button', { name }))
const type = (value) => fireEvent.change(document.activeElement, { target: { value } })
const key = (name) => fireEvent.keyDown(document.activeElement, { key: name })
const sees = (selector, expected) =>
  waitFor(() => expect(texts(selector)).toEqual(expected), { timeout: 60_000 })
async function pick(...names) {
  for (const name of names)
    fireEvent.click(await screen.findByRole('option', { name }, { timeout: 60_000 }))
}

const issues = Array.from({ length: 24 }, (_, id) => ({
  id,
  title: `Issue ${id}`,
  status: id % 2 ? 'done' : 'todo',
  points: id,
  due: '2026-03-02',
}))

test('the bar narrows its list', async () => {
  const { Issues } = await load('bar', 'issues.tsx')
  render(<Issues />)
  press('Filter')
  await pick('Status', /todo/)
  await sees('li', ['Fix login', 'Faster search'])
  expect(screen.getByRole('group', { name: 'Status is todo' })).toBeTruthy()
})

test('the toolbar waits for its rows, and has a way out of no results', async () => {
  const { IssuesWithToolbar } = await load('bar', 'toolbar.tsx')
  const { rerender } = render(<IssuesWithToolbar />)
  expect(texts('[data-filterbar=no-results]')).toEqual([])
  rerender(<IssuesWithToolbar data={issues.slice(4, 8)} />)
  press('Large')
  await sees('li', ['Issue 6', 'Issue 7'])
  document.querySelector('[data-filterbar=search-words] input').focus()
  type('nowhere')
  await sees('li', [])
  press('Remove this filter')
  await sees('li', ['Issue 6', 'Issue 7'])
})

test('a default filter applies at once', async () => {
  const { useOpenIssues } = await load('bar', 'use-open-issues.ts')
  const data = issues.slice(0, 4)
  const { result } = renderHook(() => useOpenIssues(data))
  expect(result.current.filteredData.map(({ id }) => id)).toEqual([0, 2])
})

test('the table filters by a column that it does not show, and goes to its first page', async () => {
  const { IssueTable } = await load('tanstack-table', 'issue-table.tsx')
  render(<IssueTable data={issues} />)
  press('Next page')
  await sees('tbody tr:first-child td', ['Issue 10', '10'])
  press('Filter')
  await pick('Status', /done/)
  await sees('tbody tr:first-child td', ['Issue 1', '1'])
  key('Escape')
  press(/Points/)
  await screen.findByRole('textbox')
  type('>20')
  key('Enter')
  await sees('td:first-child', ['Issue 21', 'Issue 23'])
})

test('a link opens with its valid part, and Clear removes the parameter', async () => {
  const { App } = await load('url-state', 'app.tsx')
  history.replaceState(null, '', '?filters=status:todo+colour:red')
  render(<App />)
  await sees('li', ['Fix login'])
  expect(screen.getByRole('alert').textContent).toContain('colour')
  press('Clear')
  await sees('li', ['Fix login', 'Dark mode'])
  await waitFor(() => expect(location.search).toBe(''), { timeout: 60_000 })
})

test('a link made in code is the one that is printed', async () => {
  vi.stubGlobal('columnsConfig', columns)
  const { href } = await load('integrations-reference', 'link.ts')
  expect(href).toBe('/issues?filters=status:todo')
})

const customers = [
  { name: 'Ada', country: 'DE', orders: [{ total: 600, status: 'late' }] },
  { name: 'Bo', country: 'FR', orders: [{ total: 700, status: 'paid' }] },
  { name: 'Cy', country: 'DE', orders: [{ total: 20, status: 'late' }] },
]

test.each(['Customers', 'ServerCustomers'])(
  'a bar in its own look edits a related column: %s',
  async (name) => {
    const { [name]: Page, columnsConfig } = await load('your-own-look', 'customers.tsx')
    vi.stubGlobal('fetch', async (request) => {
      const { filters } = await readFilterRequest(request, columnsConfig)
      const found = filterRows(customers, filters, columnsConfig)
      const faceted = { 'orders.status': { late: 2, paid: 1, '': 0 } }
      return Response.json({ rows: found, total: found.length, faceted })
    })
    render(<Page data={customers} />)
    await sees('p', ['Ada, Bo, Cy'])
    press('Add a filter')
    await pick('Orders', 'Total')
    type('>500')
    key('Enter')
    await sees('p', ['Ada, Bo'])

    fireEvent.click(document.querySelector('[data-filterbar=token-value]'))
    await sees('.my-conditions .my-chip-name', ['Total'])
    press('Add condition')
    await pick('Status', /late/)
    expect(document.querySelectorAll('.my-row')).toHaveLength(2)
    await sees('p', ['Ada'])
    await sees('[data-filterbar=status]', ['1 result'])
  },
)

test('the hook’s sample counts as it says', async () => {
  const { Urgent } = await load('hook', 'urgent.tsx')
  render(<Urgent />)
  press('Urgent only (2 shown)')
  await sees('button', ['Urgent only (1 shown)'])
})

const oneOrEight = { or: [1, 8].map((points) => ({ columnId: 'points', values: [points] })) }
const todo = { columnId: 'status', type: 'option', operator: 'is', values: ['todo'] }

test('a group’s token opens a builder', async () => {
  const { BarWithGroups } = await load('headless', 'groups.tsx')
  const options = { data: rows, columnsConfig: columns, defaultFilters: [oneOrEight, todo] }
  render(<BarWithGroups {...renderHook(() => useDataTableFilters(options)).result.current} />)
  fireEvent.click(document.querySelector('[data-type=group] [data-filterbar=token-value]'))
  await sees('[data-filterbar=builder-row] [data-filterbar=token-value]', ['1', '8', 'To do'])
})

test('a query below the hook sends an old back end no group', async () => {
  const fetch = vi.fn(async () => Response.json([]))
  vi.stubGlobal('fetch', fetch)
  vi.stubGlobal('columnsConfig', columns)
  const { useIssues } = await load('moving-from-bazza-ui', 'use-issues.ts')
  const client = new QueryClient()
  const wrapper = (props) => <QueryClientProvider client={client} {...props} />
  const { result } = renderHook(() => useIssues([oneOrEight, todo], () => {}), { wrapper })
  await waitFor(() => expect(result.current.issues.data).toEqual([]), { timeout: 60_000 })
  expect(fetch.mock.calls.map(([, { body }]) => JSON.parse(body))).toEqual([[todo]])
  expect(result.current.filter.issues).toHaveLength(1)
})

test('unlike in bazza/ui, onFiltersChange may stand alone, and a reversed range matches', () => {
  const onFiltersChange = vi.fn()
  const options = { data: issues, columnsConfig: columns, onFiltersChange }
  const { result } = renderHook(() => useDataTableFilters(options))
  act(() => result.current.actions.setFilterValue('points', [3, 1]))
  const [[[sent]]] = onFiltersChange.mock.calls
  expect([sent.values, numberFilterFn(2, sent)]).toEqual([[3, 1], true])
  expect(result.current.filteredData.map(({ points }) => points)).toEqual([1, 2, 3])
})
