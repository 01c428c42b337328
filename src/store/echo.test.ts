import { createFilterStore, parseFilters, toQuery } from 'filterbar/core'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { columns, context, rows, where } from '../../test/table'
import { storeOf } from './store'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const read = (query) => parseFilters(query, columns).filters
const wait = (ms) => vi.advanceTimersByTime(ms)

/** A controlled store whose parent does only what the test tells it to. Filters are query text. */
function setUp(first = '', more = {}) {
  const sent = []
  const onFiltersChange = (next) => void sent.push(toQuery(next, columns))
  const optionsWith = (query) => ({
    data: rows,
    columnsConfig: columns,
    ...context,
    onFiltersChange,
    ...more,
    filters: query === undefined ? undefined : read(query),
  })
  const store = createFilterStore(optionsWith(first))
  const edits = () => storeOf(store.actions).getEdits()
  return {
    ...store,
    sent,
    give: (query) => store.setOptions(optionsWith(query)),
    /** As a component would, with no reset. */
    edit: (query) =>
      storeOf(store.actions).withoutReset(() => store.actions.setFilters(read(query))),
    shown: () => toQuery(edits().editedFilters, columns),
    inForce: () => toQuery(store.getSnapshot().filters, columns),
    resets: () => edits().resets,
  }
}

describe('an awaited edit', () => {
  test('is shown at once, and is in force when it is given back', () => {
    const { edit, give, shown, inForce, resets } = setUp()
    edit('title:a')
    edit('title:ab')
    expect([shown(), inForce()]).toEqual(['title:ab', ''])
    give('title:a')
    expect([shown(), inForce()]).toEqual(['title:ab', 'title:a'])
    give('title:ab')
    wait(60_000)
    expect([shown(), inForce(), resets()]).toEqual(['title:ab', 'title:ab', 0])
  })

  test('is not in the snapshot until then', () => {
    const { edit, getSnapshot } = setUp()
    edit('title:a')
    expect(getSnapshot()).toMatchObject({ filters: [], editedFilters: [], canApply: false })
  })

  test('discards what is being typed only if it replaces all filters', () => {
    const { actions, resets } = setUp()
    actions.setFilterValue('title', ['a'])
    expect(resets()).toBe(0)
    actions.setFilters(read('title:b'))
    actions.discard()
    expect(resets()).toBe(2)
  })

  test('is settled by the echo of a later one, so going back to it is a reset', () => {
    const { edit, give, shown, resets } = setUp()
    edit('title:a')
    edit('title:ab')
    give('title:ab')
    give('title:a')
    expect([shown(), resets()]).toEqual(['title:a', 1])
  })

  test('gives way to the parent’s own version, and typing goes on', () => {
    const { edit, give, shown, resets, actions } = setUp()
    edit('points:500')
    give('points:100')
    expect([shown(), resets()]).toEqual(['points:100', 0])
    actions.undo()
    expect(shown()).toBe('')
  })

  test('has two seconds from the last edit or echo', () => {
    const { edit, give, shown } = setUp()
    edit('title:a')
    wait(1999)
    edit('title:ab')
    wait(1999)
    give('title:a')
    wait(1999)
    give('title:a')
    expect(shown()).toBe('title:ab')
    wait(1)
    expect(shown()).toBe('title:a')
  })

  test('comes into force when the parent stops controlling', () => {
    const { edit, give, inForce } = setUp()
    edit('title:a')
    give(undefined)
    expect(inForce()).toBe('title:a')
    edit('title:b')
    expect(inForce()).toBe('title:b')
    give('title:c')
    expect(inForce()).toBe('title:c')
  })

  test('that only changes a draft is in force at once, and does not hide a reset', () => {
    const { actions, give, getSnapshot, resets } = setUp()
    actions.add({ columnId: 'title' })
    expect(getSnapshot().filters).toEqual([where('title', 'contains')])
    give('points:1')
    expect(resets()).toBe(1)
  })
})

