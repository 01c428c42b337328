import { columnsFromSchema } from 'filterbar'
import { expect, test } from 'vitest'
import { arrange, sortOrder } from './sort-rows.js'

async function sorted(cells, schema, direction = 'ascending') {
  const [column] = columnsFromSchema([{ id: 'cell', ...schema }])
  const rows = cells.map((cell) => ({ cell }))
  const order = await sortOrder(rows, column, direction, async () => {})
  return order.map((position) => cells[position])
}

test('sorts by value, with empty and unreadable cells last either way', async () => {
  const cells = ['', '$1,200.50', 'soon', '$90', '-$2']
  const money = { type: 'number', cells: { locale: 'en-US' } }
  expect(await sorted(cells, money)).toEqual(['-$2', '$90', '$1,200.50', '', 'soon'])
  expect(await sorted(cells, money, 'descending')).toEqual(['$1,200.50', '$90', '-$2', '', 'soon'])
})

test('sorts text as a person would, and lists by their members', async () => {
  expect(await sorted(['Zug', 'box 10', 'Évora', 'box 9'], { type: 'text' })).toEqual([
    'box 9',
    'box 10',
    'Évora',
    'Zug',
  ])
  expect(await sorted([['b'], ['a', 'c'], ['a']], { type: 'multiOption' })).toEqual([
    ['a'],
    ['a', 'c'],
    ['b'],
  ])
})

test('agrees with the built-in sort on many rows, ties included', async () => {
  const cells = Array.from(
    { length: 3001 },
    (_, index) => `${(index * 7919) % 101}.${'0'.repeat(1 + (index % 5))}`,
  )
  expect(await sorted(cells, { type: 'number' }, 'descending')).toEqual(
    cells.toSorted((a, b) => b - a),
  )
})

test('arranges only the matches', () => {
  const [a, b, c] = [{ id: 'a' }, { id: 'b' }, { id: 'c' }]
  expect(arrange([a, b, c], [a, c], [2, 1, 0])).toEqual([c, a])
})
