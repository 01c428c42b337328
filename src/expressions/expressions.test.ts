import fc from 'fast-check'
import { filterRows, toQuery } from 'filterbar/core'
import { explain, filter, toFilters } from 'filterbar/rows'
import { describe, expect, test } from 'vitest'
import { runs } from '../../test/runs'
import { columns, context, idsOf, rows } from '../../test/table'

const people = [
  {
    id: 1,
    name: 'Zoë',
    born: new Date('2008-03-10'),
    cost: 5,
    price: 9,
    big: 2n ** 60n,
    tags: ['a', 'b'],
    set: new Set([1, 2]),
    map: new Map([['k', { x: 1, y: 2 }]]),
    meta: { a: { b: [1, 2] } },
    orders: [{ total: 5 }, { total: 50 }],
    home: { lat: 48.857, lng: 2.352 },
  },
  {
    id: 2,
    name: 'Ann',
    born: new Date('2008-03-11'),
    cost: 5,
    price: 5,
    big: 2n ** 60n + 1n,
    tags: ['b'],
    set: new Set(),
    map: new Map(),
    meta: { c: 'Zoe' },
    orders: [{ total: 7 }],
    home: [51.507, -0.128],
  },
  {
    id: 3,
    name: null,
    born: null,
    price: 0,
    tags: [],
    orders: [],
    home: { type: 'Point', coordinates: [179.5, -17] },
  },
]
const paris = { lat: 48.857, lng: 2.352 }

