import { columnsFromSchema, filterRows } from 'filterbar/core'
import { explain, filter, from, toFilters } from 'filterbar/rows'
import { expect, test } from 'vitest'
import { idsOf } from '../../test/table'

const rows = [
  { id: 1, name: 'Renée', city: 'Paris', tags: ['Bug'], points: 1 },
  { id: 2, name: 'renee', city: 'PARIS', tags: ['bug'], points: 2 },
  { id: 3, name: 'Renée', city: 'paris', tags: [], points: 3 },
]
const exact = (condition) => ({ ...condition, $caseSensitive: true })
const folded = (condition) => ({ ...condition, $caseSensitive: false })

test.each([
  [{ name: exact({ $contains: 'Ren' }), city: { $contains: 'PAR' } }, [1, 3]],
  [{ name: exact({ $startsWith: 'ren' }) }, [2]],
  [{ name: exact({ $endsWith: 'ée' }) }, [1, 3]],
  [{ city: exact({ $like: 'P_r%' }) }, [1]],
  [{ city: exact({ $regex: /^p/ }) }, [3]],
  [{ city: exact({ $roughlyContains: 'Parys' }) }, [1]],
  [{ city: exact({ $not: { $contains: 'aris' } }) }, [2]],
  [{ tags: exact({ $startsWith: 'B' }) }, [1]],
  [exact({ $or: ['PARIS', { tags: { $like: 'B%' } }] }), [1, 2]],
  [exact({ name: { $contains: 'Ren' }, city: folded({ $contains: 'PAR' }) }), [1, 3]],
  [exact({ city: { $contains: 'Par', $caseSensitive: undefined } }), [1]],
  [{ name: exact({ $contains: undefined }) }, [1, 2, 3]],
  [{ name: folded({ $eq: 'RENEE' }) }, [1, 2, 3]],
  [{ city: folded({ $nin: ['paris', 'Rome'] }) }, []],
  [{ tags: folded({ $contains: 'BUG' }) }, [1, 2]],
  [{ tags: folded({ $contains: 'BU' }) }, []],
  [folded({ points: { $gt: 1 }, tags: { $size: 1 } }), [2]],
])('%j', (expression, ids) => {
  expect(idsOf(filter(rows, expression))).toEqual(ids)
  expect(idsOf(from(rows).where(expression).all())).toEqual(ids)
  expect(explain(rows, expression).matches).toBe(ids.length)
})

test('it overrides the option, also against another field', () => {
  const expression = { name: { $contains: 'Ren' }, city: folded({ $contains: 'PAR' }) }
  expect(idsOf(filter(rows, expression, { caseSensitive: true }))).toEqual([1, 3])
  const pairs = ['Ab', 'ab'].map((a) => ({ a, b: 'A' }))
  expect(filter(pairs, { a: exact({ $startsWith: { $path: 'b' } }) })).toEqual([pairs[0]])
})

test.each([
  [{ name: { $contains: 'a', $caseSensitive: 'yes' } }, '$caseSensitive takes true or false'],
  [{ name: { $contains: 'a', $casesensitive: true } }, 'Did you mean "$caseSensitive"?'],
  [{ tags: folded({ $all: ['BUG'] }) }, '$all always compares exactly'],
  [{ name: folded({ $gt: 'a' }) }, '$gt always compares exactly'],
  [folded({ $contains: { name: 'RENEE' } }), '$contains always compares exactly'],
])('%j throws', (expression, message) => {
  expect(() => filter(rows, expression)).toThrow(message)
})

test('explain says which conditions have a case of their own', () => {
  const expression = { name: exact({ $contains: 'ren' }), city: folded({ $eq: 'PARIS' }) }
  expect(String(explain(rows[0], expression)).split('\n')).toEqual([
    '✗ and',
    '  ✗ name $contains "ren" with exact case (saw "Renée")',
    '  ✓ city $eq "PARIS" in any case (saw "Paris")',
  ])
})

const columns = columnsFromSchema([
  { id: 'name', type: 'text', caseSensitive: true },
  { id: 'city', type: 'text' },
  { id: 'tags', type: 'multiOption' },
  { id: 'points', type: 'number' },
])

test.each([
  [{ name: exact({ $contains: 'Ren' }), city: folded({ $eq: 'PARIS' }) }, [1, 3]],
  [exact({ tags: 'Bug', points: { $lt: 3 }, city: { $exists: true } }), [1]],
])('toFilters keeps the rows of %j, whose columns agree', (expression, ids) => {
  expect(idsOf(filter(rows, expression))).toEqual(ids)
  expect(idsOf(filterRows(rows, toFilters(expression, columns), columns))).toEqual(ids)
})

test.each([
  [{ city: exact({ $contains: 'Par' }) }, 'column "city" ignores case'],
  [{ city: exact({ $in: [null, 'Paris'] }) }, 'column "city" ignores case'],
  [{ name: folded({ $contains: 'ren' }) }, 'column "name" compares exactly'],
  [{ tags: folded({ $eq: 'BUG' }) }, 'column "tags" compares exactly'],
  [exact({ $and: ['Paris'] }), 'column "city" ignores case'],
])('toFilters refuses %j', (expression, message) => {
  expect(() => toFilters(expression, columns)).toThrow(message)
})
