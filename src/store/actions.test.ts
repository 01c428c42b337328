import { createFilterStore, toQuery } from 'filterbar/core'
import { describe, expect, test, vi } from 'vitest'
import { columns, context, idsOf, rows, where } from '../../test/table'

function setUp(defaultFilters = [], options = {}) {
  const onFiltersChange = vi.fn()
  const store = createFilterStore({
    data: rows,
    columnsConfig: columns,
    defaultFilters,
    onFiltersChange,
    ...context,
    ...options,
  })
  return { ...store, onFiltersChange, filters: () => store.getSnapshot().filters }
}

const todo = where('status', 'is', 'todo')
const big = where('points', 'is greater than', 5)

describe('column actions', () => {
  test('the operator follows the number of values, and keeps its sign', () => {
    const { actions, filters } = setUp()
    actions.addFilterValue('status', ['todo'])
    actions.setFilterOperator('status', 'is not')
    actions.addFilterValue(columns[2], ['done', 'todo'])
    expect(filters()).toEqual([where('status', 'is none of', 'todo', 'done')])
    actions.removeFilterValue('status', ['todo'])
    expect(filters()).toEqual([where('status', 'is not', 'done')])
    actions.removeFilterValue('status', ['done'])
    expect(filters()).toEqual([])
  })

  test('setFilterValue moves between one value and a range', () => {
    const { actions, filters } = setUp([where('points', 'is not', 1)])
    actions.setFilterValue('points', [1, 8])
    expect(filters()).toEqual([where('points', 'is not between', 1, 8)])
    actions.setFilterValue('points', [3])
    expect(filters()).toEqual([where('points', 'is not', 3)])
  })

  test.each([
    [where('points', 'is greater than', 5), [2, 9], where('points', 'is between', 2, 9)],
    [where('points', 'is less than', 5), [null, 9], where('points', 'is between', null, 9)],
    [
      where('due', 'is before', '2026'),
      ['2024', '2025'],
      where('due', 'is between', '2024', '2025'),
    ],
    [
      where('due', 'is in the last', '7d'),
      ['2024', '2025'],
      where('due', 'is between', '2024', '2025'),
    ],
    [where('due', 'is in the last', '7d'), ['2024'], where('due', 'is', '2024')],
    [where('due', 'is in the last', '7d'), ['3w'], where('due', 'is in the last', '3w')],
    [where('due', 'falls on', 1), [2, 3], where('due', 'falls on', 2, 3)],
    [where('due', 'falls on', 1), ['2024', '2025'], where('due', 'is between', '2024', '2025')],
    [
      where('opens', 'is after', '09:00'),
      ['08:00', '10:00'],
      where('opens', 'is between', '08:00', '10:00'),
    ],
    [where('points', 'is', 5), [1, 2, 3], where('points', 'is any of', 1, 2, 3)],
    [where('points', 'is not between', 1, 5), [1, 2, 3], where('points', 'is none of', 1, 2, 3)],
    [where('points', 'is any of', 1, 2, 3), [1, 2], where('points', 'is any of', 1, 2)],
    [where('status', 'is not', 'todo'), ['a', 'b'], where('status', 'is none of', 'a', 'b')],
  ])('new values get an operator that takes them: %j, %j', (before, values, after) => {
    for (const edit of [
      (actions) => actions.setFilterValue(before.columnId, values),
      (actions) => actions.update([0], { values }),
    ]) {
      const { actions, getSnapshot } = setUp([before])
      edit(actions)
      expect(getSnapshot()).toMatchObject({ filters: [after], issues: [] })
    }
  })

  test('values that no allowed operator takes are an issue', () => {
    const columnsConfig = [{ ...columns[5], operators: ['is greater than'] }]
    const { actions, getSnapshot } = setUp([big], { columnsConfig })
    actions.setFilterValue('points', [2, 9])
    expect(getSnapshot().issues).toMatchObject([{ reason: 'needsOneValue' }])
  })

  test('going to a range and back keeps the value', () => {
    const { actions, filters } = setUp([where('points', 'is less than', 5)])
    actions.setFilterOperator('points', 'is between')
    expect(filters()).toEqual([where('points', 'is between', null, 5)])
    actions.setFilterOperator('points', 'is')
    expect(filters()).toEqual([where('points', 'is', 5)])
  })

  test('an operator that takes another kind of value leaves a draft', () => {
    const { actions, filters, getSnapshot } = setUp([where('due', 'is', 'today')])
    actions.setFilterOperator('due', 'is in the last')
    expect(filters()).toEqual([where('due', 'is in the last')])
    expect(getSnapshot().filteredData).toBe(rows)
  })

  test('a Date is stored as a string', () => {
    const { actions, filters } = setUp()
    actions.setFilterValue('due', [new Date('2026-03-01T12:00Z'), new Date('2026-03-09T12:00Z')])
    expect(filters()).toEqual([where('due', 'is between', '2026-03-01', '2026-03-09')])
  })

  test('they act on the first top-level condition, also under "match any"', () => {
    const { actions, filters } = setUp([{ or: [big, todo, where('points', 'is', 0)] }])
    actions.setFilterValue('points', [9])
    actions.removeFilter('status')
    actions.addFilterValue('labels', ['ui'])
    expect(filters()).toEqual([
      {
        or: [
          where('points', 'is greater than', 9),
          where('points', 'is', 0),
          where('labels', 'include', 'ui'),
        ],
      },
    ])
  })

  test('"To do or empty" is one condition, not "match any"', () => {
    const { actions, filters, getSnapshot } = setUp([{ or: [todo, where('status', 'is empty')] }])
    expect(getSnapshot().match).toBe('all')
    actions.addFilterValue('status', ['done'])
    actions.add(big)
    expect(filters()).toEqual([
      { or: [where('status', 'is any of', 'todo', 'done'), where('status', 'is empty')] },
      big,
    ])
    actions.removeFilterValue('status', ['todo', 'done'])
    expect(filters()).toEqual([where('status', 'is empty'), big])
  })

  test('a wrong name throws; a wrong value is an issue', () => {
    const { actions, getSnapshot } = setUp()
    expect(() => actions.setFilterValue('stauts', ['x'])).toThrow('Did you mean "status"?')
    expect(() => actions.setFilterOperator('points', 'contains')).toThrow(
      'Points has no operator "contains"',
    )
    actions.setFilterValue('points', ['five'])
    expect(getSnapshot().issues).toMatchObject([{ code: 'invalid-value', path: [0] }])
  })
})

