// @vitest-environment happy-dom
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { useUrlFilters, useUrlTable } from 'filterbar/nuqs'
import { parseAsFilters } from 'filterbar/nuqs/server'
import { debounce } from 'nuqs'
import { withNuqsTestingAdapter } from 'nuqs/adapters/testing'
import { createLoader, createSerializer } from 'nuqs/server'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { columns, rows, where } from '../../../test/table'
import { useDataTableFilters } from '../../react/use-data-table-filters'

afterEach(cleanup)

function mount(searchParams, options) {
  const onUrlUpdate = vi.fn()
  const { result } = renderHook(
    () =>
      useDataTableFilters({
        data: rows,
        columnsConfig: columns,
        ...useUrlFilters(columns, options),
      }),
    {
      wrapper: withNuqsTestingAdapter({ searchParams, onUrlUpdate, hasMemory: true }),
    },
  )
  const updates = () =>
    onUrlUpdate.mock.calls.map(([{ queryString, options }]) => `${options.history} ${queryString}`)
  async function edit(change) {
    const count = updates().length
    act(() => change(result.current.actions))
    await waitFor(() => expect(updates()).toHaveLength(count + 1))
  }
  return { result, updates, edit }
}

test('edits are steps in the history, typing is one step, and no filters is no parameter', async () => {
  vi.spyOn(Date, 'now').mockReturnValue(0)
  const { updates, edit } = mount('', { key: 'f' })
  await edit((actions) => actions.addFilterValue('status', ['todo', 'doing']))
  await edit((actions) => actions.setFilterValue('points', [1, 8]))
  await edit((actions) => actions.setFilterValue('points', [1, 80]))
  await edit((actions) => actions.removeAllFilters())
  expect(updates()).toEqual([
    'push ?f=status:todo,doing',
    'push ?f=status:todo,doing+points:1..8',
    'replace ?f=status:todo,doing+points:1..80',
    'push ',
  ])
})

test('a stale link applies its valid part, and stays until an edit', async () => {
  const { result, updates, edit } = mount('?filters=gone:1+points:5')
  expect(result.current).toMatchObject({
    filters: [where('points', 'is', 5)],
    issues: [{ code: 'unknown-column' }],
  })
  await edit((actions) => actions.setFilterValue('points', [8]))
  expect(updates()).toEqual(['push ?filters=points:8'])
  expect(result.current.issues).toEqual([])
})

test('a tablecn link keeps its joinOperator', () => {
  const filters = JSON.stringify(
    ['1', '2'].map((value) => ({ id: 'points', operator: 'eq', value })),
  )
  expect(mount({ filters, joinOperator: 'or' }).result.current.filteredData).toHaveLength(2)
})

test('parseAsFilters serves loaders and serializers', () => {
  const params = { filters: parseAsFilters(columns) }
  const filters = [where('title', 'contains', 'x&y#z')]
  const link = createSerializer(params)({ filters: { filters, issues: [] } })
  expect(createLoader(params)(link).filters).toEqual({ filters, issues: [] })
  expect(createLoader(params)('').filters).toEqual({ filters: [], issues: [] })
  expect(createLoader(params)('?filters=(').filters.issues).toMatchObject([{ code: 'syntax' }])
  expect(createSerializer(params)({ filters: { filters: [], issues: [] } })).toBe('')
})

test('a missing adapter names the fix', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  expect(() => renderHook(() => useUrlFilters(columns))).toThrow('Wrap your app in <NuqsAdapter>')
  expect(() => renderHook(() => useUrlTable())).toThrow(/useUrlTable.*adapters\/next\/app/)
})

test('emptying a value and typing another is one step', async () => {
  vi.spyOn(Date, 'now').mockReturnValue(0)
  const { updates, edit } = mount('?filters=title:fix')
  for (const text of ['f', '', 'd'])
    await edit((actions) => actions.setFilterValue('title', [text]))
  expect(updates()).toEqual(['push ?filters=title:f', 'replace ', 'replace ?filters=title:d'])
})

