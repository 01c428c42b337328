import fc from 'fast-check'
import {
  columnsFromSchema,
  createColumnConfigHelper,
  createFilterIndex,
  createFilterStore,
  defineColumnType,
  defineOperator,
  describeFilters,
  filterRows,
  parseFilters,
  toFilterJSON,
  toQuery,
  toSchema,
} from 'filterbar/core'
import { geo } from 'filterbar/geo'
import { toMongo } from 'filterbar/mongo'
import { matches } from 'filterbar/regex'
import { toSQL } from 'filterbar/sql'
import { find } from 'mingo'
import { describe, expect, test, vi } from 'vitest'
import { databases } from '../../test/databases'
import { runs } from '../../test/runs'
import { idsOf, rows } from '../../test/table'

const col = createColumnConfigHelper()

/** Reads a query, checks that both formats keep it, and gives the ids that the index and the predicate agree on. */
function select(query, config, data = rows) {
  const { filters, issues } = parseFilters(query, config)
  if (issues[0]) return issues[0].message
  expect(parseFilters(toQuery(filters, config), config).filters).toEqual(filters)
  expect(parseFilters(toFilterJSON(filters, config), config).filters).toEqual(filters)
  const ids = idsOf(createFilterIndex(data, config).filter(filters))
  expect(idsOf(filterRows(data, filters, config))).toEqual(ids)
  return ids
}

const multiple = defineOperator({
  name: 'is multiple of',
  label: 'is a multiple of',
  negative: { name: 'is not multiple of' },
  value: 'number',
  check: ([step]) => (step === 0 ? 'The step cannot be 0.' : undefined),
  test:
    ([step]) =>
    (cell) =>
      cell % step === 0,
  dialects: ['postgres', 'sqlite', 'mysql', 'clickhouse'],
  sql: ([step], { field, sql }) => sql`${field} % ${step} = 0`,
  mongo: ([step], { field }) => ({ [field]: { $mod: [step, 0] } }),
})
const points = [col.number().id('points').extraOperators([multiple]).build()]

describe('custom operators and types', () => {
  test.each([
    ['is not in the last', undefined],
    ['is stale', 'not_in_last'],
  ])('an app’s own "%s" keeps names that were built in later', (name, json) => {
    const own = defineOperator({
      name,
      json,
      value: 'duration',
      test: () => (_, row) => row.id === 2,
    })
    const plain = [col.date().id('due').build()]
    const config = [col.date().id('due').extraOperators([own]).build()]
    expect(select(`due:${json ?? 'is_not_in_the_last'}(7d)`, config)).toEqual([2])
    expect(filterRows(rows, [{ columnId: 'due', operator: name, values: ['7d'] }], config)).toEqual(
      [rows[1]],
    )
    for (const query of ['-due:in_last(100y)', 'due:not_in_next(100y)'])
      expect(select(query, config)).toEqual(select(query, plain))
  })

  test('an operator’s SQL goes only to the dialects that it lists, or else to the first two', () => {
    function served(dialects) {
      const sql = (_, input) => input.sql`${input.field} = 1`
      const one = defineOperator({ name: 'one', arity: 'none', test: () => Boolean, dialects, sql })
      const config = [col.number().id('points').extraOperators([one]).build()]
      const filters = [{ columnId: 'points', operator: 'one', values: [] }]
      return ['postgres', 'sqlite', 'mysql', 'clickhouse'].filter((dialect) => {
        try {
          return toSQL(filters, config, { dialect })
        } catch (error) {
          expect(error.message).toContain('cannot apply "one"')
          return false
        }
      })
    }
    expect(served(undefined)).toEqual(['postgres', 'sqlite'])
    expect(served(['mysql'])).toEqual(['mysql'])
  })

  test('an operator works in the formats, the engines and the sentence', () => {
    expect(select('points:is_multiple_of(8)', points)).toEqual([1, 3, 8, 13, 17])
    expect(select('-points:is_multiple_of(1)', points)).toEqual([4, 5, 7, 14])
    expect(select('points:is_multiple_of(0)', points)).toBe('Points: The step cannot be 0.')
    expect(select('points:is_multiple_of(8)', [col.number().id('points').build()])).toContain(
      'has no operator',
    )
    expect(describeFilters(parseFilters('points:is_multiple_of(8)', points).filters, points)).toBe(
      'Points is a multiple of 8',
    )
  })

  test('a test that answers with a promise throws', () => {
    const slow = defineOperator({ name: 'is slow', arity: 'none', test: () => async () => false })
    const config = [col.text().id('title').extraOperators([slow]).build()]
    const filters = [{ columnId: 'title', operator: 'is slow' }]
    expect(() => filterRows(rows, filters, config)).toThrow('Use testAsync')
    expect(() => createFilterIndex(rows, config).count(filters)).toThrow('Use testAsync')
  })

  test('a type reads its own cells, and travels in a schema', () => {
    const isStable = defineOperator({
      name: 'is stable',
      arity: 'none',
      test:
        () =>
        ([major]) =>
          major > 0,
    })
    const version = defineColumnType({
      name: 'version',
      read: (cell) => /^(\d+)\.(\d+)$/.exec(cell)?.slice(1).map(Number),
      operators: [isStable],
    })
    const schema = toSchema([col.custom(version).id('v').build(), ...points])
    const config = columnsFromSchema(schema, [version, multiple])
    const data = ['1.0', '0.9', 'junk'].map((v, id) => ({ id, v }))
    expect([select('v:is_stable()', config, data), select('v:empty()', config, data)]).toEqual([
      [0],
      [2],
    ])
    expect(() => columnsFromSchema(schema, [multiple])).toThrow(
      'pass any other type in the second argument',
    )
    expect(() => columnsFromSchema(schema, [version])).toThrow(
      'pass this operator in the second argument',
    )
  })

  test.each([
    [() => defineOperator({ name: 'x' }), 'needs either test or testAsync'],
    [() => defineOperator({ name: 'Is X', test: () => () => true }), 'needs a lower-case name'],
    [
      () =>
        col
          .text()
          .id('a')
          .extraOperators([defineOperator({ name: 'is', test: () => () => true })])
          .build(),
      'two operators called "is"',
    ],
    [
      () => defineColumnType({ name: 'text', read: String, operators: [] }),
      'is a built-in column type',
    ],
  ])('a mistake names its fix: %#', (run, message) => {
    expect(run).toThrow(message)
  })
})

