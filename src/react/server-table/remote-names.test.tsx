// @vitest-environment happy-dom
import { createServer } from 'node:http'
import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react'
import {
  columnsFromSchema,
  DataTableFilter,
  FilterSearch,
  toQuery,
  useServerTable,
} from 'filterbar'
import { defineTable } from 'filterbar/sql'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { databases } from '../../../test/databases'
import '../../../test/opened-layer'

const columns = columnsFromSchema([
  { id: 'title', type: 'text' },
  { id: 'part', type: 'option' },
])
let database = null
let server = null
let table = null
const replies = []

beforeAll(async () => {
  database = await databases.find(({ name }) => name === 'SQLite').open()
  await database.run(`CREATE TABLE parts AS
    WITH RECURSIVE numbers(n) AS (SELECT 2900 UNION ALL SELECT n + 1 FROM numbers WHERE n < 3100)
    SELECT n AS id, 'Row' AS title, 'p' || n AS part, 'Bolt ' || n AS name FROM numbers
    UNION ALL SELECT 0, 'Row', 'p0', 'Bolt'`)
  const parts = defineTable(columns, {
    dialect: 'sqlite',
    from: 'parts',
    select: ['id'],
    fields: { part: { label: 'name' } },
    remoteOptions: ['part'],
    timeZone: 'UTC',
    query: (...statement) => database.run(...statement),
  })
  server = createServer(async (request, reply) => {
    const { response } = await parts.query(JSON.parse((await request.toArray()).join('')))
    reply.writeHead(response.status, { 'content-type': 'application/json' })
    reply.end(await response.text())
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  window.happyDOM.setURL(`http://127.0.0.1:${server.address().port}/`)
}, 120_000)

afterEach(cleanup)
afterAll(async () => {
  await Promise.all(replies)
  await new Promise((resolve) => server.close(resolve))
  await database.close()
})

// With no signal, since happy-dom logs each request that is aborted.
function source(params) {
  const request = fetch('/parts', { method: 'POST', body: JSON.stringify(params) })
  replies.push(request.then((response) => response.json()))
  return replies.at(-1)
}

function Page({ Component }) {
  table = useServerTable({ columnsConfig: columns, source, remoteOptions: ['part'] })
  return <Component {...table.filter} debounce={0} />
}

const expectQuery = (query) =>
  waitFor(() => expect(toQuery(table.filter.filters, columns)).toBe(query))
const paste = (field, text) => fireEvent.paste(field, { clipboardData: { getData: () => text } })

async function openMenu() {
  render(<Page Component={DataTableFilter} />)
  fireEvent.click(screen.getByRole('button', { name: 'Filter' }))
  return screen.findByRole('combobox')
}

test.each([
  ['part:Bolt 3009', 'part:p3009'],
  ['part:Bolt 3009 or Bolt 3010 row', 'part:p3009,p3010 row'],
  ['Part is any of Bolt 3009, Bolt', 'part:p3009,p0'],
])('the search box finds %s', async (value, query) => {
  render(<Page Component={FilterSearch} />)
  const field = screen.getByRole('combobox')
  fireEvent.change(field, { target: { value } })
  fireEvent.keyDown(field, { key: 'Enter' })
  await expectQuery(query)
})

test.each(['part:Bolt 3009', 'part bolt 3009', 'Bolt 3009'])('the menu finds %s', async (value) => {
  const field = await openMenu()
  fireEvent.change(field, { target: { value } })
  await screen.findByRole('option', { name: /^Part.*Bolt 3009/ })
  fireEvent.keyDown(field, { key: 'Enter' })
  await expectQuery('part:p3009')
})

test('the menu says that a part is missing only once it has asked', async () => {
  fireEvent.change(await openMenu(), { target: { value: 'part:Nut 7' } })
  await screen.findAllByText('Loading…')
  await screen.findAllByText('Part has no option "Nut".')
})

test('cells pasted in the menu are found', async () => {
  const field = await openMenu()
  paste(field, 'Bolt 3009\nBolt 3010')
  await screen.findByRole('option', { name: 'Part is any of Bolt 3009, Bolt 3010' })
  fireEvent.keyDown(field, { key: 'Enter' })
  await expectQuery('part:p3009,p3010')
})

test.each(['\n', ', '])(
  'so are names pasted in the list, with %j between them',
  async (separator) => {
    await openMenu()
    fireEvent.click(screen.getByRole('option', { name: 'Part' }))
    const numbers = Array.from({ length: 22 }, (_, index) => 3009 + index)
    paste(
      await screen.findByPlaceholderText('Search…'),
      numbers.map((n) => `Bolt ${n}`).join(separator),
    )
    await expectQuery(`part:${numbers.map((n) => `p${n}`).join()}`)
  },
)
