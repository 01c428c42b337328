// @vitest-environment happy-dom
import { act, renderHook } from '@testing-library/react'
import { createFilterStore, useDataTableFilters, useSavedViews } from 'filterbar'
import { expect, test } from 'vitest'
import { columns, rows } from '../../test/table'
import { entryReader, savedForm, standingOf } from './standing'

const is = (field, value, operator = 'is') => ({ field, operator, values: [value] })
const [TODO, DONE, GONE] = [is('status', 'todo'), is('status', 'done'), is('gone', 'x')]
const [FIVE, SMALL] = [is('points', 5, 'equals'), is('points', 9, 'less_than')]
const GROUP = { or: [TODO, FIVE] }
const SEARCH = is('*', 'crash', 'contains')
const OFF = { ...FIVE, disabled: true }

async function savedOver(filters, edited, options) {
  const texts = { a: JSON.stringify({ version: 1, name: 'Mine', filters }) }
  const storage = {
    load: () => ({ ...texts }),
    save: (id, text) => void Object.assign(texts, { [id]: text }),
    remove() {},
  }
  const { result, unmount } = renderHook(() => {
    const { actions } = useDataTableFilters({ data: rows, columnsConfig: columns, ...options })
    return { actions, ...useSavedViews(actions, { storage }) }
  })
  await act(async () => {})
  await act(async () => result.current.open('a'))
  await act(async () => result.current.actions.setFilters(edited))
  // The second time must add nothing.
  for (const _ of [1, 2]) expect(await act(() => result.current.update('a'))).toBe(true)
  unmount()
  return JSON.parse(texts.a).filters
}

test.each([
  ['a group', [GROUP, TODO], [DONE], [DONE, GROUP]],
  ['a group that is all of the view', [GROUP], [DONE], [DONE, GROUP]],
  ['a group within an and', [{ and: [TODO, GROUP] }], [DONE], [DONE, GROUP]],
  ['a search, and what is switched off', [SEARCH, OFF], [DONE], [DONE, SEARCH, OFF]],
  ['a column’s second condition', [FIVE, SMALL], [FIVE, DONE], [FIVE, DONE, SMALL]],
  ['a missing column beside a group', [GONE, GROUP], [DONE], [DONE, GONE, GROUP]],
  [
    'a missing column within a group',
    [TODO, { or: [TODO, DONE, GONE] }],
    [DONE],
    [DONE, { or: [TODO, DONE, GONE] }],
  ],
  ['a group that opened as one condition', [{ or: [TODO, GONE] }], [DONE], [{ or: [DONE, GONE] }]],
])('under flat, saving over a view keeps %s', async (_, before, edited, after) => {
  expect(await savedOver(before, edited, { flat: true })).toEqual(after)
})

test('it does so while the columns load', async () => {
  const options = { flat: true, columnsConfig: [] }
  expect(await savedOver([GROUP, TODO], [DONE], options)).toEqual([DONE, GROUP])
})

test('without flat, a group that was removed is gone', async () => {
  expect(await savedOver([GROUP, TODO], [DONE])).toEqual([DONE])
})

test('a view that was opened under flat is not modified', () => {
  const { actions, getSnapshot } = createFilterStore({
    data: rows,
    columnsConfig: columns,
    flat: true,
  })
  const entries = entryReader([{ id: 'a', name: 'Mine', filters: [GROUP, TODO] }])(getSnapshot())
  actions.setFilters(entries[0].filters)
  expect(standingOf(entries, 'a', savedForm(getSnapshot())).isOpenedEqual).toBe(true)
})
