// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createFilterStore, DataTableFilter, FilterSearch, toQuery } from 'filterbar'
import { afterEach, expect, test } from 'vitest'
import { columns, context, rows, where } from '../../../test/table'
import '../../../test/opened-layer'

afterEach(cleanup)

/** A bar whose every action is wrapped, and notes its name and its column. */
function setUp(defaultFilters, Component = DataTableFilter, overrides = {}) {
  const store = createFilterStore({
    data: rows,
    columnsConfig: columns,
    defaultFilters,
    ...context,
  })
  const calls = []
  const tracked = Object.entries(store.actions).map(([name, action]) => [
    name,
    (...given) => {
      const [first] = given
      calls.push(Array.isArray(first) || !first ? name : `${name} ${first.id ?? first}`)
      return action(...given)
    },
  ])
  render(<Component actions={{ ...store.actions, ...Object.fromEntries(tracked), ...overrides }} />)
  return () => [calls, toQuery(store.getSnapshot().filters, columns)]
}

const click = (role, name) => fireEvent.click(screen.getByRole(role, { name }))
const todo = where('status', 'is', 'todo')
const big = where('points', 'is greater than', 5)

function type(input, value) {
  fireEvent.change(input, { target: { value } })
  fireEvent.keyDown(input, { key: 'Enter' })
}

test('Clear and a token’s button call the wrappers', () => {
  const seen = setUp([todo, big])
  click('button', /^Remove filter: Status/)
  expect(seen()).toEqual([['removeFilter status'], 'points:>5'])
  click('button', 'Clear')
  expect(seen()).toEqual([['removeFilter status', 'removeAllFilters'], ''])
})

test('so do the editors', () => {
  const seen = setUp([todo, big])
  click('button', /change the value of Status/)
  click('option', /^Done/)
  click('option', /^To do/)
  fireEvent.keyDown(document.activeElement, { key: 'Escape' })
  click('button', /change the operator of Points/)
  click('option', 'is less than')
  click('button', /change the value of Points/)
  type(screen.getByRole('textbox'), '7')
  expect(seen()).toEqual([
    [
      'addFilterValue status',
      'removeFilterValue status',
      'setFilterOperator points',
      'setFilterValue points',
    ],
    'status:done points:<7',
  ])
})

test('an edit that no column action can say calls setFilters, and keeps what was typed', () => {
  const seen = setUp([], FilterSearch)
  type(screen.getByRole('combobox'), 'status:TODO  points:>5')
  expect(seen()).toEqual([['setFilters'], 'status:todo points:>5'])
  expect(screen.getByRole('combobox').value).toBe('status:TODO  points:>5')
})

test('a column’s second condition is not mistaken for its first', () => {
  const seen = setUp([big, where('points', 'is less than', 9)])
  click('button', /^Remove filter: Points is less/)
  expect(seen()).toEqual([['setFilters'], 'points:>5'])
})

test('a wrapper may refuse', () => {
  const seen = setUp([todo], DataTableFilter, { removeFilter() {} })
  click('button', /^Remove filter/)
  expect(seen()).toEqual([[], 'status:todo'])
})
