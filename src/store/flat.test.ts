import fc from 'fast-check'
import { createFilterStore, filterRows, parseFilters } from 'filterbar/core'
import { expect, test, vi } from 'vitest'
import { statesOf } from '../../test/arbitraries'
import { runs } from '../../test/runs'
import { columns, context, rows, where } from '../../test/table'

const flat = { data: rows, columnsConfig: columns, flat: true, ...context }
const todo = where('status', 'is', 'todo')
const over = where('points', 'is greater than', 1)
const under = where('points', 'is less than', 8)

test.each([
  ['status:todo points:>1 points:<8', [todo, over], 'Points can have only one condition here.'],
  ['status:todo (points:>1 OR title:a)', [todo], 'Groups, "or"'],
  ['status:todo OR points:>1', [], 'Groups, "or"'],
  ['status:todo -(points:>1 title:a)', [todo], 'Groups, "or"'],
  ['status:todo crash', [todo], 'Free-text search cannot be used here.'],
  [[todo, { ...over, disabled: true }], [todo], 'switched-off'],
])('a link that goes further gives an issue: %j', (link, kept, message) => {
  const { filters } = parseFilters(link, columns)
  const edited = createFilterStore(flat)
  edited.actions.setFilters(filters)
  for (const store of [
    createFilterStore({ ...flat, filters, onFiltersChange() {} }),
    createFilterStore({ ...flat, defaultFilters: filters }),
    edited,
  ]) {
    expect(store.getSnapshot()).toMatchObject({
      filters: kept,
      appliedFilters: kept,
      filteredData: filterRows(rows, kept, columns, context),
      issues: [{ code: 'unsupported', message: expect.stringContaining(message) }],
    })
  }
})

test('an "and" group is opened up, with no issue', () => {
  const store = createFilterStore({ ...flat, defaultFilters: [{ and: [todo, { and: [over] }] }] })
  expect(store.getSnapshot()).toMatchObject({ filters: [todo, over], issues: [] })
})

test('drafts, open ranges and faulty conditions stay with the editor, and are never handed out', () => {
  const onFiltersChange = vi.fn((filters) =>
    store.setOptions({ ...flat, filters, onFiltersChange }),
  )
  const store = createFilterStore({ ...flat, filters: [], onFiltersChange })
  store.actions.add({ columnId: 'title' })
  store.actions.add(where('points', 'is between', 5, null))
  const sent = [where('points', 'is greater than or equal to', 5)]
  expect(onFiltersChange.mock.calls).toEqual([[[]], [sent]])
  expect(store.getSnapshot()).toMatchObject({
    filters: sent,
    editedFilters: [{ columnId: 'title', values: [] }, { values: [5, null] }],
  })
  const faulty = createFilterStore({ ...flat, defaultFilters: [where('points', 'is', 'x'), todo] })
  expect(faulty.getSnapshot()).toMatchObject({
    filters: [todo],
    issues: [{ code: 'invalid-value' }],
  })
})

test.each([
  [where('points', 'is between', 5, 2), [2, 5]],
  [where('points', 'is not between', 5, -2), [-2, 5]],
  [where('points', 'is not between', 5, null), [5, null]],
  [where('points', 'is any of', 5, 2), [5, 2]],
  [
    where('points', 'is between', '9007199254740995', '9007199254740993'),
    ['9007199254740993', '9007199254740995'],
  ],
  [where('due', 'is between', '2026-03-09', '2026-02'), ['2026-02', '2026-03-09']],
  [where('due', 'is between', 'today', 'today-7d'), ['today-7d', 'today']],
  [where('due', 'is between', '2026-03-09', '2026-03'), ['2026-03-09', '2026-03']],
  [where('opens', 'is between', '22:00', '06:00'), ['22:00', '06:00']],
])('%j is handed out with %j, and stays as it was typed in the editor', (typed, values) => {
  const onFiltersChange = vi.fn((filters) =>
    store.setOptions({ ...flat, filters, onFiltersChange }),
  )
  const store = createFilterStore({ ...flat, filters: [], onFiltersChange })
  store.actions.add(typed)
  const filters = [{ ...typed, values }]
  expect(onFiltersChange.mock.calls).toEqual([[filters]])
  expect(store.getSnapshot()).toMatchObject({
    filters,
    appliedFilters: filters,
    editedFilters: [typed],
    filteredData: filterRows(rows, [typed], columns, context),
  })
  const linked = createFilterStore({ ...flat, filters: [typed], onFiltersChange() {} })
  expect(linked.getSnapshot().filters).toEqual(filters)
})

test('a faulty condition keeps its issue, though the parent never sees it', () => {
  const onFiltersChange = (filters) => store.setOptions({ ...flat, filters, onFiltersChange })
  const store = createFilterStore({ ...flat, filters: [over], onFiltersChange })
  store.actions.setFilters([todo, where('points', 'is', 'x')])
  expect(store.getSnapshot()).toMatchObject({
    filters: [todo],
    issues: [{ code: 'invalid-value' }],
  })
})

test('add replaces the column’s condition, and an action that goes further throws', () => {
  const { actions, getSnapshot } = createFilterStore({ ...flat, defaultFilters: [over, todo] })
  actions.add(under)
  expect(getSnapshot().filters).toEqual([under, todo])
  for (const edit of [
    () => actions.setMatch('any'),
    () => actions.add({ or: [over, where('title', 'contains', 'a')] }),
    () => actions.update([0], { disabled: true }),
    () => actions.setFilterValue('*', ['a']),
  ])
    expect(edit).toThrow('cannot be used here')
  expect(getSnapshot()).toMatchObject({ filters: [under, todo], issues: [] })
})

test('switching it on later applies it to the filters that are there', () => {
  const store = createFilterStore({ ...flat, flat: false, defaultFilters: [over, under] })
  store.setOptions(flat)
  expect(store.getSnapshot()).toMatchObject({ filters: [over], issues: [{ code: 'unsupported' }] })
})

test('any filters come out as a plain list, with their rows or with an issue', () => {
  fc.assert(
    fc.property(statesOf(columns), (defaultFilters) => {
      const { filters, filteredData, issues } = createFilterStore({
        ...flat,
        defaultFilters,
      }).getSnapshot()
      const ids = filters.map(({ columnId }) => columnId)
      expect(ids).toEqual([...new Set(ids)].filter((id) => id && id !== '*'))
      for (const node of filters)
        expect(Object.keys(node)).toEqual(['columnId', 'type', 'operator', 'values'])
      expect(filteredData).toEqual(filterRows(rows, filters, columns, context))
      if (!issues.some(({ code }) => code === 'unsupported'))
        expect(filteredData).toEqual(filterRows(rows, defaultFilters, columns, context))
    }),
    runs(300),
  )
})
