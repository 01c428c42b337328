// @vitest-environment happy-dom
import { act, cleanup, renderHook } from '@testing-library/react'
import { createColumnConfigHelper, parseFilters, toQuery, useDataTableFilters } from 'filterbar'
import { StrictMode, useState } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { columns, context, idsOf, rows, where } from '../../test/table'

const col = createColumnConfigHelper()
const base = { data: rows, columnsConfig: columns, ...context }
const todo = where('status', 'is', 'todo')
const run = (hook, initialProps) => renderHook(hook, { initialProps, wrapper: StrictMode })
const withOptions = (initial) =>
  run((options) => useDataTableFilters({ ...base, ...options }), initial)
const columnOf = (result, id) => result.current.columns.find((column) => column.id === id)

afterEach(() => {
  cleanup()
  vi.useRealTimers()
})

test('rows and counts follow the filters', () => {
  const { result } = withOptions({ defaultFilters: [todo] })
  act(() => result.current.actions.addFilterValue('labels', ['bug']))
  expect(idsOf(result.current.filteredData)).toEqual([1, 5, 11, 17])
  expect(Object.fromEntries(columnOf(result, 'status').getFacetedUniqueValues())).toEqual({
    done: 1,
    todo: 4,
  })
  expect(columnOf(result, 'status').getFacetedEmptyCount()).toBe(1)
  expect(columnOf(result, 'points').getFacetedMinMaxValues()).toEqual([-5, 1_000_000])
  expect([...columnOf(result, 'points').getFacetedNumbers()]).toEqual([0, -0.01, 21, 40])
  expect(result.current.has({ column: 'labels', value: 'bug' })).toBe(true)
})

test('the server strategy leaves rows alone, and takes options and counts as they arrive', () => {
  const { result, rerender } = withOptions({ strategy: 'server', defaultFilters: [todo] })
  expect(result.current.filteredData).toBe(rows)
  expect(columnOf(result, 'labels').getFacetedUniqueValues()).toBeUndefined()
  const options = { labels: [{ value: 'x', label: 'X' }] }
  rerender({
    strategy: 'server',
    options,
    faceted: {
      labels: new Map([
        ['x', 7],
        ['', 2],
      ]),
      points: [1, 9],
    },
  })
  expect(columnOf(result, 'labels').getOptions()).toEqual(options.labels)
  expect(columnOf(result, 'labels').getFacetedUniqueValues().get('x')).toBe(7)
  expect(columnOf(result, 'labels').getFacetedEmptyCount()).toBe(2)
  expect(columnOf(result, 'points').getFacetedMinMaxValues()).toEqual([1, 9])
})

test('options are inferred through transformOptionFn, and ordered by orderFn or label', () => {
  const data = [
    { owner: { id: 2, name: 'A' } },
    { owner: { id: 1, name: 'B' } },
    { owner: { id: 2, name: 'A' } },
    {},
  ]
  const owner = col
    .option()
    .id('owner')
    .transformOptionFn((user) => ({ value: `${user.id}`, label: user.name }))
  const { result, rerender } = withOptions({ data, columnsConfig: [owner.build()] })
  expect(result.current.columns[0].getOptions()).toEqual([
    { value: '2', label: 'A' },
    { value: '1', label: 'B' },
  ])
  rerender({ data, columnsConfig: [owner.orderFn((a, b) => a.id - b.id).build()] })
  expect(result.current.columns[0].getOptions().map((option) => option.value)).toEqual(['1', '2'])
})

test('equal but new props change no identity and call nothing', () => {
  const onFiltersChange = vi.fn()
  const { result, rerender } = run(() =>
    useDataTableFilters({
      data: [...rows],
      columnsConfig: [
        col
          .option()
          .id('status')
          .accessor((row) => row.status)
          .icon(<i />)
          .transformOptionFn((value) => ({ value, label: value, icon: <b /> }))
          .build(),
      ],
      filters: [{ ...todo }],
      onFiltersChange: (next) => onFiltersChange(next),
      options: { status: [{ value: 'todo', label: 'To do', icon: <i /> }] },
      faceted: { status: new Map([['todo', 1]]) },
    }),
  )
  const before = result.current
  rerender()
  expect(result.current).toBe(before)
  expect(onFiltersChange).not.toHaveBeenCalled()
})

