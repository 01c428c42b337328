// @vitest-environment happy-dom
import {
  act,
  cleanup,
  fireEvent,
  render,
  renderHook,
  screen,
  waitFor,
} from '@testing-library/react'
import fc from 'fast-check'
import {
  createFilterStore,
  FilterNoResults,
  FilterPanel,
  parseFilters,
  useServerTable,
} from 'filterbar'
import { defineTable } from 'filterbar/sql'
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { databases } from '../../../test/databases'
import { loadItems } from '../../../test/items'
import { runs } from '../../../test/runs'
import { stuckStates } from '../../../test/stuck-filters'
import { columns, context, idsOf, rows, where } from '../../../test/table'

let database = null
let items = null
let underWay = []
const source = vi.fn((params) => {
  const reply = items
    .query(JSON.parse(JSON.stringify(params)))
    .then(({ response }) => response.json())
  underWay.push(reply)
  return reply
})

beforeAll(async () => {
  const [pglite] = databases
  database = await pglite.open()
  items = defineTable(columns, {
    ...(await loadItems(database, pglite)),
    ...context,
    summaries: { points: ['sum'] },
    histograms: ['points', 'due', 'created'],
  })
}, 120_000)
afterEach(() => {
  cleanup()
  source.mockClear()
})
afterAll(() => database.close())

/** Until the hook has asked all that it wants to. */
async function answered() {
  do {
    const replies = underWay
    underWay = []
    await act(() => Promise.all(replies))
    await act(async () => {})
  } while (underWay.length > 0)
}

async function mount(options) {
  const { result } = renderHook(() =>
    useServerTable({ source, columnsConfig: columns, ...context, ...options }),
  )
  await answered()
  return () => result.current
}

const filtersOf = (query) => parseFilters(query, columns).filters
const inMemory = (options) =>
  createFilterStore({ data: rows, columnsConfig: columns, ...context, ...options })

test('an infinite list with no column file has the rows of one long page', async () => {
  const options = { columnsConfig: undefined, defaultSort: '-points,title' }
  const whole = await mount({ ...options, defaultPageSize: 100 })
  const list = await mount({ ...options, defaultPageSize: 3, infinite: true })
  while (list().hasMore) {
    act(list().loadMore)
    await answered()
    expect(list().error).toBeUndefined()
  }
  expect([list().rows, list().total]).toEqual([whole().rows, rows.length])
  expect([list().canSort('points'), list().canSort('labels')]).toEqual([true, false])
})

test('params and hrefFor name the rows on show, beside a draft and a condition that is off', async () => {
  const table = await mount({
    defaultSort: '-id',
    defaultFilters: [
      where('status', 'is', 'todo'),
      where('title', 'contains'),
      { ...where('points', 'is', 5), disabled: true },
    ],
  })
  const ids = idsOf(table().rows)
  const sum = rows.reduce((all, row) => all + (ids.includes(row.id) ? row.points : 0), 0)
  expect(table().summaries.points.sum).toBeCloseTo(sum)

  const csv = await items.export(new URL(table().hrefFor('http://localhost/csv')))
  expect((await csv.response.text()).trim().split(/\r?\n/).slice(1).map(Number)).toEqual(ids)
  const { sql, params } = await items.matching({ ...table().params, except: [ids[0]] })
  const matched = await database.run(`SELECT id FROM items WHERE ${sql} ORDER BY id DESC`, params)
  expect(idsOf(matched)).toEqual(ids.slice(1))
})

test.each([
  ['due', 'America/New_York', 1],
  ['due', 'Pacific/Auckland', 0],
  ['created', 'Asia/Kolkata', 0],
  ['created', 'Australia/Lord_Howe', 1],
])('the timeline of %s in %s is the browser’s', async (id, timeZone, weekStartsOn) => {
  const options = { timeZone, weekStartsOn, defaultFilters: filtersOf('-status:done') }
  const drawn = ({ actions }) =>
    render(<FilterPanel actions={actions} columns={[{ id }]} />).container.querySelector(
      '[data-timeline]',
    ).innerHTML
  expect(drawn((await mount(options))().filter)).toBe(drawn(inMemory(options)))
})

test('the slider has a bar for each of the route’s bins', async () => {
  const table = await mount()
  render(<FilterPanel {...table().filter} columns={[{ id: 'points' }]} />)
  await screen.findAllByRole('slider')
  const bars = document.querySelectorAll('[data-filterbar=histogram] span')
  expect([bars.length > 2, bars.length]).toEqual([true, table().histograms.points.length])
})

