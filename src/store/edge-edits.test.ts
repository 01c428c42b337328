import { createColumnConfigHelper, createFilterStore } from 'filterbar/core'
import { geo } from 'filterbar/geo'
import { matches } from 'filterbar/regex'
import { expect, test } from 'vitest'
import { columns, context, rows, where } from '../../test/table'

const col = createColumnConfigHelper()
const columnsConfig = [
  ...columns,
  col.custom(geo).id('at').build(),
  col.text().id('code').extraOperators([matches]).build(),
]
const setUp = (defaultFilters) =>
  createFilterStore({ data: rows, columnsConfig, defaultFilters, ...context })

const todo = where('status', 'is', 'todo')
const big = where('points', 'is greater than', 5)
const noStatus = where('status', 'is empty')
const range = where('points', 'is between', 1, 5)
const at = (operator, ...values) => ({ ...where('at', operator, ...values), type: 'geo' })
const neither = (...values) => ({
  and: [
    where('status', values.length > 1 ? 'is none of' : 'is not', ...values),
    where('status', 'is not empty'),
  ],
})
const gone = where('gone', 'is', 'x')

test.each([
  [[range], 'removeFilterValue', ['points', [1]], [where('points', 'is between', null, 5)]],
  [[at('is near', 1, 2, 3)], 'removeFilterValue', ['at', [2]], []],
  [[noStatus], 'removeFilterValue', ['status', ['todo']], [noStatus]],
  [[], 'removeFilterValue', ['status', ['todo']], []],
  [
    [where('points', 'is between', null, 5)],
    'addFilterValue',
    ['points', [9]],
    [where('points', 'is between', 5, 9)],
  ],
  [[noStatus], 'setFilterValue', ['status', ['todo']], [todo]],
  [
    [where('status', 'is not empty')],
    'setFilterValue',
    ['status', ['todo']],
    [where('status', 'is not', 'todo')],
  ],
  [[range], 'setFilterValue', ['points', []], [where('points', 'is between')]],
  [
    [where('span', 'overlaps', 1, 2)],
    'setFilterValue',
    ['span', [7]],
    [where('span', 'overlaps', 7, null)],
  ],
  [
    [where('code', 'matches', 'a')],
    'setFilterValue',
    ['code', ['a', 'b']],
    [expect.objectContaining({ operator: 'matches' })],
  ],
  [[range], 'setFilterOperator', ['points', 'is less than'], [where('points', 'is less than', 1)]],
  [
    [where('points', 'is between', null, 5)],
    'setFilterOperator',
    ['points', 'is not between'],
    [where('points', 'is not between', null, 5)],
  ],
  [[big], 'setFilterOperator', ['points', 'is between'], [where('points', 'is between', 5, null)]],
  [
    [where('points', 'is less than or equal to', 5)],
    'setFilterOperator',
    ['points', 'is between'],
    [where('points', 'is between', null, 5)],
  ],
  [
    [where('labels', 'count is between', 1, 2)],
    'setFilterOperator',
    ['labels', 'include'],
    [where('labels', 'include')],
  ],
  [
    [where('due', 'is', '2026')],
    'setFilterOperator',
    ['due', 'anniversary is'],
    [where('due', 'anniversary is')],
  ],
  [
    [where('status', 'is any of', 'todo', 'done')],
    'setFilterOperator',
    ['status', 'is not'],
    [where('status', 'is none of', 'todo', 'done')],
  ],
  [
    [at('is near', 1, 2, 3)],
    'setFilterOperator',
    ['at', 'is not near'],
    [at('is not near', 1, 2, 3)],
  ],
  [[at('is near', 1, 2, 3)], 'setFilterOperator', ['at', 'is near'], [at('is near', 1, 2, 3)]],
  [[at('is near', 1, 2, 3)], 'setFilterOperator', ['at', 'is in box'], [at('is in box')]],
  [
    [where('points', 'resembles', 5)],
    'setFilterOperator',
    ['points', 'is'],
    [where('points', 'is')],
  ],
  [[neither('todo')], 'addFilterValue', ['status', ['done']], [neither('todo', 'done')]],
  [
    [{ or: [todo, noStatus], disabled: true }],
    'setFilterValue',
    ['status', ['todo']],
    [{ or: [todo, noStatus], disabled: true }],
  ],
  [
    [{ or: [todo, where('due', 'is empty')] }],
    'removeFilter',
    ['status'],
    [{ or: [where('due', 'is empty')] }],
  ],
  [[{ and: [todo, noStatus] }], 'removeFilter', ['status'], [{ and: [todo, noStatus] }]],
  [[todo, noStatus], 'setMatch', ['any'], [{ or: [{ or: [todo, noStatus] }] }]],
  [[{ or: [todo, big] }, range], 'remove', [[1]], [{ and: [{ or: [todo, big] }] }]],
  [[{ and: [{ or: [todo, big] }] }], 'add', [range], [{ or: [todo, big] }, range]],
  [[{ or: [todo, big] }], 'remove', [[0]], []],
  [[todo, big], 'remove', [{ operator: 'is greater than' }], [todo]],
  [[todo, big, gone], 'remove', [{ value: 5 }], [todo, gone]],
  [[{ or: [todo, big] }], 'add', [range, []], [{ or: [todo, big] }, range]],
  [[{ and: [] }], 'add', [todo, [0]], [{ and: [todo] }]],
  [[todo], 'add', [where('status', 'is', 'done')], [todo, where('status', 'is', 'done')]],
  [
    [where('title', 'contains', 'a')],
    'add',
    [where('title', 'contains', 'b')],
    [where('title', 'contains', 'a'), where('title', 'contains', 'b')],
  ],
  [
    [where('opens', 'is between', '08:00', '20:00')],
    'add',
    [where('opens', 'is between', '20:00', '08:00')],
    [
      where('opens', 'is between', '08:00', '20:00'),
      where('opens', 'is between', '20:00', '08:00'),
    ],
  ],
  [[], 'add', [where('points', 'is', 'many')], [where('points', 'is', 'many')]],
  [[todo], 'setFilters', [(current) => [...current, big]], [todo, big]],
])('%#: on %j, %s', (before, action, given, after) => {
  const { actions, getSnapshot } = setUp(before)
  actions[action](...given)
  expect(getSnapshot().filters).toEqual(after)
})

