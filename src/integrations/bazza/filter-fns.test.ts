import fc from 'fast-check'
import {
  bazzaOperators,
  dateFilterFn,
  multiOptionFilterFn,
  numberFilterFn,
  optionFilterFn,
  textFilterFn,
} from 'filterbar/bazza'
import { createColumnConfigHelper, createFilterStore, filterRows } from 'filterbar/core'
import { expect, test, vi } from 'vitest'
import { statesOf } from '../../../test/arbitraries'
import { runs } from '../../../test/runs'
import { columns, context, rows, where } from '../../../test/table'

const fns = {
  text: textFilterFn,
  number: numberFilterFn,
  date: dateFilterFn,
  dateTime: dateFilterFn,
  option: optionFilterFn,
  multiOption: multiOptionFilterFn,
}

test('a back end that ANDs the five functions gives the hook’s rows for whatever flat sends', () => {
  const known = columns.filter(({ type }) => fns[type])
  fc.assert(
    fc.property(statesOf(known), (defaultFilters) => {
      const options = { data: rows, columnsConfig: known, defaultFilters, flat: true, ...context }
      const { filters, filteredData } = createFilterStore(options).getSnapshot()
      const sent = JSON.parse(JSON.stringify(filters))
      const passes = (row) =>
        sent.every((filter) => fns[filter.type](row[filter.columnId], filter, context))
      expect(rows.filter(passes)).toEqual(filteredData)
    }),
    runs(300),
  )
})

test('bazza/ui’s own state is read: a Date or an instant is its day, and no value is no condition', () => {
  const noon = new Date(2026, 2, 10, 12)
  for (const day of [new Date(2026, 2, 10), new Date(2026, 2, 10).toISOString()]) {
    const on = (operator) =>
      dateFilterFn(noon, { columnId: 'due', type: 'date', operator, values: [day] })
    expect(['is', 'is before', 'is on or before'].map(on)).toEqual([true, false, true])
  }
  expect(textFilterFn('Café', where('title', 'contains'))).toBe(true)
  expect(textFilterFn('Café', where('title', 'contains', 'CAFE'))).toBe(true)
})

test('a condition that is changed in place, or a new day, gives a new answer', () => {
  const filter = where('points', 'is', 1)
  expect(numberFilterFn(1, filter)).toBe(true)
  filter.values[0] = 2
  expect(numberFilterFn(1, filter)).toBe(false)

  const today = where('due', 'is', 'today')
  const now = vi.spyOn(Date, 'now').mockReturnValue(Date.UTC(2026, 2, 10, 23, 59))
  expect(dateFilterFn('2026-03-10', today, { timeZone: 'UTC' })).toBe(true)
  now.mockReturnValue(Date.UTC(2026, 2, 11))
  expect(dateFilterFn('2026-03-10', today, { timeZone: 'UTC' })).toBe(false)
})

test('what is no valid condition throws', () => {
  expect(() => textFilterFn('a', { or: [] })).toThrow('flat: true')
  expect(() => textFilterFn('a', where('*', 'contains', 'a'))).toThrow('flat: true')
  for (let call = 0, filter = where('points', 'is', 'x'); call < 2; call++)
    expect(() => numberFilterFn(1, filter)).toThrow('"x" is not a number')
})

test.each(Object.entries(bazzaOperators))(
  'a %s column allows bazzaOperators, and then no other',
  (type, names) => {
    const column = createColumnConfigHelper()[type]().id('a').operators(names).build()
    const under = (operator) => () => filterRows([], [{ columnId: 'a', operator }], [column])
    for (const name of names) expect(under(name)).not.toThrow()
    expect(under('is empty')).toThrow('has no operator')
  },
)
