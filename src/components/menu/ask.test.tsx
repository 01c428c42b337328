// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react'
import { columnsFromSchema, createFilterStore, DataTableFilter, toQuery } from 'filterbar'
import { createFilterPrompt } from 'filterbar/ask'
import { afterEach, expect, test, vi } from 'vitest'
import { columns, context, rows, where } from '../../../test/table'
import '../../../test/opened-layer'
import './read-reply'

afterEach(cleanup)

const SENTENCE = 'big things we finished lately'
const done = { field: 'status', operator: 'is', values: ['done'] }
const big = { field: 'points', operator: 'greater_than', values: [5] }
const enter = () => fireEvent.keyDown(screen.getByRole('combobox'), { key: 'Enter' })
const type = (value) => fireEvent.change(screen.getByRole('combobox'), { target: { value } })

async function open(ask, options) {
  const defaultFilters = [where('status', 'is', 'todo')]
  const store = createFilterStore({
    data: rows,
    columnsConfig: columns,
    defaultFilters,
    ...context,
    ...options,
  })
  render(<DataTableFilter actions={store.actions} ask={ask} debounce={60_000} />)
  fireEvent.click(screen.getByRole('button', { name: 'Filter' }))
  await screen.findByRole('combobox')
  return { store, query: () => toQuery(store.getSnapshot().filters, columns) }
}

async function send(text = SENTENCE) {
  type(text)
  await screen.findByRole('option', { name: `Ask for “${text}”` })
  enter()
}

test('an answer becomes tokens, and one undo takes all of it back', async () => {
  const reply = createFilterPrompt(columns, context).read({
    filters: [done, big],
    notUnderstood: '',
  })
  const ask = vi.fn(async () => JSON.parse(JSON.stringify(reply)))
  const { store, query } = await open(ask)
  await send()
  await waitFor(() => expect(query()).toBe('status:done points:>5'))
  expect(ask.mock.calls).toMatchObject([[SENTENCE, { context: { timeZone: 'UTC' } }]])
  expect(screen.queryByRole('combobox')).toBeNull()
  act(() => store.actions.undo())
  expect(query()).toBe('status:todo')
})

test.each(['status is done', 'in progress', 'points over 5'])(
  '"%s" is read without it',
  async (text) => {
    await open(vi.fn())
    type(text)
    fireEvent.keyDown(document.body, { key: 'Shift' })
    expect(screen.queryByRole('option', { name: /^Ask/ })).toBeNull()
  },
)

test.each([
  ['Cancel', enter],
  ['other text', () => type('other words')],
  ['Escape', () => fireEvent.keyDown(document.body, { key: 'Escape' })],
])('after %s, a late answer is not applied', async (_, cancel) => {
  let resolve = null
  const ask = vi.fn(
    () =>
      new Promise((settle) => {
        resolve = settle
      }),
  )
  const { query } = await open(ask)
  await send()
  await screen.findAllByText('Working out the filters…')
  expect(screen.getAllByRole('option').map((row) => row.textContent)).toEqual(['Cancel'])
  cancel()
  expect(ask.mock.calls[0][1].signal.aborted).toBe(true)
  await act(async () => resolve([done]))
  expect(query()).toBe('status:todo')
})

test.each([
  [() => Promise.reject(new Error('503')), /^No filter could be made of this\.$/],
  [async () => ({ filters: [done], notUnderstood: 'lately' }), /^Not understood: “lately”$/],
  [async () => ({ filters: [done], issues: [{}] }), /^No filter could be made of this\.$/],
  [async () => [big, { ...done, values: ['closed'] }], /Status has no option "closed"/],
  [async () => [big, { ...done, values: [] }], /Status has no value/],
  [async () => [], /has no conditions/],
])('nothing of a faulty answer is applied (%#)', async (ask, message) => {
  const { query } = await open(ask)
  await send()
  await screen.findAllByText(message)
  expect(query()).toBe('status:todo')
  expect(screen.getByRole('combobox').value).toBe(SENTENCE)
})

test('a remote option is found by its name', async () => {
  const loadOptions = async ({ search }) => ({
    options: search === 'Ann Lee' ? [{ value: 'u7', label: 'Ann Lee' }] : [],
  })
  const columnsConfig = columns.map((column) =>
    column.id === 'priority' ? { ...column, loadOptions } : column,
  )
  const { query } = await open(async () => [{ field: 'priority', values: ['Ann Lee'] }], {
    columnsConfig,
  })
  await send()
  await waitFor(() => expect(query()).toBe('status:todo priority:u7'))
})

test('an answer about related rows, another column and a variable selects those rows', async () => {
  const dates = ['due', 'shipped'].map((id) => ({ id, type: 'date' }))
  const columnsConfig = columnsFromSchema([
    { id: 'owner', type: 'option' },
    { id: 'orders', type: 'related', columns: dates },
  ])
  const customer = (owner, shipped) => ({ owner, orders: [{ due: '2026-03-01', shipped }] })
  const data = [
    customer('ann', '2026-03-01'),
    customer('ann', '2026-03-02'),
    customer('bob', '2026-03-02'),
  ]
  const late = { field: 'shipped', operator: 'after', values: [{ column: 'due', plus: '0d' }] }
  const filters = [
    { field: 'owner', operator: 'is', values: [{ variable: 'me' }] },
    { field: 'orders', operator: 'some', where: [late] },
  ]
  const { store } = await open(
    async (_, { context }) => {
      const { read } = createFilterPrompt(store.getSnapshot().columns, context)
      return JSON.stringify(read({ filters, notUnderstood: '' }))
    },
    { data, columnsConfig, defaultFilters: [], variables: { me: 'ann' } },
  )
  await send('my customers who waited too long')
  await waitFor(() => expect(store.getSnapshot().filteredData).toEqual([data[1]]))
})