describe('tree actions', () => {
  test('add of what is already there changes nothing', () => {
    const { actions, filters, onFiltersChange } = setUp([
      where('status', 'is any of', 'todo', 'done'),
      big,
    ])
    const before = filters()
    actions.add({ columnId: 'status', values: ['done', 'todo'] })
    actions.add({ column: 'status', value: ['done', 'todo'] })
    actions.add({ column: 'points', operator: 'greater_than', value: '5' })
    expect(filters()).toBe(before)
    expect(onFiltersChange).not.toHaveBeenCalled()
  })

  test('add, update, has and remove by path', () => {
    const { actions, filters } = setUp([big, { or: [] }])
    actions.add(todo, [1])
    actions.update([1, 0], { values: ['todo', 'done'] })
    actions.update([0], { disabled: true })
    expect(filters()).toEqual([
      { ...big, disabled: true },
      { or: [where('status', 'is any of', 'todo', 'done')] },
    ])
    expect([actions.has([1, 0]), actions.has([1, 1])]).toEqual([true, false])
    actions.update([0], { disabled: false })
    actions.remove([1, 0])
    expect(filters()).toStrictEqual([big])
    expect(() => actions.add(todo, [0])).toThrow('no "and" or "or" group at [0]')
  })

  test('criteria reach any depth, and a value leaves the rest of its list', () => {
    const { actions, filters } = setUp([big, { not: where('priority', 'is any of', '0', '1') }])
    expect(actions.has({ column: 'priority', operator: 'is', value: 0 })).toBe(true)
    expect(actions.has({ column: 'priority', operator: 'is not' })).toBe(false)
    actions.remove({ value: 0 })
    actions.update({ column: 'points' }, { operator: 'is less than' })
    expect(filters()).toEqual([
      where('points', 'is less than', 5),
      { not: where('priority', 'is', '1') },
    ])
    actions.remove({ column: 'priority' })
    expect(filters()).toHaveLength(1)
    expect(() => actions.remove({ columnId: 'status' })).toThrow('unknown criterion "columnId"')
  })

  test('the top level switches between all and any, even while it is empty', () => {
    const { actions, filters, getSnapshot } = setUp()
    actions.setMatch('any')
    actions.add(todo)
    actions.remove([0, 0])
    expect(getSnapshot().match).toBe('any')
    actions.add(todo)
    actions.add(big)
    expect(idsOf(getSnapshot().filteredData)).toEqual([1, 3, 5, 6, 7, 8, 11, 13, 17])
    actions.setMatch('all')
    expect(filters()).toEqual([todo, big])
  })

  test('an edit keeps the identity of the other nodes', () => {
    const { actions, filters } = setUp([todo, big])
    const [, second] = filters()
    actions.removeFilter('status')
    expect(filters()[0]).toBe(second)
  })
})

