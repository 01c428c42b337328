import { columnsFromSchema, filterRows, toQuery } from 'filterbar/core'
import { filter, toFilters } from 'filterbar/rows'
import { expect, test } from 'vitest'
import conformance from '../../test/conformance/related.json'
import { idsOf } from '../../test/table'

function expectSameRows(rows, columns, expression, query, ids) {
  const filters = toFilters(expression, columns)
  expect(toQuery(filters, columns)).toBe(query)
  expect(idsOf(filter(rows, expression))).toEqual(ids)
  expect(idsOf(filterRows(rows, filters, columns))).toEqual(ids)
}

const kits = [
  { id: 1, have: ['a', 'b'], need: ['a'], price: 5, cost: 3 },
  { id: 2, have: new Set(['a']), need: new Set(['a', 'b']), price: 3, cost: 3 },
  { id: 3, have: ['b'], need: ['b'], price: 1, cost: null },
  { id: 4, have: ['a'], need: [] },
]
const kitColumns = columnsFromSchema([
  ...['have', 'need'].map((id) => ({ id, type: 'multiOption' })),
  ...['price', 'cost'].map((id) => ({ id, type: 'number' })),
])

test.each([
  [{ price: { $gt: { $path: 'cost' } } }, 'price:>@cost', [1]],
  [{ price: { $ne: { $path: 'cost' } } }, '-price:@cost', [1, 3, 4]],
  [{ have: { $all: { $path: 'need' } } }, 'have:includes_all(@(need))', [1, 3]],
  [{ have: { $sameMembers: { $path: 'need' } } }, 'have:includes_exactly(@(need))', [3]],
  [{ have: { $nin: { $path: 'need' } } }, 'have:is_not_any_of(@(need))', [4]],
])('another field: %j', (...given) => expectSameRows(kits, kitColumns, ...given))

const columns = columnsFromSchema(conformance.columns)

test.each([
  [
    { orders: { total: { $gt: 500 }, status: 'late' } },
    'orders:{total:>500} orders:{status:late}',
    [1, 2],
  ],
  [{ 'company.country': { $ne: 'DE' } }, '-company:{country:DE}', [1, 3, 5, 6, 7]],
  [{ 'orders.lines.qty': { $gte: 10 } }, 'orders:{lines:{qty:>=10}}', [1, 2, 6]],
  [{ orders: { $exists: false } }, '-orders:{}', [3]],
  [{ orders: { $size: { $gt: 1 } } }, 'orders:count:>=2', [1, 2, 6]],
])('related rows: %j', (...given) => expectSameRows(conformance.rows, columns, ...given))

test('what would mean something else in the UI is refused', () => {
  expect(() => toFilters({ 'orders.paid': { $lt: { $path: 'credit' } } }, columns)).toThrow(
    '$path inside related rows',
  )
  expect(() => toFilters({ 'company.country': null }, columns)).toThrow('Use $exists')
  expect(() => toFilters({ credit: { $path: 'name' } }, columns)).toThrow(
    'cannot compare it with Name',
  )
})
