// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import {
  createColumnConfigHelper,
  createFilterStore,
  DataTableFilter,
  filterRows,
  parseFilters,
} from 'filterbar'
import { afterEach, expect, test } from 'vitest'
import { columns, context, rows, where } from '../../../test/table'
import '../../../test/opened-layer'

afterEach(cleanup)

test.each(['last', 'next'])('"is not in the %s" gives all the other rows', (direction) => {
  const matching = (operator) => filterRows(rows, [where('due', operator, '7d')], columns, context)
  const inside = matching(`is in the ${direction}`)
  expect(inside).not.toEqual([])
  expect(matching(`is not in the ${direction}`)).toEqual(
    rows.filter((row) => !inside.includes(row)),
  )
})

test.each([
  'due:not_in_last(7d)',
  '-due:in_last(7d)',
  '-due:"last 7 days"',
  'due:"not in the last 7 days"',
])('%s is read as it', (text) => {
  expect(parseFilters(text, columns, { typed: true, locale: 'en-US' })).toEqual({
    filters: [where('due', 'is not in the last', '7d')],
    issues: [],
  })
})

test('a negated link opens on a column that allows only the positive operator', () => {
  const due = createColumnConfigHelper().date().id('due').operators(['is in the last']).build()
  expect(parseFilters('-due:in_last(7d)', [due])).toEqual({
    filters: [{ not: where('due', 'is in the last', '7d') }],
    issues: [],
  })
})

test.each([
  ['a preset', () => fireEvent.click(screen.getByRole('button', { name: 'Last 7 days' }))],
  [
    'typed words',
    () => {
      const field = screen.getByRole('textbox', { name: 'Date' })
      fireEvent.change(field, { target: { value: 'past 7 days' } })
      fireEvent.keyDown(field, { key: 'Enter' })
    },
  ],
])('under "is not", %s for a window keeps the "not"', (_, choose) => {
  const defaultFilters = [where('due', 'is not', 'today')]
  const store = createFilterStore({
    data: rows,
    columnsConfig: columns,
    defaultFilters,
    ...context,
  })
  render(<DataTableFilter actions={store.actions} />)
  fireEvent.click(screen.getByRole('button', { name: /change the value/ }))
  choose()
  expect(store.getSnapshot().filters).toEqual([where('due', 'is not in the last', '7d')])
})
