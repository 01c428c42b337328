// @vitest-environment happy-dom
// biome-ignore-all lint/correctness/noComponentHookFactories: each test builds its own app, once
import { act, cleanup, fireEvent, render, renderHook, screen } from '@testing-library/react'
import {
  createColumnConfigHelper,
  DataTableFilter,
  defineOperator,
  useDataTableFilters,
  useSavedViews,
} from 'filterbar'
import { StrictMode, useState } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { columns, context, idsOf, rows, where } from '../../test/table'
import '../../test/opened-layer'

afterEach(() => {
  cleanup()
  vi.useRealTimers()
})

const col = createColumnConfigHelper()
const todo = where('status', 'is', 'todo')
const withOptions = (base) =>
  renderHook(
    (options) => useDataTableFilters({ columnsConfig: columns, ...context, ...base, ...options }),
    {
      wrapper: StrictMode,
    },
  )
const columnOf = (result, id) => result.current.columns.find((column) => column.id === id)
const isTodo = (row) => row.status === 'todo'

describe('rows that were changed in place', () => {
  test.each([
    ['sorted', (data) => data.sort((a, b) => b.id - a.id)],
    ['added to', (data) => data.push({ id: 99, status: 'todo' })],
    ['spliced', (data) => data.splice(0, 6)],
    ['edited', (data) => Object.assign(data[1], { status: 'todo' })],
  ])('and %s are read again from a new array', (_, change) => {
    const data = structuredClone(rows)
    const { result, rerender } = withOptions({ data, defaultFilters: [todo] })
    columnOf(result, 'status').getFacetedUniqueValues()
    change(data)
    rerender({ data: [...data] })
    expect(result.current.filteredData).toEqual(data.filter(isTodo))
    expect(columnOf(result, 'status').getFacetedUniqueValues().get('todo')).toBe(
      data.filter(isTodo).length,
    )
  })

  test('give filteredData a new identity, though it was the array that changed', () => {
    const data = [...rows]
    const { result, rerender } = withOptions({ data })
    const before = result.current.filteredData
    data.push({ id: 99 })
    rerender({ data: [...data] })
    expect(result.current.filteredData).not.toBe(before)
    expect(result.current.filteredData).toEqual(data)
  })

  test.each([[[]], [[where('title', 'is not empty')]]])(
    'by sorting filteredData under %j',
    (defaultFilters) => {
      const data = [...rows]
      const { result } = withOptions({ data, defaultFilters })
      columnOf(result, 'status').getFacetedUniqueValues()
      result.current.filteredData.sort((a, b) => b.id - a.id)
      act(() => result.current.actions.setFilters([todo]))
      expect(result.current.filteredData).toEqual(data.filter(isTodo))
    },
  )

  test.each([
    ['a list', 'labels', (row) => row.labels.push('new'), where('labels', 'include', 'new')],
    ['a number', 'points', (row) => Object.assign(row, { points: 77 }), where('points', 'is', 77)],
    ['text', 'title', (row) => Object.assign(row, { title: 'Zed' }), where('title', 'is', 'zed')],
    [
      'a range',
      'span',
      (row) => Object.assign(row, { span: [777, 778] }),
      where('span', 'is between', 777, 778),
    ],
  ])('in %s, which only a count had read', (_, __, change, condition) => {
    const data = structuredClone(rows)
    const { result, rerender } = withOptions({ data })
    expect(result.current.count([condition])).toBe(0)
    change(data[0])
    rerender({ data: [...data] })
    expect(result.current.count([condition])).toBe(1)
  })

  test('in the label of an option, or to a cell that cannot be read', () => {
    const data = [{ owner: { value: '1', label: 'Ada' }, points: null }]
    const columnsConfig = [col.option().id('owner').build(), col.number().id('points').build()]
    const { result, rerender } = withOptions({
      data,
      columnsConfig,
      defaultFilters: [where('points', 'is empty')],
    })
    result.current.columns[0].getOptions()
    data[0].owner.label = 'Ada L.'
    rerender({ data: [...data] })
    expect(result.current.columns[0].getOptions()).toEqual([{ value: '1', label: 'Ada L.' }])
    data[0].points = 'many'
    rerender({ data: [...data] })
    expect(result.current.issues).toMatchObject([{ code: 'unreadable-cell' }])
  })

  test('in a field that only a custom operator looks at', () => {
    const below = defineOperator({
      name: 'is below',
      value: 'number',
      test:
        ([limit]) =>
        (_, row) =>
          row.cost < limit,
    })
    const data = [
      { id: 1, points: 1, cost: 1 },
      { id: 2, points: 1, cost: 9 },
    ]
    const columnsConfig = [col.number().id('points').extraOperators([below]).build()]
    const { result, rerender } = withOptions({
      data,
      columnsConfig,
      defaultFilters: [where('points', 'is below', 5)],
    })
    const countBelow3 = () => result.current.count([where('points', 'is below', 3)])
    const before = result.current
    expect(countBelow3()).toBe(1)
    data[0].cost = 4
    rerender({ data: [...data] })
    expect(result.current).toBe(before)
    expect(countBelow3()).toBe(0)
    data[1].cost = 2
    rerender({ data: [...data] })
    expect(idsOf(result.current.filteredData)).toEqual([1, 2])
  })
})