describe('filter', () => {
  test.each([
    [{ name: 'Zoë' }, [1]],
    [{ name: 'zoe' }, []],
    [{ name: ['Ann', null] }, [2, 3]],
    [{ name: [] }, []],
    [{ name: { $nin: [] } }, [1, 2, 3]],
    [{ name: { $ne: 'Ann' } }, [1, 3]],
    [{ name: { $gte: 'B' } }, [1]],
    [{ cost: { $exists: false } }, [3]],
    [{ price: { $exists: true, $lt: 9 } }, [2, 3]],
    [{ id: { $in: [1, '2', true] } }, [1, 2]],
    [{ big: { $gt: 2n ** 60n } }, [2]],
    [{ born: new Date('2008-03-11') }, [2]],
    [{ born: { $lte: '2008-03-10' } }, [1]],
    [{ $or: [{ id: 1 }, { $not: { price: { $gt: 0 } } }] }, [1, 3]],
    [{ price: { $or: [0, { $gt: 8 }] } }, [1, 3]],
    ['zoe', [1, 2]],
    [{ name: { $contains: 'OE' } }, [1]],
    [{ name: { $startsWith: 'a', $endsWith: 'N' } }, [2]],
    [{ name: { $like: 'z_e' } }, [1]],
    [{ name: { $regex: /^zoé$|^\D{3}$/g } }, [1, 2]],
    [{ tags: 'b' }, [1, 2]],
    [{ tags: { $ne: 'a' } }, [2, 3]],
    [{ tags: { $contains: 'a' } }, [1]],
    [{ tags: { $all: ['b', 'a'] } }, [1]],
    [{ tags: { $sameMembers: ['b'] } }, [2]],
    [{ tags: { $size: 0 } }, [3]],
    [{ orders: { $size: { $gte: 1, $lt: 2 } } }, [2]],
    [{ set: { $contains: 2, $size: 2 } }, [1]],
    [{ map: { $hasKey: 'k', $contains: { k: { x: 1 } } } }, [1]],
    [{ meta: { $hasValue: 'Zoe', $size: 1 } }, [2]],
    [{ meta: { $contains: { a: { b: [2] } } } }, [1]],
    [{ orders: { $contains: { total: 7 } } }, [2]],
    [{ 'orders.total': { $gt: 10 } }, [1]],
    [{ orders: { total: { $ne: 5 } } }, [2, 3]],
    [{ 'orders.0.total': 5, meta: { a: { b: 2 } } }, [1]],
    [{ price: { $gt: { $path: 'cost' } } }, [1]],
    [{ price: { $eq: { $path: 'cost' } } }, [2]],
    [{ price: (price, row) => price === row.cost }, [2]],
    [{ $or: [(row) => row.id === 3, undefined], name: undefined, price: { $gt: undefined } }, [3]],
    [{ $not: { name: undefined }, $or: [] }, [1, 2, 3]],
    [{ born: { $age: { years: 18 } } }, [1]],
    [{ born: { $age: { years: { $lt: 18 }, months: { $gt: 12 } } } }, [2]],
    [{ born: { $isWeekday: true, $dayOfWeek: 2 } }, [2]],
    [{ born: { $isWeekend: true } }, []],
    [{ born: { $isAfter: new Date('2008-03-10'), $isBefore: 'today' } }, [2]],
    [{ home: { $near: { center: paris, maxDistance: 350_000 } } }, [1, 2]],
    [{ home: { $near: { center: paris, maxDistance: 340_000 } } }, [1]],
    [{ home: { $near: { center: paris, minDistance: 1 } } }, [2, 3]],
    [{ home: { $geoBox: { southWest: [-20, 170], northEast: [0, -170] } } }, [3]],
    [
      {
        home: {
          $geoPolygon: [
            [50, -2],
            [53, -2],
            [50, 3],
          ],
        },
      },
      [2],
    ],
    [{ constructor: { $exists: true } }, []],
  ])('%o', (expression, ids) => {
    expect(idsOf(filter(people, expression, context))).toEqual(ids)
  })

  test('caseSensitive turns folding off', () => {
    for (const expression of ['zoe', { name: { $contains: 'zo' } }, { name: { $regex: 'Zoe' } }]) {
      expect(filter(people, expression, { caseSensitive: true })).toEqual([])
    }
  })

  test('rows may be plain values, or refer to themselves', () => {
    expect(filter([1, 5, 9], { $gt: 1, $ne: 9 })).toEqual([5])
    expect(filter([1, 5, 9], [1, 9])).toEqual([1, 9])
    expect(filter(['Café', 'tea'], 'cafe')).toEqual(['Café'])
    const loop = { name: 'a' }
    loop.self = loop
    expect(filter([loop], 'b')).toEqual([])
  })

  test.each([
    [
      { price: { $gtt: undefined } },
      'unknown operator "$gtt". Did you mean "$gt"? It is at "price".',
    ],
    [{ price: { $in: 5 } }, '$in takes an array'],
    [{ born: { $recent: '3m' } }, 'could mean minutes or months'],
    [{ tags: { $size: { $gtt: 1 } } }, '"$gtt"'],
    [{ price: { $gt: Number.NaN } }, 'is not a number'],
    [async () => false, 'async function'],
    [{ $or: [{ price: async () => false }] }, 'async function'],
    [Promise.resolve({ price: 5 }), 'Await it first'],
    [{ price: { $in: [Promise.resolve(5)] } }, 'Await it first'],
    [{ home: { $near: { center: [0, 0], maxDist: 5 } } }, '"maxDist"'],
    [{ home: { $near: { centre: [0, 0] } } }, 'Did you mean "center"?'],
    [{ home: { $near: {} } }, '$near needs points'],
    [{ home: { $near: [0, 0] } }, '$near takes'],
    [{ home: { $near: { center: [0, 0], maxDistance: null } } }, 'maxDistance'],
    [{ home: { $near: { center: [0, 0], minDistance: Number.NaN } } }, 'minDistance'],
    [{ home: { $geoBox: { southWest: [0, 0], northEast: [1, 1], pad: 1 } } }, '"pad"'],
    [{ born: { $age: 18 } }, '$age takes'],
    [{ price: { $path: 'cost', $gt: 1 } }, '$path'],
    [{ price: { $gt: { $path: 'cost', plus: 1 } } }, '"plus"'],
    [{ price: { $gt: null } }, '$gt cannot compare with null'],
  ])('a mistake throws, naming it: %#', (expression, message) => {
    expect(() => filter([], expression)).toThrow(message)
  })
})