describe('control', () => {
  test('undo and redo step through edits, and a run of keystrokes is one step', () => {
    const clock = vi.spyOn(Date, 'now').mockReturnValue(0)
    const { actions, filters, getSnapshot } = setUp()
    actions.addFilterValue('status', ['todo'])
    actions.addFilterValue('status', ['done'])
    for (const text of ['d', 'da', 'dar']) actions.setFilterValue('title', [text])
    clock.mockReturnValue(5000)
    actions.setFilterValue('title', ['dark'])
    const undone = () => {
      actions.undo()
      return toQuery(filters(), columns)
    }
    expect([undone(), undone(), undone(), undone(), undone()]).toEqual([
      'status:todo,done title:dar',
      'status:todo,done',
      'status:todo',
      '',
      '',
    ])
    actions.redo()
    expect(getSnapshot()).toMatchObject({ filters: [todo], canUndo: true, canRedo: true })
    actions.add(big)
    expect(getSnapshot().canRedo).toBe(false)
  })

  test('under manualApply, rows wait for apply while counts follow the edits', () => {
    const { actions, getSnapshot, onFiltersChange } = setUp([], { manualApply: true })
    actions.add(todo)
    expect(getSnapshot()).toMatchObject({ filters: [], editedFilters: [todo], canApply: true })
    expect(getSnapshot().filteredData).toBe(rows)
    expect(getSnapshot().columns[4].getFacetedUniqueValues().get('bug')).toBe(4)
    actions.apply()
    actions.add(big)
    actions.discard()
    expect(getSnapshot()).toMatchObject({ filters: [todo], editedFilters: [todo], canApply: false })
    expect(onFiltersChange.mock.calls).toEqual([[[todo]]])
  })

  test('locked filters outlast Clear, hold under "match any", and narrow their own counts', () => {
    const { actions, getSnapshot } = setUp([{ or: [big, where('urgent', 'is', true)] }], {
      lockedFilters: [todo],
    })
    expect(idsOf(getSnapshot().filteredData)).toEqual([1, 11, 13, 17])
    actions.removeAllFilters()
    expect(getSnapshot()).toMatchObject({ filters: [], appliedFilters: [todo] })
    expect([...getSnapshot().columns[2].getFacetedUniqueValues()]).toEqual([['todo', 5]])
    expect(getSnapshot().count([big])).toBe(3)
  })

  test('a lock that cannot be read shows no rows', () => {
    const { getSnapshot } = setUp([], { lockedFilters: [where('tenant', 'is', 'a')] })
    expect(getSnapshot()).toMatchObject({ filteredData: [], issues: [{ code: 'unknown-column' }] })
  })
})

describe('live columns', () => {
  const columnOf = (store, id) => store.getSnapshot().columns.find((column) => column.id === id)

  test('an edit leaves its own column as it is, and counts the others again', () => {
    const store = setUp([todo, big])
    const [status, points] = ['status', 'points'].map((id) => columnOf(store, id))
    const counts = status.getFacetedUniqueValues()
    store.actions.setFilterValue('points', [1])
    expect(columnOf(store, 'points')).toBe(points)
    expect(columnOf(store, 'status').getFacetedUniqueValues()).not.toEqual(counts)
    store.actions.removeFilter('status')
    expect(columnOf(store, 'points').getFacetedNumbers().length).toBeGreaterThan(
      points.getFacetedNumbers().length,
    )
  })

  test('bounds and histograms take only finite numbers', () => {
    const pointsOf = (cells) =>
      columnOf(setUp([], { data: cells.map((points) => ({ points })) }), 'points')
    const points = pointsOf([Infinity, 3, null, '-2', -Infinity, Number.NaN, 2n ** 53n + 1n])
    expect(points.getFacetedMinMaxValues()).toEqual([-2, 2 ** 53])
    expect([...points.getFacetedNumbers()]).toEqual([3, -2, 2 ** 53])
    const none = pointsOf([Infinity, null])
    expect(none.getFacetedMinMaxValues()).toBeUndefined()
    expect([...none.getFacetedNumbers()]).toEqual([])
  })
})