test.each([[[]], [[todo, where('labels', 'is not empty'), where('*', 'contains', 'a')]]])(
  'equal rows in a new array change no identity, once every column is read: %j',
  (defaultFilters) => {
    const { result, rerender } = withOptions({ data: rows, defaultFilters })
    for (const column of result.current.columns)
      [column.getFacetedEmptyCount(), column.getOptions()]
    const before = result.current
    rerender({ data: [...rows] })
    expect(result.current).toBe(before)
  },
)

test('a change of zone reads the dates again', () => {
  const data = [{ id: 1, due: '2026-03-10' }]
  const { result, rerender } = withOptions({
    data,
    timeZone: 'UTC',
    defaultFilters: [where('due', 'is', '2026-03-10')],
  })
  rerender({ timeZone: 'America/Los_Angeles' })
  expect(idsOf(result.current.filteredData)).toEqual([1])
})

test('a row that arrives now is in the last hour', () => {
  vi.useFakeTimers({ now: Date.parse('2026-03-10T10:00:00Z') })
  const { result, rerender } = withOptions({
    data: [],
    now: undefined,
    defaultFilters: [where('created', 'is in the last', '1h')],
  })
  vi.advanceTimersByTime(5000)
  rerender({ data: [{ id: 1, created: Date.now() }] })
  expect(idsOf(result.current.filteredData)).toEqual([1])
})

test('so is one that is stamped in place', () => {
  vi.useFakeTimers({ now: Date.parse('2026-03-10T10:00:00Z') })
  const data = [{ id: 1, created: 0 }]
  const { result, rerender } = withOptions({
    data,
    now: undefined,
    defaultFilters: [where('created', 'is in the last', '1h')],
  })
  vi.advanceTimersByTime(5000)
  data[0].created = Date.now()
  rerender({ data: [...data] })
  expect(idsOf(result.current.filteredData)).toEqual([1])
})