function Stuck(props) {
  const { filter, total } = useServerTable({ source, columnsConfig: columns, ...props })
  return (
    <>
      <FilterNoResults {...filter} resultCount={total} />
      <p>Total: {total}</p>
    </>
  )
}

describe('the way out of no results', () => {
  const defaultFilters = filtersOf('status:todo title:nowhere')
  const asked = () => source.mock.calls.filter(([{ without }]) => without).length

  test('is the one that the browser finds', async () => {
    const seen = { none: 0, top: 0, deep: 0 }
    const locks = fc.constantFrom([], [where('points', 'is not', 5)], [where('status', 'is')])
    await fc.assert(
      fc.asyncProperty(stuckStates(), locks, async (defaultFilters, lockedFilters) => {
        const options = { defaultFilters, lockedFilters }
        const { filteredData, suggestRemoval } = inMemory(options).getSnapshot()
        fc.pre(filteredData.length === 0)
        const table = await mount(options)
        expect([table().total, table().filter.suggestRemoval()]).toEqual([0, undefined])
        await answered()
        const expected = suggestRemoval()
        expect(table().filter.suggestRemoval()).toEqual(expected)
        seen[expected ? (expected.path.length > 1 ? 'deep' : 'top') : 'none']++
        cleanup()
      }),
      runs(200),
    )
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(5)
  })

  test('brings back the rows that it promises', async () => {
    render(<Stuck defaultFilters={defaultFilters} />)
    const remove = await screen.findByRole('button', { name: /^Remove/ })
    const { length } = rows.filter(({ status }) => status === 'todo')
    expect(document.body.textContent).toContain(`${length} results`)
    fireEvent.click(remove)
    await screen.findByText(`Total: ${length}`)
    expect(asked()).toBe(1)
  })

  test('is not asked for while there are rows, for a lock, or if nothing shows it', async () => {
    render(<Stuck defaultFilters={filtersOf('status:todo')} />)
    render(<Stuck lockedFilters={defaultFilters} />)
    await mount({ defaultFilters })
    await waitFor(() => expect(screen.getAllByText(/Total: \d/)).toHaveLength(2))
    await answered()
    expect(asked()).toBe(0)
  })

  test('goes while an edit waits to be applied', async () => {
    const table = await mount({ defaultFilters, manualApply: true })
    table().filter.suggestRemoval()
    await answered()
    expect(table().filter.suggestRemoval().path).toEqual([1])
    act(() => table().filter.actions.removeFilter('status'))
    expect(table().filter.suggestRemoval()).toBeUndefined()
  })

  test('leaves the offer to clear if its request fails', async () => {
    const failing = vi.fn((params) =>
      params.without ? Promise.reject(new Error()) : source(params),
    )
    render(<Stuck defaultFilters={defaultFilters} source={failing} />)
    await waitFor(() => expect(failing).toHaveBeenCalledTimes(2))
    await answered()
    expect(screen.getAllByRole('button').map(({ textContent }) => textContent)).toEqual([
      expect.stringMatching(/^Clear/),
    ])
  })
})

test('a variable is sent by its name, and the rows are asked for again when its value changes', async () => {
  let me = 'done'
  const asMe = vi.fn(async (params) =>
    (await items.query(params, { variables: { me } })).response.json(),
  )
  const defaultFilters = [{ columnId: 'status', values: [{ variable: 'me' }] }]
  const { result, rerender } = renderHook(() =>
    useServerTable({
      columnsConfig: columns,
      source: asMe,
      defaultFilters,
      variables: { me },
      ...context,
    }),
  )
  const having = (status) => rows.filter((row) => row.status === status)
  await waitFor(() => expect(idsOf(result.current.rows)).toEqual(idsOf(having('done'))))
  expect(JSON.stringify(asMe.mock.calls[0][0])).not.toContain('done')
  me = 'doing'
  rerender()
  await waitFor(() => expect(idsOf(result.current.rows)).toEqual(idsOf(having('doing'))))
  me = undefined
  rerender()
  await waitFor(() => expect(result.current.total).toBe(rows.length))
  expect(result.current.filter.issues).toMatchObject([{ reason: 'noVariable' }])
})