test.each([
  [gone, 'Unknown column'],
  [where('points', 'resembles', 1), 'no operator'],
  [{ status: 'todo' }, 'not a condition'],
])('adding %j throws', (node, message) => {
  expect(() => setUp([]).actions.add(node)).toThrow(message)
})

test.each([
  ['removeFilter', ['gone']],
  ['removeFilterValue', ['gone', ['x']]],
  ['remove', [{ column: 'gone', value: 'x' }]],
])('%s takes a column that is unknown, and finds a link’s condition on it', (action, given) => {
  for (const before of [[todo], [todo, { columnId: 'gone', operator: 'is', values: ['x'] }]]) {
    const { actions, getSnapshot } = setUp(before)
    actions[action](...given)
    expect(getSnapshot()).toMatchObject({ filters: [todo], issues: [] })
  }
})

test('removeFilterValue leaves the other values of a column that has yet to come', () => {
  const defaultFilters = [{ columnId: 'status', operator: 'is_any_of', values: ['todo', 'done'] }]
  const store = createFilterStore({ data: rows, columnsConfig: [], defaultFilters })
  store.actions.removeFilterValue('status', ['done'])
  store.setOptions({ data: rows, columnsConfig })
  expect(store.getSnapshot().filters).toEqual([todo])
})

test('removeFilterValue finds a column by its former id', () => {
  const renamed = columns.map((column) => ({ ...column, formerIds: [`old ${column.id}`] }))
  const store = createFilterStore({ data: rows, columnsConfig: renamed, defaultFilters: [todo] })
  store.actions.removeFilterValue('old status', ['todo'])
  expect(store.getSnapshot().filters).toEqual([])
})