describe('an overdue edit', () => {
  test('is no longer shown, and the next edit does not carry it', () => {
    const { actions, edit, give, shown, sent } = setUp()
    edit('title:refused')
    wait(2000)
    expect(shown()).toBe('')
    actions.setFilterValue('points', [1])
    give('points:1')
    wait(60_000)
    expect([shown(), sent]).toEqual(['points:1', ['title:refused', 'points:1']])
  })

  test('that comes back is no reset, and the parent is given longer from then on', () => {
    const { edit, give, shown, resets, sent } = setUp()
    edit('title:a')
    edit('title:ab')
    wait(3000)
    give('title:a')
    expect([shown(), resets(), sent.length]).toEqual(['title:ab', 0, 2])
    wait(29_999)
    expect(shown()).toBe('title:ab')
    wait(1)
    expect(shown()).toBe('title:a')
  })

  test.each([
    ['', 'title:a', 'points:1', 'title:a points:1'],
    ['', 'title:a', 'title:b', 'title:b'],
    ['', 'status:todo', 'status:done', 'status:todo,done'],
    ['', '-status:todo', 'status:done', 'status:done'],
    ['', 'status:todo', 'status:done OR status:empty()', 'status:done OR status:empty()'],
    ['status:todo,doing', 'status:todo', 'status:todo,doing,done', 'status:todo,done'],
    ['title:a points:1', 'points:1', 'title:a points:2', 'points:2'],
    ['title:a points:1', 'title:b points:1', 'title:a', 'title:b'],
    [
      'title:a points:1',
      'title:a OR points:1',
      'title:a points:1 urgent:true',
      'title:a OR points:1 OR urgent:true',
    ],
    ['title:a points:1', 'title:b points:1', 'title:a OR points:1', 'title:b OR points:1'],
    ['', '-(title:a points:1)', '-(title:b points:2)', '-(title:a points:1) -(title:b points:2)'],
  ])('from %j to %j, with %j made meanwhile, comes to %j', (first, overdue, since, merged) => {
    const { edit, give, shown, inForce, sent } = setUp(first)
    edit(overdue)
    wait(2500)
    edit(since)
    give(overdue)
    expect([shown(), sent]).toEqual([merged, [...new Set([overdue, since, merged])]])
    for (const query of sent.slice(1)) give(query)
    expect([shown(), inForce()]).toEqual([merged, merged])
  })

  test('is joined by those that fall overdue after it', () => {
    const { actions, give, shown } = setUp()
    actions.setFilterValue('title', ['a'])
    wait(3000)
    actions.setFilterValue('points', [1])
    wait(3000)
    give('title:a')
    expect(shown()).toBe('title:a points:1')
  })

  test('stays cleared if the person cleared the filters meanwhile', () => {
    const { actions, edit, give, shown, sent } = setUp()
    edit('title:a')
    wait(2500)
    actions.removeAllFilters()
    give('title:a')
    expect([shown(), sent]).toEqual(['', ['title:a', '']])
  })

  test.each([
    ['it was undone', ({ actions }) => [actions.undo(), wait(2000)], 2],
    ['the parent gave other filters', ({ give }) => [wait(2000), give('points:1')], 2],
    [
      'the parent gave back a later one',
      ({ edit, give }) => [wait(2000), edit('points:1'), give('points:1')],
      1,
    ],
  ])('is forgotten once %s', (_, then, resets) => {
    const store = setUp()
    store.edit('title:a')
    then(store)
    store.give('title:a')
    expect([store.shown(), store.resets()]).toEqual(['title:a', resets])
  })

  test('under manualApply, sends none of the edits that are held', () => {
    const { actions, give, shown, sent } = setUp('', { manualApply: true })
    actions.setFilterValue('title', ['a'])
    actions.apply()
    actions.setFilterValue('points', [1])
    wait(3000)
    expect(shown()).toBe('title:a points:1')
    actions.removeFilter('title')
    give('title:a')
    expect([shown(), sent]).toEqual(['title:a points:1', ['title:a']])
  })
})