describe('regex', () => {
  const title = [col.text().id('title').extraOperators([matches]).build()]

  test('it folds as the column does, and refuses what RE2 cannot run', () => {
    expect(select('title:matches("^café (menu|bill)$")', title)).toEqual([3, 4])
    expect(
      select('title:matches(^CAF)', [
        col.text().id('title').caseSensitive().extraOperators([matches]).build(),
      ]),
    ).toEqual([4])
    expect(select('title:matches("(a)\\\\1")', title)).toContain('invalid escape')
    expect(select('title:matches("a{999}b{999}c{999}")', title)).toBe(
      'Title: The pattern repeats too much.',
    )
    expect(() =>
      toSQL(parseFilters('title:matches(a)', title).filters, title, { dialect: 'postgres' }),
    ).toThrow('Title: PostgreSQL cannot apply "matches".')
  })

  test('a pattern that stalls a backtracking engine ends', () => {
    expect(
      select('title:matches("^(a+)+$")', title, [{ id: 1, title: `${'a'.repeat(5000)}!` }]),
    ).toEqual([])
  })
})

describe('geo', () => {
  const config = [col.custom(geo).id('at').build(), ...points]
  const cities = [
    { lat: 48.8566, lng: 2.3522 },
    [51.5074, -0.1278],
    { type: 'Point', coordinates: [178.44, -18.14] },
    [-13.83, -171.76],
    null,
    [95, 0],
  ].map((at, id) => ({ id, at }))

  test.each([
    ['at:near(48.8566,2.3522,343000)', [0]],
    ['at:48.8566,2.3522,344000', [0, 1]],
    ['-at:near(-18,180,1500000)', [0, 1, 4, 5]],
    ['at:in_box(-20,170,0,-170)', [2, 3]],
    ['at:in_polygon(0,170,0,-160,-40,-175)', [2, 3]],
    ['at:in_polygon(48.8566,2.3522,60,10,40,10)', [0]],
    ['at:empty()', [4, 5]],
    ['at:near(1,2)', 'At: "is near" takes 3 values, not 2.'],
    ['at:near(91,0,5)', 'At: A latitude lies within ±90, and a longitude within ±180.'],
    [
      'at:in_polygon(0,0,1,1)',
      'At: A polygon is three or more corners, each a latitude and a longitude.',
    ],
  ])('%s', (query, expected) => {
    expect(select(query, config, cities)).toEqual(expected)
  })

  const spread = (limit) =>
    fc.integer({ min: -limit * 10, max: limit * 10 }).map((tenths) => tenths / 10)
  const samples = fc.sample(fc.tuple(spread(90), spread(180)), { seed: 1, numRuns: 300 })
  const data = samples.map(([lat, lng], id) => ({
    id,
    points: id % 7 ? id : null,
    lat: id % 10 ? lat : null,
    lng,
    at: id % 10 ? { type: 'Point', coordinates: [lng, lat] } : null,
  }))
  const queries = fc.oneof(
    fc.tuple(spread(90), spread(180), fc.nat(21_000_000)).map((values) => `at:near(${values})`),
    fc
      .tuple(spread(90), spread(180), spread(90), spread(180))
      .map(([a, west, b, east]) => `at:in_box(${[Math.min(a, b), west, Math.max(a, b), east]})`),
    fc.constant('points:is_multiple_of(3)'),
  )
  const states = fc
    .tuple(fc.constantFrom('', '-'), queries)
    .map((pieces) => parseFilters(pieces.join(''), config).filters)
  const polygon = parseFilters('at:in_polygon(0,0,1,1,0,1)', config).filters

  test.each(databases)(
    '$name gives the same rows, and refuses polygons',
    async ({ dialect, open }) => {
      const database = await open()
      const options = { dialect, fields: { at: { parts: { lat: 'lat', lng: 'lng' } } } }
      await database.fill(
        'places',
        { id: 'integer', points: 'integer', lat: 'float8', lng: 'float8' },
        data,
      )
      await fc.assert(
        fc.asyncProperty(states, async (filters) => {
          const where = toSQL(filters, config, options)
          const text = `SELECT id FROM places WHERE ${where.sql} ORDER BY id`
          expect(idsOf(await database.run(text, where.params, where))).toEqual(
            idsOf(filterRows(data, filters, config)),
          )
        }),
        runs(100),
      )
      await database.close()
      expect(() => toSQL(polygon, config, options)).toThrow('cannot apply "is in polygon"')
    },
  )

  test('mingo gives the same rows, and polygons are refused', () => {
    const options = {
      fields: { at: { parts: { lat: 'at.coordinates.1', lng: 'at.coordinates.0' } } },
    }
    fc.assert(
      fc.property(states, (filters) => {
        expect(idsOf(find(data, toMongo(filters, config, options)).all())).toEqual(
          idsOf(filterRows(data, filters, config)),
        )
      }),
      runs(100),
    )
    expect(() => toMongo(polygon, config, options)).toThrow('MongoDB cannot apply')
  })
})