test('an accessor whose closure changed is read again', () => {
  const { result, rerender } = run(
    (factor) =>
      useDataTableFilters({
        data: rows,
        columnsConfig: [
          col
            .number()
            .id('points')
            .accessor((row) => row.points * factor)
            .build(),
        ],
        defaultFilters: [where('points', 'is', 40)],
      }),
    1,
  )
  expect(idsOf(result.current.filteredData)).toEqual([17])
  rerender(5)
  expect(idsOf(result.current.filteredData)).toEqual([3, 13])
})

test('a condition whose column is gone stays in the state, as an issue', () => {
  const { result } = withOptions({ defaultFilters: [where('gone', 'is', 'x'), todo] })
  expect(result.current.issues).toMatchObject([{ code: 'unknown-column', path: [0] }])
  expect(idsOf(result.current.filteredData)).toEqual([1, 5, 11, 13, 17])
  act(() => result.current.actions.removeFilter('gone'))
  expect(result.current.issues).toEqual([])
})

test('filters wait for columns that arrive late', () => {
  const { result, rerender } = withOptions({
    columnsConfig: [],
    defaultFilters: [{ columnId: 'status', values: ['todo'] }],
  })
  rerender({})
  expect(result.current.filters).toEqual([todo])
  expect(result.current.issues).toEqual([])
})

describe('controlled', () => {
  function withParent(pass = (filters, set) => set(filters)) {
    return run(() => {
      const [filters, set] = useState([])
      return {
        ...useDataTableFilters({ ...base, filters, onFiltersChange: (next) => pass(next, set) }),
        set,
      }
    })
  }

  test('three actions in one handler all take effect', () => {
    const { result } = withParent()
    act(() => {
      result.current.actions.addFilterValue('status', ['todo'])
      result.current.actions.addFilterValue('status', ['done'])
      result.current.actions.setFilterValue('points', [8])
    })
    expect(result.current.filters).toEqual([
      where('status', 'is any of', 'todo', 'done'),
      where('points', 'is', 8),
    ])
  })

  test('a late echo loses no edit', () => {
    vi.useFakeTimers()
    const { result } = withParent((filters, set) => setTimeout(() => set(filters), 300))
    for (const value of ['todo', 'doing', 'done']) {
      act(() => result.current.actions.addFilterValue('status', [value]))
      act(() => vi.advanceTimersByTime(200))
    }
    act(() => vi.advanceTimersByTime(5000))
    expect(result.current.filters).toEqual([where('status', 'is any of', 'todo', 'doing', 'done')])
  })

  test('a parent that ignores an edit has refused it', () => {
    vi.useFakeTimers()
    const { result } = withParent(() => {})
    act(() => result.current.actions.add(todo))
    expect(result.current.filters).toEqual([])
    act(() => vi.advanceTimersByTime(2000))
    expect(result.current.actions.has({ column: 'status' })).toBe(false)
  })

  test('drafts outlast a state that drops them, until an outside change', () => {
    vi.useFakeTimers()
    const { result } = withParent((filters, set) =>
      set(parseFilters(toQuery(filters, columns), columns).filters),
    )
    act(() => result.current.actions.setMatch('any'))
    act(() => result.current.actions.add({ columnId: 'title' }))
    act(() => result.current.actions.add({ and: [] }))
    act(() => result.current.actions.add(todo))
    act(() => vi.advanceTimersByTime(5000))
    expect(result.current.filters).toEqual([
      { or: [where('title', 'contains'), { and: [] }, todo] },
    ])
    act(() => result.current.set([]))
    expect(result.current.filters).toEqual([])
  })

  test('filters without onFiltersChange names the fix', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    expect(() => withOptions({ data: {} })).toThrow('data must be an array')
    expect(() => withOptions({ filters: [] })).toThrow('Add onFiltersChange, or use defaultFilters')
  })
})

test('"today" moves on at midnight', () => {
  vi.useFakeTimers({ now: Date.parse('2026-03-10T20:28:30Z') })
  const { result } = withOptions({
    now: undefined,
    timeZone: 'Asia/Tehran',
    defaultFilters: [where('due', 'is', 'today')],
  })
  const before = result.current
  act(() => vi.advanceTimersByTime(60_000))
  expect(result.current).toBe(before)
  expect(idsOf(before.filteredData)).toEqual([1])
  act(() => vi.advanceTimersByTime(30_000))
  expect(idsOf(result.current.filteredData)).toEqual([3])
})

test.each([
  ['en-US', 0],
  ['de', 1],
  ['ar-EG', 6],
  ['zh_TW', 0],
  [undefined, 1],
])('the week starts as in %s', (locale, day) => {
  expect(withOptions({ locale, weekStartsOn: undefined }).result.current.context.weekStartsOn).toBe(
    day,
  )
})
