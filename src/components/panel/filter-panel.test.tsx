// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createFilterStore, FilterPanel, parseFilters, toQuery } from 'filterbar'
import { afterEach, expect, test } from 'vitest'
import { columns, context, rows, where } from '../../../test/table'

afterEach(cleanup)

const press = (name, role = 'button') => fireEvent.click(screen.getByRole(role, { name }))

/** A panel with one section. Gives a function for the query in force. */
function showSection(id, query, options?) {
  const store = createFilterStore({
    data: rows,
    columnsConfig: columns,
    defaultFilters: parseFilters(query, columns).filters,
    ...context,
    ...options,
  })
  render(<FilterPanel actions={store.actions} columns={[{ id }]} />)
  return () => toQuery(store.getSnapshot().editedFilters, columns)
}

test('whatever has no section shows as a token', () => {
  showSection('status', 'status:todo -status:done (title:a OR points:1) due:today', {
    lockedFilters: [where('urgent', 'is', true)],
  })
  const tokens = [...document.querySelectorAll('[data-filterbar=token]')]
  expect(tokens.map((token) => token.getAttribute('aria-label'))).toEqual([
    'Locked: Urgent is Yes',
    'Status is not Done',
    'Title contains “a” or Points is 1',
    'Due is today',
  ])
})

test('a section holds an operator with no value to itself, and follows its condition as others go', () => {
  const query = showSection('status', 'title:a')
  fireEvent.change(screen.getByRole('combobox'), { target: { value: 'is not' } })
  expect(query()).toBe('title:a')
  press(/^Done/, 'checkbox')
  press(/^Remove filter: Title/)
  press(/^To do/, 'checkbox')
  expect(query()).toBe('-status:done,todo')
  press(/^Done/, 'checkbox')
  press(/^To do/, 'checkbox')
  expect(query()).toBe('')
  expect(screen.getByRole('combobox').value).toBe('is not')
})

test('a section shows a value from a link that the column does not list', () => {
  showSection('status', 'status:gone')
  expect(screen.getByRole('checkbox', { name: /^gone/ }).checked).toBe(true)
})

test('a section that is emptied does not go over to its column’s second condition', () => {
  const query = showSection('status', 'status:todo -status:done')
  press(/^To do/, 'checkbox')
  press(/^In Progress/, 'checkbox')
  expect(query()).toBe('status:doing -status:done')
})

test('Clear clears also where the first operator takes no value', () => {
  const columnsConfig = [{ ...columns[0], operators: ['is empty', 'contains'] }]
  const query = showSection('title', 'title:a', { columnsConfig })
  press('Clear Title')
  expect([query(), screen.getByRole('combobox').value]).toEqual(['', 'contains'])
})

test.each([
  ['-due:2026-03-05..2026-03-08', '-due:2026-03-04..2026-03-08'],
  ['due:>=2026-03-05', 'due:>=2026-03-04'],
  ['due:>2026-03-04', 'due:>=2026-03-04'],
])('a timeline’s first thumb moves only the start of %s', (before, after) => {
  const data = [{ due: '2026-03-01' }, { due: '2026-03-12' }]
  const query = showSection('due', before, { data })
  fireEvent.keyDown(screen.getByRole('slider', { name: 'From' }), { key: 'ArrowLeft' })
  expect(query()).toBe(after)
})

test.each([[[]], [[{ due: null }]]])('with no date in %j, a section has a calendar', (data) => {
  showSection('due', '', { data })
  expect(document.querySelector('[data-timeline]')).toBeNull()
  expect(document.querySelector('[data-filterbar=calendar]')).not.toBeNull()
})