describe('async operators', () => {
  function setUp() {
    const calls = []
    const similar = defineOperator({
      name: 'is about',
      negative: { name: 'is not about' },
      testAsync: (values, candidates, { signal }) =>
        new Promise((resolve, reject) =>
          calls.push({ values, candidates, signal, resolve, reject }),
        ),
    })
    const columnsConfig = [
      col.text().id('title').extraOperators([similar]).build(),
      col.option().id('status').build(),
    ]
    const store = createFilterStore({
      data: rows,
      columnsConfig,
      defaultFilters: [{ columnId: 'status', values: ['todo'] }],
    })
    const unsubscribe = store.subscribe(() => {})
    const state = () => {
      const { filteredData, isPending, error } = store.getSnapshot()
      return [idsOf(filteredData), isPending, error]
    }
    async function ask(text, operator = 'is about') {
      const count = calls.length
      store.actions.setFilterOperator('title', operator)
      store.actions.setFilterValue('title', [text])
      await vi.waitFor(() => expect(calls).toHaveLength(count + 1))
      return calls.at(-1)
    }
    return { ...store, columnsConfig, unsubscribe, state, ask }
  }

  test('one call has the rows that passed the rest; the last good rows stay meanwhile', async () => {
    const { state, ask, getSnapshot } = setUp()
    expect(state()).toEqual([[1, 5, 11, 13, 17], false, undefined])
    const call = await ask('cities')
    expect(idsOf(call.candidates)).toEqual([1, 5, 11, 13])
    expect(state()).toEqual([[1, 5, 11, 13, 17], true, undefined])
    call.resolve([call.candidates[1]])
    await vi.waitFor(() => expect(state()).toEqual([[5], false, undefined]))
    expect(getSnapshot().columns[1].getFacetedUniqueValues().get('done')).toBe(4)
    const negated = await ask('cities', 'is not about')
    negated.resolve([negated.candidates[1]])
    await vi.waitFor(() => expect(state()[0]).toEqual([1, 11, 13, 17]))
  })

  test('a newer edit aborts the call, whose answer is then ignored; a failure is an error', async () => {
    const { state, ask, unsubscribe } = setUp()
    state()
    const [first, second] = [await ask('a'), await ask('b')]
    expect([first.signal.aborted, second.signal.aborted]).toEqual([true, false])
    first.resolve([])
    second.reject('down')
    await vi.waitFor(() => expect(state()).toEqual([[1, 5, 11, 13, 17], false, 'down']))
    const third = await ask('c')
    expect(state()[2]).toBeUndefined()
    unsubscribe()
    expect(third.signal.aborted).toBe(true)
  })

  test('outside the hook it throws instead of guessing', () => {
    expect(() =>
      filterRows(
        rows,
        [{ columnId: 'title', operator: 'is about', values: ['a'] }],
        setUp().columnsConfig,
      ),
    ).toThrow('is async')
  })
})