describe('default filters', () => {
  const defaultFilters = [where('status', 'is', 'todo')]

  test.each([
    ['', defaultFilters],
    ['?filters=', []],
    ['?filters=points:5', [where('points', 'is', 5)]],
  ])('the link "%s" opens alike in the hook and on a server', (link, filters) => {
    for (const options of [{ defaultFilters }, { defaultFilters: 'status:todo' }]) {
      expect(mount(link, options).result.current.filters).toEqual(filters)
      const load = createLoader({ filters: parseAsFilters(columns, options) })
      expect(load(link).filters).toEqual({ filters, issues: [] })
    }
  })

  test('Clear stays in the URL, and the defaults do not', async () => {
    const { result, updates, edit } = mount('', { defaultFilters })
    act(() => result.current.actions.add({ columnId: 'title' }))
    await edit((actions) => actions.removeAllFilters())
    expect(result.current.filters).toEqual([])
    await edit((actions) => actions.setFilters(defaultFilters))
    expect(updates()).toEqual(['push ?filters=', 'push '])
    const serialize = createSerializer({ filters: parseAsFilters(columns, { defaultFilters }) })
    expect(serialize({ filters: { filters: [], issues: [] } })).toBe('?filters=')
  })

  test('with clearOnDefault off, a link keeps its meaning if the defaults change', async () => {
    const { updates, edit } = mount('?filters=', { defaultFilters, clearOnDefault: false })
    await edit((actions) => actions.setFilters(defaultFilters))
    expect(updates()).toEqual(['push ?filters=status:todo'])
  })

  test('a faulty default is reported', () => {
    const { issues } = mount('', { defaultFilters: 'gone:1' }).result.current
    expect(issues).toMatchObject([{ code: 'unknown-column' }])
  })
})

test.each([{}, { limitUrlUpdates: debounce(30) }])(
  'an edit drops the resetKeys in the same step, and a draft does not: %j',
  async (options) => {
    // Each parameter has its own timer, and only a fake clock ends them together every time.
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => vi.useRealTimers())
    const { result, updates } = mount('?filters=points:5&page=3&sort=id', {
      resetKeys: ['page'],
      ...options,
    })
    act(() => result.current.actions.add({ columnId: 'title' }))
    act(() => result.current.actions.removeFilter('points'))
    await act(() => vi.advanceTimersByTimeAsync(1000))
    expect(updates()).toEqual(['push ?sort=id'])
  },
)

test('under debounce, a run of typing is still a step in the history', async () => {
  vi.spyOn(Date, 'now').mockReturnValue(0)
  const { result, updates, edit } = mount('', { limitUrlUpdates: debounce(30) })
  act(() => result.current.actions.setFilterValue('title', ['f']))
  await edit((actions) => actions.setFilterValue('title', ['fi']))
  await edit((actions) => actions.setFilterValue('title', ['fix']))
  expect(updates()).toEqual(['push ?filters=title:fi', 'replace ?filters=title:fix'])
})

test.each(['us a', '1.50', '12345678901234567890', 'true', 'null', '1e3', '007', '-5'])(
  'a search for %s is not written as JSON, which a router might parse',
  async (text) => {
    const filters = [where('*', 'contains', text)]
    const { result, updates, edit } = mount('')
    await edit((actions) => actions.setFilters(filters))
    const parser = parseAsFilters(columns)
    const written = new URLSearchParams(updates()[0].split(' ')[1]).get('filters')
    expect(() => JSON.parse(written)).toThrow()
    expect(Number(written)).toBeNaN()
    expect(parser.serialize({ filters, issues: [] })).toBe(written)
    expect([parser.parse(written).filters, result.current.filters]).toEqual([filters, filters])
  },
)

test('a draft leaves a stale link and its page as they are', async () => {
  const { result, updates, edit } = mount('?filters=gone:1+points:5&page=3', {
    resetKeys: ['page'],
  })
  await act(async () => result.current.actions.add({ columnId: 'title' }))
  expect(result.current.issues).toHaveLength(1)
  await edit((actions) => actions.removeAllFilters())
  expect(updates()).toEqual(['push '])
})
