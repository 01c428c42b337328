// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import {
  CellFilter,
  ColumnFilter,
  createCellReader,
  createFilterStore,
  Filter,
  FilterNoResults,
  FilterPanel,
  parseFilters,
  toQuery,
} from 'filterbar'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'
import { columns, context, idsOf, rows, where } from '../../../test/table'

afterEach(cleanup)

const storeWith = (query, options?) =>
  createFilterStore({
    data: rows,
    columnsConfig: columns,
    defaultFilters: parseFilters(query, columns).filters,
    ...context,
    ...options,
  })
const queryOf = (store) => toQuery(store.getSnapshot().filters, columns)
const press = (name, role = 'button') => fireEvent.click(screen.getByRole(role, { name }))

function openCell(store, column, row) {
  render(<CellFilter actions={store.actions} column={column} row={row} />)
  fireEvent.click(screen.getByRole('button'))
  return screen.queryAllByRole('option')
}

const STARTS = [
  '',
  'status:todo,doing labels:bug,ui',
  '-status:done -labels:docs',
  'points:>0 OR status:todo',
]

test.each(['title', 'status', 'points', 'due', 'urgent', 'labels'])(
  'a cell of %s splits the rows in view into those with its value and the rest',
  (id) => {
    const read = createCellReader(
      columns.find((column) => column.id === id),
      context,
    )
    const valuesOf = (row) =>
      [read(row)].flat().map((value) => (id === 'title' ? `${value}`.toLowerCase() : value))
    for (const query of STARTS) {
      const inView = storeWith(query).getSnapshot().filteredData
      for (const row of inView.slice(0, 4)) {
        const [kept, rest] = [0, 1].map((action) => {
          const store = storeWith(query)
          fireEvent.click(openCell(store, id, row)[action])
          cleanup()
          return idsOf(store.getSnapshot().filteredData)
        })
        const hasValue = (other) => valuesOf(other).includes(valuesOf(row)[0])
        expect(kept, query).toEqual(idsOf(inView.filter(hasValue)))
        expect(rest, query).toEqual(idsOf(inView.filter((other) => !hasValue(other))))
      }
    }
  },
)

test.each([
  ['status:todo,doing', 'status:doing'],
  ['-status:done', '-status:done,todo'],
])('excluding "To do" from %s keeps one condition', (before, after) => {
  const store = storeWith(before)
  fireEvent.click(openCell(store, 'status', rows[0])[1])
  expect(queryOf(store)).toBe(after)
})

test('under flat, a cell does not offer what would take a second condition', () => {
  const choices = openCell(storeWith('points:<9', { flat: true }), 'points', rows[1])
  expect(choices.map((choice) => choice.textContent)).toEqual([expect.stringMatching(/^Only 5/)])
})

test('a header’s button knows of conditions in groups, clears only its own, and does not sort', () => {
  const store = storeWith('status:todo -status:done (status:doing OR points:1)')
  const sort = vi.fn()
  render(
    <Filter.Root actions={store.actions} onClick={sort}>
      <ColumnFilter column="status" />
      <ColumnFilter column="title" />
    </Filter.Root>,
  )
  expect(screen.getByRole('button', { name: 'Filter by Title' }).dataset.active).toBeUndefined()
  press(/^Filter by Status. Now: Status is To do and/)
  screen.getByText(/^Also in force: Status is not Done and \(Status is In Progress or Points is 1/)
  press('Clear Status')
  expect(queryOf(store)).toBe('((status:doing OR points:1))')
  expect(sort).not.toHaveBeenCalled()
})

test('a wrong column id, or no actions, is named', () => {
  const { actions } = storeWith('')
  expect(() => renderToString(<ColumnFilter actions={actions} column="staus" />)).toThrow(
    'Did you mean "status"?',
  )
  expect(() => renderToString(<CellFilter actions={actions} column="staus" row={{}} />)).toThrow(
    'Did you mean "status"?',
  )
  expect(() => renderToString(<ColumnFilter column="status" />)).toThrow('needs the hook’s actions')
})

test.each([
  ['status:todo', {}, {}, ''],
  ['title:nowhere points:<-99', {}, {}, 'No resultsClear all filters'],
  ['status:todo', { data: [] }, {}, 'No results'],
  ['status:todo title:nowhere', {}, { readOnly: true }, 'No results'],
  ['status:todo', { strategy: 'server', data: [] }, {}, ''],
  [
    'status:todo',
    { strategy: 'server', data: [] },
    { resultCount: 0 },
    'No resultsClear all filters',
  ],
])('FilterNoResults for %s, with %j and %j, says %j', (query, options, props, text) => {
  const { container } = render(
    <FilterNoResults actions={storeWith(query, options).actions} {...props} />,
  )
  expect(container.textContent).toBe(text)
})

test('a panel shows as tokens whatever has no section', () => {
  const store = storeWith('status:todo -status:done (title:a OR points:1) due:today', {
    lockedFilters: [where('urgent', 'is', true)],
  })
  const { container } = render(<FilterPanel actions={store.actions} columns={[{ id: 'status' }]} />)
  const tokens = [...container.querySelectorAll('[data-filterbar=token]')]
  expect(tokens.map((token) => token.getAttribute('aria-label'))).toEqual([
    'Locked: Urgent is Yes',
    'Status is not Done',
    'Title contains “a” or Points is 1',
    'Due is today',
  ])
})

test('a section holds an operator with no value to itself, and follows its condition as others go', () => {
  const store = storeWith('title:a')
  render(<FilterPanel actions={store.actions} columns={[{ id: 'status' }]} />)
  fireEvent.change(screen.getByRole('combobox'), { target: { value: 'is not' } })
  expect(queryOf(store)).toBe('title:a')
  press(/^Done/, 'checkbox')
  press(/^Remove filter: Title/)
  press(/^To do/, 'checkbox')
  expect(queryOf(store)).toBe('-status:done,todo')
  press(/^Done/, 'checkbox')
  press(/^To do/, 'checkbox')
  expect(store.getSnapshot().editedFilters).toEqual([])
  expect(screen.getByRole('combobox').value).toBe('is not')
})

test('a section shows a value from a link that the column does not list', () => {
  render(<FilterPanel actions={storeWith('status:gone').actions} columns={[{ id: 'status' }]} />)
  expect(screen.getByRole('checkbox', { name: /^gone/ }).checked).toBe(true)
})