describe('toFilters', () => {
  test.each([
    [
      { status: ['todo', 'doing'], points: { $gte: 1, $ne: 5 } },
      'status:todo,doing points:>=1 -points:5',
    ],
    [
      { $or: [{ due: { $recent: '7d' } }, { due: null }], title: { $contains: 'a' } },
      '(due:in_last(7d) OR due:empty()) title:a',
    ],
    [
      { labels: { $all: ['bug', 'ui'], $size: { $lte: 2 } } },
      'labels:includes_all(bug,ui) (labels:count_between(1,2) OR labels:empty())',
    ],
    [
      { created: { $timeOfDay: ['22:00', '04:00'], $isWeekend: false } },
      'created:time_between(22:00,04:00) created:on_weekday(1,2,3,4,5)',
    ],
    [
      { due: { $upcoming: '1w' }, urgent: { $not: true }, notes: undefined },
      'due:in_next(1w) -urgent:true',
    ],
    ['dark', 'dark'],
  ])('%j selects the same rows as state', (expression, query) => {
    const state = toFilters(expression, columns)
    expect(toQuery(state, columns)).toBe(query)
    expect(filterRows(rows, state, columns, context)).toEqual(filter(rows, expression, context))
    expect(filter(rows, expression, context).length).toBeGreaterThan(0)
  })

  test.each([
    [{ title: { $regex: 'a' } }, 'cannot express $regex'],
    [{ points: { $gt: { $path: 'nope' } } }, 'nope'],
    [() => true, 'cannot express predicate'],
    [{ status: [] }, 'an empty $in'],
    [{ id: 1 }, 'Unknown column "id"'],
  ])('what the UI cannot express throws: %#', (expression, message) => {
    expect(() => toFilters(expression, columns)).toThrow(message)
  })
})

test('explain prints one row’s values, and many rows’ matches', () => {
  const expression = { price: { $gt: 4 }, $or: [{ 'orders.total': { $gt: 60 } }, { tags: 'a' }] }
  expect(String(explain(people[0], expression))).toBe(
    [
      '✓ and',
      '  ✓ price $gt 4 (saw 9)',
      '  ✓ or',
      '    ✗ orders.total $gt 60 (saw 5, 50)',
      '    ✓ tags $eq "a" (saw ["a", "b"])',
    ].join('\n'),
  )
  expect(String(explain(people, expression))).toBe(
    [
      'and: 1 of 3',
      '  price $gt 4: 2 of 3',
      '  or: 1 of 3',
      '    orders.total $gt 60: 0 of 3',
      '    tags $eq "a": 1 of 3',
    ].join('\n'),
  )
  expect(explain(people[2], { price: 0 })).toEqual({
    label: 'price $eq 0',
    matches: 1,
    total: 1,
    passed: true,
    values: [0],
    children: [],
  })
})

test('a top-level test, which has a shortcut, agrees with the same test one level down', () => {
  const text = fc.constantFrom('a', 'É', 'e', ' ', '', '5', ' a ', '¨')
  const number = fc.constantFrom(0, -0, 5, 5.5, 2 ** 53, 1e23)
  const scalar = fc.oneof(
    text,
    number,
    fc.constantFrom(null, undefined, true, Number.NaN, Infinity, 5n),
  )
  const cells = fc.array(fc.oneof(scalar, fc.array(scalar, { maxLength: 3 })), { minLength: 30 })
  const condition = fc.oneof(
    fc.dictionary(fc.constantFrom('$eq', '$ne', '$gt', '$gte', '$lt', '$lte'), number),
    fc.dictionary(fc.constantFrom('$eq', '$contains'), text),
    fc.array(text, { maxLength: 6 }),
  )
  fc.assert(
    fc.property(cells, condition, fc.boolean(), (values, a, caseSensitive) => {
      const data = values.map((value, id) => ({ id, a: value, inner: { a: value } }))
      expect(idsOf(filter(data, { a }, { caseSensitive }))).toEqual(
        idsOf(filter(data, { inner: { a } }, { caseSensitive })),
      )
    }),
    runs(500),
  )
})

test('a test that answers with a promise throws, since a promise would pass every row', () => {
  const later = () => Promise.resolve(false)
  expect(() => filter(people, later)).toThrow('async function')
  expect(() => explain(people, { price: later })).toThrow('async function')
})
