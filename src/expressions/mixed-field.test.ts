import { filter, from } from 'filterbar/rows'
import { expect, test } from 'vitest'

const SIZES = [42, 'XL', '9', 10, 'M', '10.5', null, -1]
const rows = SIZES.map((size) => ({ size, limit: '9' }))
const sizesOf = (found) => found.map(({ size }) => size)

test.each([
  [{ $gt: 9 }, [42, 10, '10.5']],
  [{ $not: { $gt: 9 } }, ['XL', '9', 'M', null, -1]],
  [{ $in: [9, '42', 'M'] }, [42, '9', 'M']],
  [{ $startsWith: '10' }, [10, '10.5']],
  [{ $regex: /^\d+$/ }, [42, '9', 10]],
  [{ $gte: 'N' }, ['XL']],
  // Text is in text order, and a number in number order.
  [{ $gt: '9' }, [42, 'XL', 10, 'M']],
  [{ $gt: { $path: 'limit' } }, [42, 'XL', 10, 'M']],
])('a field of numbers and text: %o', (size, sizes) => {
  expect(sizesOf(filter(rows, { size }))).toEqual(sizes)
})

test('it sorts by number, and then by text, whatever order it came in', () => {
  for (const source of [rows, rows.toReversed()]) {
    const sorted = (direction) => sizesOf(from(source).orderBy(['size', direction]).all())
    expect(sorted('asc')).toEqual([-1, '9', 10, '10.5', 42, 'M', 'XL', null])
    expect(sorted('desc')).toEqual(['XL', 'M', 42, '10.5', 10, '9', -1, null])
  }
})
