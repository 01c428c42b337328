import fc from 'fast-check'
import {
  createFilterStore,
  defineOperator,
  filterRows,
  parseFilters,
  toQuery,
} from 'filterbar/core'
import { expect, test, vi } from 'vitest'
import { statesOf } from '../../test/arbitraries'
import { runs } from '../../test/runs'
import { stuckStates } from '../../test/stuck-filters'
import { columns, context, rows, where } from '../../test/table'
import { selectionOf } from '../formats/or-empty'
import { topLevelOf } from '../formats/top-level'
import { childrenOf, editAt } from '../model/tree'

const storeWith = (filters, options?) =>
  createFilterStore({
    data: rows,
    columnsConfig: columns,
    defaultFilters: typeof filters === 'string' ? parseFilters(filters, columns).filters : filters,
    ...context,
    ...options,
  })

const never = defineOperator({ name: 'never', type: 'text', testAsync: async () => [] })
const withNever = columns.map((column) =>
  column.id === 'title' ? { ...column, extraOperators: [never] } : column,
)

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

  const store = storeWith([where('status', 'is', 'todo'), where('title', 'never', 'a')], {
    columnsConfig: withNever,
  })
  const stop = store.subscribe(() => {})
  await expect.poll(() => store.getSnapshot().suggestRemoval()?.node.columnId).toBe('title')
  stop()
})

function candidatesIn(nodes, parent = []) {
  return nodes.flatMap((node, index) => {
    const path = [...parent, index]
    if (node.disabled) return []
    if (selectionOf(node) || 'not' in node) return { node, path }
    const members = candidatesIn(childrenOf(node), path)
    if ('and' in node) return members
    return [...members.filter((member) => member.path.length > path.length + 1), { node, path }]
  })
}

/** Tries each removal in turn. */
function naiveSuggestion(filters, countOf) {
  let best: { count: number } | undefined
  for (const candidate of candidatesIn(filters)) {
    if (candidate.path.length === 1 && topLevelOf(filters).match === 'any') continue
    const count = countOf(editAt(filters, candidate.path, () => undefined))
    if (count >= (best?.count ?? 1)) best = { ...candidate, count }
  }
  return best
}

const isWaiting = (node) =>
  !node.disabled && (node.operator === 'never' || childrenOf(node).some(isWaiting))

test('it gives what trying each removal in turn gives', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const seen = { none: 0, deep: 0, waiting: 0 }
  const locks = fc.constantFrom([], [where('points', 'is not', 5)])
  const states = stuckStates(where('title', 'never', 'a'))
  await fc.assert(
    fc.asyncProperty(states, locks, async (given, lockedFilters) => {
      const store = storeWith(given, { lockedFilters, columnsConfig: withNever })
      const stop = store.subscribe(() => {})
      await vi.waitUntil(() => !store.getSnapshot().isPending, { interval: 1, timeout: 30_000 })
      const { filters, filteredData, suggestRemoval, count } = store.getSnapshot()
      stop()
      fc.pre(filteredData.length === 0)
      const expected = naiveSuggestion(filters, (rest) => (rest.some(isWaiting) ? 0 : count(rest)))
      expect(suggestRemoval()).toEqual(expected)
      if (!expected) seen.none++
      else if (isWaiting(expected.node)) seen.waiting++
      else if (expected.path.length > 2) seen.deep++
    }),
    runs(300),
  )
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5)
})

test.each([
  ['a list', (nodes) => nodes],
  [
    'groups',
    (nodes) => nodes.map((node) => ({ and: [node, { or: [{ and: [node, node] }, node] }] })),
  ],
])('its work on the index grows in step with %s of conditions', (_name, arrange) => {
  function bitsetsCopied(size) {
    const nodes = Array.from({ length: size }, (_, index) => where('points', 'is not', 100 + index))
    const snapshot = storeWith([...arrange(nodes), where('points', 'is', -99)]).getSnapshot()
    const slice = vi.spyOn(Int32Array.prototype, 'slice').mockClear()
    expect(snapshot.suggestRemoval().path).toEqual([size])
    return slice.mock.calls.length
  }
  expect(bitsetsCopied(100) / bitsetsCopied(10)).toBeLessThan(12)
})
