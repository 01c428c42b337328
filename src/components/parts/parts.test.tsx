// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import fc from 'fast-check'
import {
  createFilterStore,
  DataTableFilter,
  Filter,
  FilterBuilder,
  FilterSearch,
  useDataTableFilters,
} from 'filterbar'
import { createRef } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { statesOf } from '../../../test/arbitraries'
import { runs } from '../../../test/runs'
import { columns, context, rows, where } from '../../../test/table'
import '../../../test/opened-layer'

afterEach(cleanup)

const defaultFilters = [where('status', 'is', 'todo'), where('points', 'is', 8)]
const storeWith = (filters) =>
  createFilterStore({ data: rows, columnsConfig: columns, defaultFilters: filters, ...context })

test('a part renders its child in its place, forwards its ref, and runs both handlers', () => {
  const { actions, getSnapshot } = storeWith(defaultFilters)
  const ref = createRef()
  const onClick = vi.fn().mockImplementationOnce((event) => event.preventDefault())
  render(
    <Filter.Root actions={actions}>
      <Filter.Clear asChild ref={ref} className="ours" onClick={onClick}>
        <button type="button" className="theirs" />
      </Filter.Clear>
    </Filter.Root>,
  )
  expect(ref.current.outerHTML).toBe(
    '<button type="button" class="ours theirs" data-filterbar="clear">Clear</button>',
  )
  fireEvent.click(ref.current)
  expect(getSnapshot().filters).toHaveLength(2)
  fireEvent.click(ref.current)
  expect([getSnapshot().filters, onClick.mock.calls.length]).toEqual([[], 2])
})

test('Tokens hands each token to a function', () => {
  const { container } = render(
    <Filter.Root actions={storeWith(defaultFilters).actions}>
      <Filter.Tokens>{({ column, sentence }) => `[${column.id}: ${sentence}]`}</Filter.Tokens>
    </Filter.Root>,
  )
  expect(container.textContent).toBe('[status: Status is To do][points: Points is 8]')
})

test.each([
  [where('status', 'is any of'), 'StatusNo rows are allowed'],
  [{ or: [] }, 'No rows are allowed'],
  [where('due', 'is between', undefined, 'today'), 'Due: a locked filter is missing a value.'],
  [{ not: { columnId: 'points' } }, 'Points: a locked filter is missing a value.'],
  [{ status: 'todo' }, '{…} is not a condition or a group.'],
])('the bar says why the lock %j allows no rows', (lock, text) => {
  const lockedFilters = [where('title', 'contains', ''), lock]
  const { actions } = createFilterStore({ data: rows, columnsConfig: columns, lockedFilters })
  const { container } = render(<DataTableFilter actions={actions} />)
  expect(container.textContent.split(text)).toHaveLength(2)
  expect(container.querySelectorAll('[data-locked]')).toHaveLength(1)
  expect(screen.getByRole('status').textContent).toBe('0 results')
})

function Bar() {
  const filter = useDataTableFilters({ data: rows, columnsConfig: columns, defaultFilters })
  return <DataTableFilter {...filter} filters={filter.filters.slice(1)} id="bar" />
}

test('a spread hook result stays out of the DOM, and a filtered `filters` hides tokens', () => {
  const { container } = render(<Bar />)
  expect(
    container.firstChild.getAttributeNames().filter((name) => !/^(data|aria)-/.test(name)),
  ).toEqual(['role', 'id'])
  expect(screen.getAllByRole('button', { name: /^Remove/ })).toHaveLength(1)
})

test('every valid state can be shown, and each of its editors opened without changing it', {
  timeout: 240_000,
}, async () => {
  const error = vi.spyOn(console, 'error')
  await Promise.all([import('../editors/date-editor'), import('../editors/number-editor')])
  await fc.assert(
    fc.asyncProperty(statesOf(columns), async (filters) => {
      const { actions, getSnapshot } = storeWith(filters)
      const before = getSnapshot().filters
      const { container } = render(
        <>
          <DataTableFilter actions={actions} />
          <FilterSearch actions={actions} />
          <FilterBuilder actions={actions} />
        </>,
      )
      for (const button of container.querySelectorAll(
        '[data-filterbar=builder] button[data-filterbar=token-value]',
      )) {
        fireEvent.click(button)
        await vi.waitFor(
          () => expect(container.querySelector('[data-filterbar=editor] input')).not.toBeNull(),
          { timeout: 30_000, interval: 1 },
        )
        fireEvent.keyDown(button, { key: 'Escape' })
      }
      cleanup()
      expect(getSnapshot().filters).toBe(before)
    }),
    runs(40),
  )
  expect(error.mock.calls.filter(([message]) => !String(message).includes('act('))).toEqual([])
})

test.each([
  [<Filter.Clear key="a" />, '<Filter.Clear> must be inside <Filter.Root>'],
  [<Filter.TokenValue key="b" />, '<Filter.TokenValue> must be inside <Filter.Token>'],
  [<Filter.MenuTrigger key="c" />, '<Filter.MenuTrigger> must be inside <Filter.Menu>'],
  [
    <DataTableFilter key="d" actions={{ removeAllFilters() {} }} />,
    'To wrap one, spread them: { ...actions, removeAllFilters }',
  ],
])('a mistake names its fix: %#', (element, message) => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  expect(() => render(element)).toThrow(message)
})
