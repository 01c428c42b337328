// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import {
  CellFilter,
  ColumnFilter,
  createCellReader,
  createFilterStore,
  DataTableFilter,
  Filter,
  FilterHighlight,
  FilterNoResults,
  parseFilters,
  toQuery,
  useDataTableFilters,
} from 'filterbar'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'
import { columns, context, idsOf, rows } from '../../../test/table'
import '../../../test/opened-layer'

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
  expect(screen.getByRole('button', { name: 'Filter by Title' }).hasAttribute('data-active')).toBe(
    false,
  )
  press(/^Filter by Status. Now: Status is To do and/)
  screen.getByText(/^Also in force: Status is not Done and \(Status is In Progress or Points is 1/)
  press('Clear Status')
  expect(queryOf(store)).toBe('((status:doing OR points:1))')
  expect(sort).not.toHaveBeenCalled()
})

function Table({ columnsConfig, ids = columnsConfig.map(({ id }) => id) }) {
  const filter = useDataTableFilters({ data: rows, columnsConfig })
  return (
    <>
      <DataTableFilter {...filter} pinned={ids} />
      {ids.map((id) => (
        <p key={id}>
          <CellFilter actions={filter.actions} column={id} row={rows[0]} />
          <FilterHighlight actions={filter.actions} column={id}>
            text
          </FilterHighlight>
        </p>
      ))}
      {ids.map((id) => (
        <ColumnFilter key={id} {...filter} column={id} />
      ))}
    </>
  )
}

test('the parts follow columns that come late, and more that come later', () => {
  const warn = vi.spyOn(console, 'warn')
  const { rerender } = render(<Table columnsConfig={[]} ids={['title']} />)
  for (const count of [1, 3, 2]) {
    rerender(<Table columnsConfig={columns.slice(0, count)} />)
    expect(screen.getAllByRole('button', { name: /^Filter by/ })).toHaveLength(3 * count)
  }
  expect(warn).not.toHaveBeenCalled()
})

test('a column that does not exist gets no button, and one warning that names it', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  render(<Table columnsConfig={columns} ids={['staus']} />)
  expect(screen.queryAllByRole('button', { name: /^Filter by/ })).toEqual([])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "status"?')]])
})

test('ColumnFilter says that it needs actions', () => {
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

test('under manualApply, the way out can be applied where it was taken', () => {
  const store = storeWith('status:todo title:nowhere', { manualApply: true })
  render(<FilterNoResults actions={store.actions} />)
  press('Remove this filter')
  press('Apply')
  expect(queryOf(store)).toBe('status:todo')
})

test('no way out is offered from filters that an edit on its way has replaced', () => {
  const filters = parseFilters('status:todo title:nowhere', columns).filters
  const store = storeWith('', { filters, onFiltersChange: () => new Promise(() => {}) })
  render(<FilterNoResults actions={store.actions} />)
  screen.getByRole('button', { name: 'Remove this filter' })
  act(() => store.actions.addFilterValue('status', ['doing']))
  expect(screen.queryByRole('button', { name: 'Remove this filter' })).toBeNull()
})

test('a part that stands in every cell warns when it is given all the rows', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  render(
    <FilterHighlight {...storeWith('').getSnapshot()} column="title">
      a
    </FilterHighlight>,
  )
  expect(warn.mock.calls).toEqual([[expect.stringContaining('only actions={filter.actions}')]])
})
