// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { createFilterStore, DataTableFilter, parseFilters } from 'filterbar'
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

test.each([
  ['labels:includes_all(bug)', 'ui'],
  ['points:>0 -status:todo', 'Done'],
  ['-labels:ui', 'bug'],
  ['urgent:true OR status:todo', 'Done'],
  ['urgent:true OR status:todo', 'Empty'],
  ['points:8 OR urgent:true', 'No'],
  ['points:>0 OR labels:ui', 'bug'],
])('under %s, the number beside %s is the rows that a click gives', async (query, name) => {
  const { row, total } = await open(query)
  const option = await row(name)
  const [promised, before] = [countIn(option), total()]
  fireEvent.click(option)
  expect([promised, total() !== before]).toEqual([`${total()}`, true])
})

test('beside a second condition on the column, it is the rows that the option adds', async () => {
  const { row } = await open('labels:bug labels:c++')
  expect(countIn(await row('ui'))).toBe(
    `${rows.filter(({ labels }) => labels?.includes('bug') && labels.includes('ui')).length}`,
  )
})

test.each([
  ['labels:includes_exactly(bug)', {}],
  ['urgent:true OR -labels:bug', {}],
  ['labels:includes_all(bug)', { strategy: 'server', faceted: { labels: { ui: 3 } } }],
])('under %s %j, there is no number', async (query, options) => {
  expect(countIn(await (await open(query, options)).row('ui'))).toBeUndefined()
})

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
