import { createFilterStore, parseFilters, toFilterJSON, toQuery } from 'filterbar/core'
import { expect, test } from 'vitest'
import { columns, where } from '../../test/table'

const group = { or: [where('status', 'is', 'todo'), where('points', 'is', 8)] }
const matchOf = (input) =>
  createFilterStore({
    columnsConfig: columns,
    defaultFilters: parseFilters(input, columns).filters,
  }).getSnapshot().match

test.each([
  ['any', [group]],
  ['all', [{ and: [group] }]],
  ['all', [group, where('title', 'contains')]],
])('a link and a saved view keep "match %s"', (match, state) => {
  expect([toQuery(state, columns), toFilterJSON(state, columns)].map(matchOf)).toEqual([
    match,
    match,
  ])
})

test('a lone group is written in two pairs of brackets', () => {
  expect(toQuery([{ and: [group] }], columns)).toBe('((status:todo OR points:8))')
})

test.each([
  'status:todo OR points:8',
  '(status:todo OR points:8)',
  'gone:x (status:todo OR points:8)',
])('the stored link %s still opens as "match any"', (link) =>
  expect(parseFilters(link, columns).filters).toEqual([group]),
)