describe('columns built during render', () => {
  /** Rows that count how often each of their cells is read. */
  function countingRows() {
    const reads = { status: 0, points: 0 }
    const get = (row, key) => {
      if (key in reads) reads[key]++
      return row[key]
    }
    return { reads, data: rows.map((row) => new Proxy(row, { get })) }
  }
  const defaultFilters = [todo, where('points', 'is greater than', 5)]

  test('with an inline loader, editor, icon or value read no cell again', () => {
    const { reads, data } = countingRows()
    const { result, rerender } = renderHook(() =>
      useDataTableFilters({
        data,
        defaultFilters,
        columnsConfig: [
          col
            .option()
            .id('status')
            .loadOptions(async () => ({ options: [] }))
            .icon(() => null)
            .build(),
          col
            .number()
            .id('points')
            .editor(() => null)
            .renderValue(() => null)
            .build(),
          col.text().id('title').build(),
        ],
      }),
    )
    const [before, readsBefore] = [result.current, { ...reads }]
    rerender()
    expect(reads).toEqual(readsBefore)
    expect(result.current.filteredData).toBe(before.filteredData)
    expect(result.current.columns[2]).toBe(before.columns[2])
    expect(result.current.columns[0].loadOptions).not.toBe(before.columns[0].loadOptions)
  })

  test('with a changed accessor read only that column again', () => {
    const { reads, data } = countingRows()
    const columnsFor = (factor) => [
      col.option().id('status').build(),
      col
        .number()
        .id('points')
        .accessor((row) => row.points * factor)
        .build(),
    ]
    const { result, rerender } = withOptions({ data, defaultFilters, columnsConfig: columnsFor(1) })
    const statusReads = reads.status
    rerender({ columnsConfig: columnsFor(-1000) })
    expect([idsOf(result.current.filteredData), reads.status]).toEqual([[5], statusReads])
  })

  test('are compared once, and not again for each edit', () => {
    const { reads, data } = countingRows()
    const build = () => [
      col
        .number()
        .id('points')
        .accessor((row) => row.points)
        .build(),
    ]
    const { result, rerender } = withOptions({
      data,
      columnsConfig: build(),
      defaultFilters: [defaultFilters[1]],
    })
    rerender({ columnsConfig: build() })
    const before = reads.points
    act(() => result.current.actions.setFilterValue('points', [1]))
    expect(reads.points).toBe(before)
  })

  test('with an inline editor keep its focus and state, and give it new props', () => {
    function Host() {
      const [edits, setEdits] = useState(0)
      const title = col
        .text()
        .id('title')
        .editor(function Editor({ onChange }) {
          // biome-ignore lint/correctness/useHookAtTopLevel: an inline component is the case under test
          const [text, setText] = useState('')
          const type = ({ target }) => [setText(target.value), onChange([target.value])]
          return <input aria-label={`${edits} edits`} value={text} onChange={type} />
        })
      const filter = useDataTableFilters({
        data: rows,
        columnsConfig: [title.build()],
        defaultFilters: [where('title', 'contains', 'a')],
        onFiltersChange: () => setEdits(edits + 1),
      })
      return <DataTableFilter {...filter} />
    }
    render(<Host />)
    fireEvent.click(screen.getByRole('button', { name: /change the value/ }))
    const input = screen.getByRole('textbox')
    input.focus()
    fireEvent.change(input, { target: { value: 'dark' } })
    expect(document.activeElement).toBe(input)
    expect([input.value, input.getAttribute('aria-label')]).toEqual(['dark', '1 edits'])
  })
})

describe('options that differ on every render cause no loop', () => {
  let time = Date.parse('2026-03-10T10:00Z')
  const laterDate = () => new Date(time++)
  const onFiltersChange = vi.fn()

  test.each([
    ['a Date in filters', () => ({ filters: [where('due', 'is', laterDate())], onFiltersChange })],
    [
      'a moment in filters',
      () => ({ filters: [where('created', 'is before', laterDate())], onFiltersChange }),
    ],
    ['a moment in a lock', () => ({ lockedFilters: [where('created', 'is before', laterDate())] })],
    ['now', () => ({ now: laterDate() })],
    ['copied rows', () => ({ data: rows.map((row) => ({ ...row })) })],
    ['an icon', () => ({ columnsConfig: [{ ...columns[0], icon: () => null }] })],
  ])('%s', (_, optionsOf) => {
    let renders = 0
    function Host() {
      renders++
      const filter = useDataTableFilters({ data: rows, columnsConfig: columns, ...optionsOf() })
      useSavedViews(filter.actions, { storage: { load: () => new Promise(() => {}) } })
      return <DataTableFilter {...filter} />
    }
    render(<Host />).rerender(<Host />)
    expect(renders).toBe(2)
    expect(onFiltersChange).not.toHaveBeenCalled()
  })

  test('and a Date that is the same day is no change at all', () => {
    const { result, rerender } = renderHook(() =>
      useDataTableFilters({
        data: rows,
        columnsConfig: columns,
        filters: [where('due', 'is', laterDate())],
        onFiltersChange,
      }),
    )
    const before = result.current
    rerender()
    expect(result.current).toBe(before)
  })
})

test('a node of no known shape is an issue, however it is given', () => {
  const filters = [{ status: 'todo' }, todo]
  const expected = { filters: [todo], issues: [{ reason: 'notFilter', path: [0] }] }
  expect(withOptions({ filters, onFiltersChange() {} }).result.current).toMatchObject(expected)
  const { result } = withOptions({ defaultFilters: filters })
  expect(result.current).toMatchObject(expected)
  act(() => result.current.actions.removeAllFilters())
  expect(result.current.issues).toEqual([])
  act(() => result.current.actions.setFilters(filters))
  expect(result.current).toMatchObject(expected)
})
