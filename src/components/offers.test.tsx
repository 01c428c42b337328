// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { DataTableFilter, FilterBuilder, useDataTableFilters } from 'filterbar'
import { afterEach, expect, test } from 'vitest'
import { columns, rows, where } from '../../test/table'
import '../../test/opened-layer'

afterEach(cleanup)

const defaultFilters = [where('status', 'is', 'todo'), where('points', 'is', 1)]
const optionNames = () =>
  [...document.querySelectorAll('[role=option]')].map((option) => option.textContent)

function Host({ View, ...options }) {
  const filter = useDataTableFilters({
    data: rows,
    columnsConfig: columns,
    defaultFilters,
    ...options,
  })
  return <View {...filter} />
}

test('a hidden column is not in the menu, and its condition still has a token', () => {
  const columnsConfig = columns.map((column) => ({ ...column, hidden: column.id === 'status' }))
  render(<Host View={DataTableFilter} columnsConfig={columnsConfig} />)
  fireEvent.click(screen.getByRole('button', { name: 'Filter' }))
  expect(optionNames()).toContain('Points')
  expect(optionNames()).not.toContain('Status')
  expect(document.querySelector('[data-filterbar=token]').textContent).toContain('Status')
})

test.each([
  [false, 2, ['Duplicate', 'Disable', 'Negate', 'Wrap in a group', 'Move down', 'Remove']],
  [true, 0, ['Move down', 'Remove']],
])('with flat %s, the builder offers what the state can hold', (flat, groupControls, commands) => {
  render(<Host View={FilterBuilder} flat={flat} />)
  const controls = '[data-filterbar=builder-add-group], [data-filterbar=modes]'
  expect(document.querySelectorAll(controls)).toHaveLength(groupControls)
  fireEvent.click(document.querySelector('[data-filterbar=builder-handle]'))
  expect(optionNames()).toEqual(commands)
})

test('where counts were capped, an option that has none shows no number, and the list says why', () => {
  const faceted = { status: { todo: 7, '': 0 }, '*': { capped: ['status'] } }
  render(<Host View={DataTableFilter} strategy="server" faceted={faceted} defaultFilters={[]} />)
  fireEvent.click(screen.getByRole('button', { name: 'Filter' }))
  fireEvent.click(screen.getByRole('option', { name: 'Status' }))
  expect(
    optionNames()
      .slice(0, 2)
      .map((name) => name.replace(/\s/g, '')),
  ).toEqual(['Todo7', 'InProgress'])
  expect(screen.getByText('Only the most common options are counted.')).toBeTruthy()
})
