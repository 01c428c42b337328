// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { columnsFromSchema, FilterPanel, parseFilters, toQuery, useServerTable } from 'filterbar'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'
import { mount, settled } from '../../../test/scripted-table'

afterEach(() => {
  cleanup()
  vi.unstubAllEnvs()
})

const columnsConfig = columnsFromSchema([
  { id: 'points', type: 'number' },
  { id: 'due', type: 'date' },
  { id: 'seen', type: 'dateTime' },
])
const binsAt = (edges) => edges.slice(1).map((to, i) => ({ from: edges[i], to, count: i + 1 }))
const days = (offset) => binsAt([1, 2, 3, 4].map((day) => `2026-03-0${day}T00:00:00${offset}`))
const reply = (histograms) => ({ rows: ['a'], total: 1, faceted: { points: [0, 5] }, histograms })
const bars = () => document.querySelectorAll('[data-filterbar=histogram] span').length

async function showSection(id, histograms) {
  const { table } = await mount({ columnsConfig, source: async () => reply(histograms) })
  await vi.waitFor(() => expect(table().isLoading).toBe(false))
  render(<FilterPanel {...table().filter} columns={[{ id }]} />)
  return () => toQuery(table().filter.filters, columnsConfig)
}

test('summaries and histograms come with the total, and stay from page to page', async () => {
  const { table, answer } = await mount()
  const counted = { summaries: { points: { sum: 7 } }, histograms: { due: days('Z') } }
  await answer({ rows: ['a'], total: 100, ...counted })
  await settled(() => table().setPageIndex(1))
  await answer({ rows: ['b'] })
  expect(table()).toMatchObject({ rows: ['b'], ...counted })
})

test.each([
  ['its own stops', [0, 1, 2, 3, 4, 5, 6], 6],
  ['every second stop', [0, 2, 4, 6], 3],
  ['a wider scale', [-2, 0, 2, 4, 6], 0],
  ['a narrower scale', [0, 1, 2], 0],
])('a slider with bins at %s', async (_, edges, count) => {
  await showSection('points', { points: binsAt(edges) })
  await screen.findAllByRole('slider')
  expect(bars()).toBe(count)
})

test.each([
  ['due', 'Z', 'due:2026-03-02..'],
  ['seen', 'Z', 'seen:2026-03-02..'],
  ['seen', '+09:00', 'seen:2026-03-01T15:00..'],
])('a timeline of %s with days at %s picks exactly its bins', async (id, offset, expected) => {
  const query = await showSection(id, { [id]: days(offset) })
  expect(bars()).toBe(3)
  await settled(() => fireEvent.keyDown(screen.getAllByRole('slider')[0], { key: 'ArrowRight' }))
  expect(query()).toBe(toQuery(parseFilters(expected, columnsConfig).filters, columnsConfig))
})

test.each([[days('+09:00')], [[]]])(
  'bins that no days can name give no timeline: %#',
  async (due) => {
    await showSection('due', { due })
    expect(document.querySelector('[data-timeline]')).toBeNull()
  },
)

test.each([
  [{ timeZone: 'Asia/Tokyo' }, { due: days('Z') }, 2],
  [{ weekStartsOn: 0 }, { due: days('Z') }, 2],
  [{ timeZone: 'Asia/Tokyo' }, { points: binsAt([0, 1, 2]) }, 1],
])(
  'a change to %j asks again only for the bins of dates: %#',
  async (change, histograms, requests) => {
    const { table, calls, answer, rerender } = await mount()
    await answer(reply(histograms))
    await settled(() => rerender(change))
    await answer(reply(histograms))
    expect([calls.length, calls.at(-1).params.counts, table().isLoading]).toEqual([
      requests,
      true,
      false,
    ])
  },
)

const IsLoading = (props) => `${useServerTable({ columnsConfig, ...props }).isLoading}`

test.each([
  [undefined, ['Asia/Tokyo']],
  ['Europe/Paris', []],
])('the bins of an initialReply, with timeZone %s', async (timeZone, asked) => {
  vi.stubEnv('TZ', 'Asia/Tokyo')
  const initialReply = reply({ due: days('Z') })
  const source = vi.fn(async () => initialReply)
  const list = <IsLoading source={source} initialReply={initialReply} timeZone={timeZone} />
  const container = document.createElement('div')
  container.innerHTML = renderToString(list)
  expect(container.textContent).toBe('false')
  await settled(() => render(list, { container, hydrate: true }))
  await vi.waitFor(() => expect(container.textContent).toBe('false'))
  expect(source.mock.calls.map(([params]) => params.timeZone)).toEqual(asked)
})
