// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createFilterStore, DataTableFilter, parseFilters, toQuery } from 'filterbar'
import { afterEach, expect, test } from 'vitest'
import { columns, context, rows } from '../../../test/table'
import '../../../test/opened-layer'

afterEach(cleanup)

async function openMenu(query) {
  const defaultFilters = parseFilters(query, columns).filters
  const store = createFilterStore({
    data: rows,
    columnsConfig: columns,
    defaultFilters,
    variables: { me: 'done' },
    ...context,
  })
  render(<DataTableFilter actions={store.actions} />)
  fireEvent.click(screen.getByRole('button', { name: 'Filter' }))
  const field = await screen.findByRole('combobox')
  return {
    field,
    enter(target = field) {
      fireEvent.keyDown(target, { key: 'Enter' })
      fireEvent.keyDown(document.body, { key: 'Shift' })
      return toQuery(store.getSnapshot().filters, columns)
    },
  }
}

test.each([
  ['', 'points is greater than 10,000', 'points:>10000'],
  ['status:todo points:1', 'status is done', 'status:done points:1'],
  ['status:done', 'not done', '-status:done'],
  ['-status:todo', 'not done', '-status:todo -status:done'],
  ['status:todo OR points:1', 'status is done', 'status:todo OR points:1 OR status:done'],
  ['status:todo', 'todo', 'status:todo'],
  ['status:todo', 'done', 'status:todo,done'],
  ['points:>5', 'points < 10', 'points:>5 points:<10'],
  ['points:>5', 'points < 3', 'points:<3'],
  ['points:>5', 'points > 1', 'points:>1'],
  ['due:month-1', 'due last 7 days', 'due:in_last(7d)'],
  ['due:month-1', 'due falls on Monday', 'due:month-1 due:on_weekday(1)'],
  ['labels:bug', 'labels:ui', 'labels:bug labels:ui'],
  ['labels:empty()', 'labels:ui', 'labels:ui'],
])('beside "%s", typing "%s" gives %s', async (before, text, after) => {
  const { field, enter } = await openMenu(before)
  fireEvent.change(field, { target: { value: text } })
  expect(enter()).toBe(after)
})

test('pasted cells are options', async () => {
  const { field, enter } = await openMenu('')
  fireEvent.paste(field, { clipboardData: { getData: () => 'To do\r\nDone\r\n' } })
  expect(enter()).toBe('status:todo,done')
})

test('`@me` stays a variable beside other options, and has a row that unticks it', async () => {
  const { field, enter } = await openMenu('')
  fireEvent.change(field, { target: { value: 'status:@me' } })
  expect(enter()).toBe('status:is($(me))')
  fireEvent.click(screen.getByRole('button', { name: 'Me, change the value of Status' }))
  const search = await screen.findByRole('combobox')
  for (const [value, query] of [
    ['To do', 'status:is_any_of($(me),todo)'],
    ['Me', 'status:todo'],
    ['Me', 'status:is_any_of(todo,$(me))'],
    ['To do', 'status:is($(me))'],
  ]) {
    fireEvent.change(search, { target: { value } })
    expect(enter(search)).toBe(query)
  }
})
