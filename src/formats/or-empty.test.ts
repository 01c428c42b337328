import { columnsFromSchema, parseFilters } from 'filterbar/core'
import { expect, test } from 'vitest'
import { selectionOf } from './or-empty'

const columns = columnsFromSchema(['owner', 'author'].map((id) => ({ id, type: 'option' })))
const selectionIn = (query) =>
  selectionOf(parseFilters(query, columns, { variables: { me: 'u1' } }).filters[0])

test.each(['owner:u1', 'owner:is($(me))'])('"%s or empty" is one selection', (query) => {
  expect(selectionIn(`${query} OR owner:empty()`).withEmpty).toBe(true)
})

test('"another column or empty" stays a group, since its editor has no place for "empty"', () => {
  expect(selectionIn('owner:is(@(author)) OR owner:empty()')).toBeUndefined()
})
