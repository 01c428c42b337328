import fc from 'fast-check'
import {
  createFilterStore,
  defineOperator,
  filterRows,
  parseFilters,
  toQuery,
} from 'filterbar/core'
import { expect, test } from 'vitest'
import { statesOf } from '../../test/arbitraries'
import { runs } from '../../test/runs'
import { columns, context, rows, where } from '../../test/table'

const storeWith = (filters, options?) =>
  createFilterStore({
    data: rows,
    columnsConfig: columns,
    defaultFilters: typeof filters === 'string' ? parseFilters(filters, columns).filters : filters,
    ...context,
    ...options,
  })

test.each([
  ['status:todo title:nowhere', 'title:nowhere'],
  ['status:todo (title:nowhere OR points:<-99)', 'title:nowhere OR points:<-99'],
  ['(status:todo title:nowhere) OR points:<-99', 'title:nowhere'],
  ['points:>=0 points:<0 ~title:a', 'points:<0'],
  ['title:nowhere OR points:<-99', undefined],
  ['title:nowhere points:<-99', undefined],
  ['status:todo', undefined],
])('for %s it suggests %s', (query, expected) => {
  const suggestion = storeWith(query).getSnapshot().suggestRemoval()
  expect(suggestion && toQuery([suggestion.node], columns)).toBe(expected)
})

test('removing what it names gives the rows that it says, and no top-level removal gives more', () => {
  let suggested = 0
  const lockedFilters = [where('points', 'is not', 5)]
  fc.assert(
    fc.property(statesOf(columns), (filters) => {
      const { actions, getSnapshot } = storeWith(filters, { lockedFilters })
      const before = getSnapshot()
      fc.pre(before.filteredData.length === 0 && before.filters.length > 1)
      const countWithout = (_, index) =>
        filterRows(
          rows,
          [...lockedFilters, ...before.filters.toSpliced(index, 1)],
          columns,
          context,
        ).length
      const suggestion = before.suggestRemoval()
      const singles = before.filters.map((node, i) => ('and' in node ? 0 : countWithout(node, i)))
      expect(suggestion?.count ?? 0).toBeGreaterThanOrEqual(Math.max(...singles))
      if (!suggestion) return
      suggested++
      actions.remove(suggestion.path)
      expect(getSnapshot().filteredData).toHaveLength(suggestion.count)
    }),
    runs(150),
  )
  expect(suggested).toBeGreaterThan(30)
})

test('it does not guess: not for a server, held edits, or what an async operator decides', async () => {
  const stuck = 'status:todo title:nowhere'
  expect(
    storeWith(stuck, { strategy: 'server', data: [] }).getSnapshot().suggestRemoval(),
  ).toBeUndefined()
  const held = storeWith(stuck, { manualApply: true })
  held.actions.removeFilter('status')
  expect(held.getSnapshot().suggestRemoval()).toBeUndefined()

  const never = defineOperator({ name: 'never', type: 'text', testAsync: async () => [] })
  const store = storeWith([where('status', 'is', 'todo'), where('title', 'never', 'a')], {
    columnsConfig: columns.map((column) =>
      column.id === 'title' ? { ...column, extraOperators: [never] } : column,
    ),
  })
  const stop = store.subscribe(() => {})
  await expect.poll(() => store.getSnapshot().suggestRemoval()?.node.columnId).toBe('title')
  stop()
})
