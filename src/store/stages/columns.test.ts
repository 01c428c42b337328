import { columnsFromSchema, createFilterStore } from 'filterbar/core'
import { expect, test, vi } from 'vitest'
import { where } from '../../../test/table'

const COUNT = 200
const ids = Array.from({ length: COUNT }, (_, index) => `c${index}`)
const columnsConfig = columnsFromSchema(ids.map((id) => ({ id, type: 'number' })))
const defaultFilters = ids.map((id) => where(id, 'is not', 1))
const storeWith = (filters) =>
  createFilterStore({ data: [], columnsConfig, defaultFilters: filters })

test('an edit does not go through the conditions once for each column', () => {
  const { actions, getSnapshot } = storeWith(defaultFilters)
  getSnapshot()
  // Each look at a condition asks whether it names some other column.
  const looks = vi.spyOn(Array.prototype, 'some')
  actions.setFilterValue(ids.at(-1), [2])
  const { filters } = getSnapshot()
  const count = looks.mock.calls.length
  looks.mockRestore()
  expect(filters.at(-1).values).toEqual([2])
  expect(count).toBeLessThan(20 * COUNT)
})

const [A, B, C] = defaultFilters
const OTHER_A = where('c0', 'is not', 2)

test.each([
  ['an edit', [A, B], [OTHER_A, B], ['c0']],
  ['a new condition', [A], [A, B], ['c1']],
  ['two removals from one column', [A, B, OTHER_A, C], [B, C], ['c0']],
  ['a swap', [A, B], [B, A], ['c0', 'c1']],
  ['edits of two columns', [A, B], [OTHER_A], []],
])('%s keeps the columns whose counts it cannot change', (_, from, to, kept) => {
  const { actions, getSnapshot } = storeWith(from)
  const before = getSnapshot().columns
  actions.setFilters(to)
  const same = getSnapshot().columns.filter((column, place) => column === before[place])
  expect(same.map(({ id }) => id)).toEqual(kept)
})

test('options that are numbers are in the order of their size', () => {
  const data = [3, -5, 'n/a', 0, 1.5, -10, 1.25].map((level) => ({ level }))
  const columnsConfig = columnsFromSchema([{ id: 'level', type: 'option' }])
  const [level] = createFilterStore({ data, columnsConfig }).getSnapshot().columns
  expect(
    level
      .getOptions()
      .map(({ label }) => label)
      .join(' '),
  ).toBe('-10 -5 0 1.25 1.5 3 n/a')
})
