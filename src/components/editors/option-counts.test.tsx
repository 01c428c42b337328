// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createFilterStore, DataTableFilter, filterRows, parseFilters } from 'filterbar'
import { afterEach, expect, test } from 'vitest'
import { columns, context, rows } from '../../../test/table'
import '../../../test/opened-layer'

afterEach(cleanup)

/** Opens the list of the last token. */
async function open(query, options) {
  cleanup()
  const store = createFilterStore({
    data: rows,
    columnsConfig: columns,
    defaultFilters: parseFilters(query, columns).filters,
    ...context,
    ...options,
  })
  const { container } = render(<DataTableFilter actions={store.actions} />)
  fireEvent.click([...container.querySelectorAll('[data-filterbar=token-value]')].at(-1))
  const row = async (name) => {
    fireEvent.change(await screen.findByRole('combobox'), { target: { value: name } })
    return screen.getAllByRole('option')[0]
  }
  return { row, total: () => store.getSnapshot().filteredData.length, store }
}

const countIn = (row) => row.querySelector('[data-filterbar=item-count]')?.textContent.trim()

const having = (query) => filterRows(rows, parseFilters(query, columns).filters, columns, context)

test.each([
  ['labels:includes_all(bug)', 'ui', 'labels:ui'],
  ['points:>0 -status:todo', 'Done', 'points:>0 status:done'],
  ['-status:done', 'Done', 'status:done'],
  ['labels:bug labels:c++', 'ui', 'labels:ui'],
  ['labels:includes_exactly(bug)', 'ui', 'labels:ui'],
  ['urgent:true OR status:todo', 'To do', 'status:todo'],
  ['urgent:true OR status:todo', 'Done', 'urgent:true status:done'],
  ['-status:todo', 'Empty', 'status:empty()'],
])('under %s, the number beside %s is the rows of %s', async (query, name, counted) => {
  const { row } = await open(query)
  expect(countIn(await row(name))).toBe(`${having(counted).length}`)
})

test.each(['-labels:bug', 'urgent:true OR labels:bug'])(
  'under %s, it is a server’s count',
  async (query) => {
    const { row } = await open(query, { strategy: 'server', faceted: { labels: { ui: 3 } } })
    expect(countIn(await row('ui'))).toBe('3')
  },
)

test('an option whose value is "" ticks the empty cells', async () => {
  const options = {
    status: [
      { value: 'todo', label: 'To do' },
      { value: '', label: 'Unset' },
    ],
  }
  const { row, total } = await open('status:todo', { options })
  const before = total()
  fireEvent.click(await row('Unset'))
  expect([(await row('Unset')).getAttribute('aria-checked'), total()]).toEqual([
    'true',
    before + rows.filter(({ status }) => !status?.trim()).length,
  ])
  expect(screen.getByRole('group', { name: /To do.*Unset/ })).toBeTruthy()
})
