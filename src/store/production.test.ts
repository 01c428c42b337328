import { createFilterStore, parseFilters } from 'filterbar/core'
import { beforeEach, expect, test, vi } from 'vitest'
import cases from '../../test/conformance/matching.json'
import { columns, context, idsOf, rows, where } from '../../test/table'

// A production build of the hook leaves out some checks. It must not change any answer.
beforeEach(() => vi.stubEnv('NODE_ENV', 'production'))

const storeWith = (options) =>
  createFilterStore({ data: rows, columnsConfig: columns, ...context, ...options })

test('every conformance case selects the same rows', () => {
  expect(cases.length).toBeGreaterThan(100)
  for (const { filters, context: own, ids } of cases) {
    const { filteredData } = storeWith({ defaultFilters: filters, ...own }).getSnapshot()
    expect(idsOf(filteredData)).toEqual(ids)
  }
})

test('faults in the filters are still issues, and only parseFilters suggests a name', () => {
  const filters = [where('stauts', 'is', 'todo'), where('points', 'is', 'many')]
  const { issues } = storeWith({ defaultFilters: filters }).getSnapshot()
  expect(issues.map((issue) => issue.message)).toEqual([
    'Unknown column "stauts".',
    'Points: "many" is not a number.',
  ])
  expect(parseFilters(filters, columns).issues[0].params.suggestion).toBe('status')
})

test('a wrong name or zone, or an id used twice, still throws, and is named', () => {
  const { actions } = storeWith({})
  expect(() => actions.setFilterValue('stauts', ['x'])).toThrow('Unknown column "stauts"')
  expect(() => actions.setFilterOperator('status', 'iz')).toThrow('no operator "iz"')
  expect(() => storeWith({ timeZone: 'Mars/Base' })).toThrow('Mars/Base')
  expect(() => storeWith({ columnsConfig: [columns[0], columns[0]] })).toThrow('the id "title"')
})

test('criteria with a misspelt key pick no condition', () => {
  const defaultFilters = [where('status', 'is', 'todo'), where('points', 'is', 5)]
  const store = storeWith({ defaultFilters })
  const before = store.getSnapshot().filters
  store.actions.remove({ columnId: 'status' })
  expect(store.getSnapshot().filters).toBe(before)
  expect(store.getSnapshot().has({ columnId: 'status' })).toBe(false)
  store.actions.remove({ column: 'status' })
  expect(store.getSnapshot().filters).toEqual([before[1]])
})
