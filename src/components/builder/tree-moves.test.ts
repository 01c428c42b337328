import { parseFilters, toQuery } from 'filterbar/core'
import { expect, test } from 'vitest'
import { columns } from '../../../test/table'
import { moveTo, slotBeside } from './tree-moves'

test('a node steps into, through and out of groups, also negated ones, and back', () => {
  let state = { nodes: parseFilters('x -(a OR b) c', columns).filters, path: [0] }
  const step = (direction) => {
    state = moveTo(state.nodes, state.path, slotBeside(state.nodes, state.path, direction))
    return toQuery(state.nodes, columns)
  }
  const stops = [
    'x -(a OR b) c',
    '-(x OR a OR b) c',
    '-(a OR x OR b) c',
    '-(a OR b OR x) c',
    '-(a OR b) x c',
    '-(a OR b) c x',
  ]
  expect(stops.slice(1).map(() => step(1))).toEqual(stops.slice(1))
  expect(slotBeside(state.nodes, state.path, 1)).toBeUndefined()
  expect(stops.slice(1).map(() => step(-1))).toEqual(stops.slice(0, -1).reverse())
})

test('a group cannot move into itself', () => {
  expect(moveTo(parseFilters('x (a OR b)', columns).filters, [1], [1, 0])).toBeUndefined()
})
