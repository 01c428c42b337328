// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createFilterStore, DataTableFilter, FilterBuilder, parseFilters, toQuery } from 'filterbar'
import { afterEach, expect, test } from 'vitest'
import { columns, context, rows, where } from '../../test/table'
import '../../test/opened-layer'

afterEach(cleanup)

function show(Component, filters, props?, columnsConfig = columns) {
  const defaultFilters =
    typeof filters === 'string' ? parseFilters(filters, columns).filters : filters
  const store = createFilterStore({ data: rows, columnsConfig, defaultFilters, ...context })
  render(<Component actions={store.actions} {...props} />)
  return () => toQuery(store.getSnapshot().filters, columnsConfig)
}

const press = (name) => fireEvent.click(screen.getAllByRole('button', { name })[0])

function tickInMenu(label) {
  fireEvent.change(screen.getByRole('combobox'), { target: { value: label } })
  fireEvent.click(document.querySelector('[data-filterbar=checkbox]'))
}

test('ticks in the menu join one condition, also after an untick has removed another', () => {
  const query = show(DataTableFilter, 'labels:bug -status:done')
  press('Filter')
  for (const label of ['bug', 'To do', 'In Progress']) tickInMenu(label)
  expect(query()).toBe('-status:done status:todo,doing')
})

test('an untick in a group’s menu leaves the group for the next tick', () => {
  const query = show(FilterBuilder, [
    { or: [] },
    { or: [where('points', 'is', 1), where('points', 'is', 5)] },
  ])
  press('Add condition')
  for (const label of ['To do', 'To do', 'In Progress']) tickInMenu(label)
  expect(query()).toBe('status:doing (points:1 OR points:5)')
})

test('"match any" leaves the search field’s words out of the alternatives', () => {
  const query = show(DataTableFilter, 'status:todo points:>3 dark', { search: true })
  press('Match all')
  expect([query(), screen.getByRole('searchbox').value]).toEqual([
    '(status:todo OR points:>3) dark',
    'dark',
  ])
})

test('there is no search field where no column can be searched', () => {
  show(
    DataTableFilter,
    '',
    { search: true },
    columns.filter(({ type }) => type === 'number'),
  )
  expect(screen.queryByRole('searchbox')).toBeNull()
})

test('"or empty" does not move to a column that cannot say it', () => {
  const status = columns.find(({ id }) => id === 'status')
  const other = { ...status, id: 'was', displayName: 'Was', operators: ['is', 'is any of'] }
  const either = { or: [where('status', 'is', 'todo'), where('status', 'is empty')] }
  show(DataTableFilter, [either], {}, [status, other])
  press('Status, change the column')
  fireEvent.click(screen.getByRole('option', { name: 'Was' }))
  expect(document.querySelector('[data-unfinished]').dataset.column).toBe('was')
})

test.each([
  ['я', ''],
  [';', 'status:todo'],
])('Ctrl with %s on the key where QWERTY has Z leaves %j', (key, left) => {
  const query = show(DataTableFilter, '')
  press('Filter')
  tickInMenu('To do')
  fireEvent.keyDown(screen.getByRole('button', { name: 'Clear' }), {
    key,
    code: 'KeyZ',
    ctrlKey: true,
  })
  expect(query()).toBe(left)
})
