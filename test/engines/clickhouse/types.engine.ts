import { columnsFromSchema, filterRows } from 'filterbar/core'
import { foldedSQL, foldText } from 'filterbar/sql'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { idsOf } from '../../table'
import { open } from './engine'
import { columnsOf, expectRows, queriesOn } from './queries'

let database = null
beforeAll(async () => {
  database = await open()
})
afterAll(() => database.close())

const numbered = (cells) => cells.map((x, id) => ({ id, x }))

/** The column is also the primary key, so that wrong pruning shows as wrong rows. */
function load(column, type, cells, field) {
  const engine = 'MergeTree ORDER BY x SETTINGS allow_nullable_key = 1, index_granularity = 1'
  database.create('cells', { id: 'UInt32', x: type }, numbered(cells), engine)
  return queriesOn(database.query, 'cells', columnsOf({ x: column }), { fields: { x: field } })
}

describe('options', () => {
  test.each([
    ['String', undefined],
    ['String', 'text'],
    ['FixedString(4)', undefined],
    ['LowCardinality(String)', undefined],
    ['LowCardinality(Nullable(String))', undefined],
    ["Enum8('todo' = 1, 'Todo' = 2, '' = 3)", undefined],
    ["Enum8('todo' = 1, 'Todo' = 2, '' = 3)", { enum: 'status' }],
    ["Nullable(Enum16('todo' = 1, 'Todo' = 2, '' = 3))", undefined],
    ["Nullable(Enum16('todo' = 1, 'Todo' = 2, '' = 3))", { enum: 'status' }],
  ])('in %s, with the storage %j', async (type, storage) => {
    const table = load({ type: 'option', searchable: true }, type, ['todo', 'Todo', ''], {
      storage,
    })
    await expectRows(table, {
      'x:todo': [0],
      'x:todo,lacking': [0],
      'x:1,300': [],
      '-x:lacking': [0, 1, 2],
      '-x:todo': [1, 2],
      'x:empty()': [2],
      TOD: [0, 1],
    })
    expect(await table.facets('x:lacking')).toEqual({ x: { todo: 1, Todo: 1, '': 1 } })
  })

  test.each([undefined, { enum: 'status' }])(
    'beside NULL in an enum, with the storage %j',
    async (storage) => {
      const cells = ['a', null, 'b', 'c', null]
      const table = load('option', "Nullable(Enum8('c' = -1, 'a' = 0, 'b' = 5))", cells, {
        storage,
      })
      await expectRows(table, { 'x:a': [0], 'x:b': [2], 'x:c': [3], '-x:a': [1, 2, 3, 4] })
    },
  )

  test.each([undefined, 'integer'])('in UInt64, with the storage %s', async (storage) => {
    const most = '18446744073709551615'
    const table = load('option', 'Nullable(UInt64)', [1, most, null, 0], { storage })
    await expectRows(table, {
      [`x:${most},0`]: [1, 3],
      'x:is_any_of(01,-1,1.0,word,18446744073709551617)': [],
      [`x:${2n ** 256n + 1n}`]: [],
      'x:empty()': [2],
    })
    expect(await table.facets('')).toEqual({ x: { 0: 1, 1: 1, [most]: 1, '': 1 } })
  })

  test.each([undefined, 'uuid'])('in UUID, with the storage %s', async (storage) => {
    const ids = ['a0000000-0000-4000-8000-00000000000f', 'f0000000-0000-4000-8000-000000000001']
    const table = load('option', 'Nullable(UUID)', [...ids, null], { storage })
    await expectRows(table, {
      [`x:${ids[0]},word`]: [0],
      [`x:${ids[0].toUpperCase()}`]: [],
      '-x:word': [0, 1, 2],
      'x:empty()': [2],
    })
    expect(await table.facets('')).toEqual({ x: { [ids[0]]: 1, [ids[1]]: 1, '': 1 } })
  })
})

test.each([
  ['Array(String)', 'text[]'],
  ['Array(Nullable(String))', 'text[]'],
  ['Array(LowCardinality(String))', 'text[]'],
  ['Array(LowCardinality(String))', 'array'],
  ['Array(UInt8)', 'integer[]'],
  ["Array(Enum8('1' = 2, '2' = 3, '3' = 1))", 'array'],
])('lists in %s, with the storage %s', async (type, storage) => {
  const table = load('multiOption', type, [['1', '2'], ['2', '2'], [], ['3']], { storage })
  await expectRows(table, {
    'x:1,lacking': [0],
    'x:01': [],
    '-x:2': [2, 3],
    'x:includes_all(1,2)': [0],
    'x:includes_exactly(2)': [1],
    'x:count_between(1,1)': [1, 3],
    'x:empty()': [2],
  })
  expect(await table.facets('')).toEqual({ x: { 1: 1, 2: 2, 3: 1, '': 1 } })
})

test.each(['Bool', 'UInt8', 'Nullable(Bool)'])('booleans in %s', async (type) => {
  const table = load('boolean', type, [1, 0, 0])
  await expectRows(table, { 'x:true': [0], 'x:false': [1, 2], 'x:empty()': [] })
  expect(await table.facets('')).toEqual({ x: { true: 1, false: 2, '': 0 } })
})

describe('numbers', () => {
  const OPERATORS = ['is', 'is not', 'is less than', 'is greater than or equal to']
  const VALUES = [0, -1, 0.29, 0.295, 1.15, 255, 256, 7919.0007, 1e-50, 1e8, 1e30, -1e300]
  const HUGE = ['9007199254740992', '9007199254740993', '18446744073709551615']
  const FRACTIONS = ['-1', '0', '0.29', '1.15', '7919.0007']

  test.each([
    ['UInt8', [0, 1, 255]],
    ['Int64', [-1, 256, ...HUGE.slice(0, 2)]],
    ['UInt64', [0, ...HUGE]],
    ['Float64', [...FRACTIONS, 1e30, HUGE[0]]],
    ['Decimal(9, 4)', FRACTIONS],
    ['Nullable(Decimal(38, 18))', [...FRACTIONS, ...HUGE, null]],
    ['Decimal(76, 30)', FRACTIONS],
  ])('in %s compare as in the browser', async (type, cells) => {
    const table = load('number', type, cells)
    const columns = columnsOf({ x: 'number' })
    const conditions = [...VALUES, ...HUGE].flatMap((value) => [
      ...OPERATORS.map((operator) => ({ columnId: 'x', operator, values: [value] })),
      { columnId: 'x', operator: 'is any of', values: [value, 1] },
    ])
    for (const condition of conditions) {
      expect(await table.ids([condition]), JSON.stringify(condition)).toEqual(
        idsOf(filterRows(numbered(cells), [condition], columns)),
      )
    }
  })

  test('NaN is empty, and a table with no rows has no bounds', async () => {
    const table = load('number', 'Float64', ['nan', 2, 5])
    await expectRows(table, { 'x:empty()': [0], 'x:>0': [1, 2], 'x:<9': [1, 2], '-x:2': [0, 2] })
    expect(await table.facets('')).toEqual({ x: [2, 5] })
    expect(await table.facets('', { where: 'id > 9' })).toEqual({})
  })

  test('a search looks in digits with no exponent', async () => {
    const table = load({ type: 'number', searchable: true }, 'Float64', [-1.5e-7, 1e21, 'nan'])
    await expectRows(table, {
      '*:is(-0.00000015)': [0],
      '*:is(1000000000000000000000)': [1],
      21: [],
      '*:like(%)': [0, 1],
    })
  })
})

describe('dates', () => {
  test('the server is in an odd zone', () => {
    expect(database.query('SELECT serverTimezone() AS zone')).toEqual([{ zone: 'Pacific/Chatham' }])
  })

  test.each(['Date', 'Date32', 'Nullable(Date)', 'String'])('days in %s', async (type) => {
    const table = load('date', type, ['1970-01-01', '2026-03-10', '2149-06-06'], {
      storage: 'date',
    })
    await expectRows(table, {
      'x:2026-03-10': [1],
      'x:<1960': [],
      'x:>1800': [0, 1, 2],
      'x:1969-12-31': [],
      'x:<2500': [0, 1, 2],
      'x:>2149': [],
      'x:on_weekday(2)': [1],
      'x:anniversary(2000-06-06)': [2],
    })
  })

  test('a day that stands for nothing', async () => {
    const column = { type: 'date', cells: { empty: ['1970-01-01'] } }
    const table = load(column, 'Date', ['1970-01-01', '2026-03-10'], { storage: 'date' })
    await expectRows(table, { 'x:<2027': [1], 'x:empty()': [0] })
  })

  test('blank text is no day and no time', async () => {
    const days = load('date', 'String', ['', '2026-03-10'], { storage: 'date' })
    await expectRows(days, { 'x:<2027': [1], 'x:empty()': [0], 'x:on_weekday(2,4)': [1] })
    await expectRows(load('time', 'String', ['', '09:30']), { 'x:<10:00': [1], 'x:empty()': [0] })
  })

  test('times of day in Time', async () => {
    const table = load('time', 'Time', ['09:30:59', '09:31:00', '23:59:59'])
    await expectRows(table, { 'x:09:30': [0], 'x:>09:30': [1, 2], 'x:empty()': [] })
  })

  const TYPES = [
    'DateTime',
    "DateTime('Asia/Tokyo')",
    'DateTime64(0)',
    "DateTime64(9, 'America/Lima')",
  ]
  test.each(
    TYPES.flatMap((type) => ['timestamptz', 'timestamp'].map((storage) => [type, storage])),
  )('instants in %s, with the storage %s', async (type, storage) => {
    const cells = ['2026-03-09T18:29:59Z', '2026-03-09T18:30:00Z', '2026-03-10T18:30:00Z']
    const table = load('dateTime', type, cells, { storage })
    const queries = {
      'x:2026-03-10': [1],
      'x:>2026-03-09T18:30:00.001Z': [2],
      'x:1700..9000': [0, 1, 2],
      'x:>1950': [0, 1, 2],
      'x:>2200': [],
      'x:on_weekday(1)': [0],
      'x:time_between(00:00,00:00)': [1, 2],
    }
    for (const timeZone of ['Asia/Kolkata', 'asia/kolkata'])
      await expectRows(table, queries, { timeZone })
  })
})

test('a path leads through keys and places of JSON text', async () => {
  const docs = [{ "it's\\": [0, { n: '1.5' }] }, { "it's\\": [{ n: 1.5 }] }].map((doc) =>
    JSON.stringify(doc),
  )
  const table = load('number', 'String', [...docs, 'not JSON'], { path: ["it's\\", 1, 'n'] })
  await expectRows(table, { 'x:1.5': [0], 'x:empty()': [1, 2] })
})

test('columns may have the names of the result’s, and any other', async () => {
  const names = ['value', 'count', 'min', 'facet', 'a`b\\']
  const select = names.map((name) => `number + 1 AS \`${name.replace(/[`\\]/g, '\\$&')}\``)
  database.query(`CREATE TABLE named ENGINE = Memory AS SELECT ${select} FROM numbers(3)`)
  const columns = columnsFromSchema(
    names.map((id) => ({ id, type: id === 'facet' ? 'option' : 'number' })),
  )
  const table = queriesOn(database.query, 'named', columns)
  expect(await table.facets('count:<3', { where: 'value > 1' })).toEqual({
    ...Object.fromEntries(names.map((name) => [name, [2, 3]])),
    facet: { 2: 1, '': 0 },
  })
})

test('one cell under several names, or inside an expression, is counted once for each', async () => {
  load('option', 'String', ['a', 'a', 'B'])
  const fields = {
    plain: 'x',
    qualified: { name: ['cells', 'x'] },
    lowered: { name: { sql: 'lower(x)' } },
  }
  const types = Object.fromEntries(Object.keys(fields).map((id) => [id, 'option']))
  expect(await queriesOn(database.query, 'cells', columnsOf(types), { fields }).facets('')).toEqual(
    {
      plain: { a: 2, B: 1, '': 0 },
      qualified: { a: 2, B: 1, '': 0 },
      lowered: { a: 2, b: 1, '': 0 },
    },
  )
})

test('a join may link a nullable key to another type of integer', async () => {
  database.create('owners', { key: 'UInt32', name: 'String' }, [{ key: 0, name: 'Ann' }])
  const join = { table: 'owners', key: 'key', value: 'name' }
  const table = load('option', 'Nullable(Int64)', [0, null, 7], { join })
  await expectRows(table, { 'x:Ann': [0], '-x:Ann': [1, 2], 'x:empty()': [1, 2] })
  expect(await table.facets('')).toEqual({ x: { Ann: 1, '': 2 } })
})

describe('text', () => {
  test('every character of the first two planes folds as in foldText', () => {
    const rows = database.query(
      `SELECT x, ${foldedSQL('x', { dialect: 'clickhouse' })} AS folded FROM (SELECT concat('A', decodeXMLComponent(concat('&#', toString(number), ';')), 'b ') AS x FROM numbers(1, 131071) WHERE number NOT BETWEEN 0xd800 AND 0xdfff)`,
    )
    const differing = rows.filter(({ x, folded }) => folded !== foldText(x))
    expect(new Set(rows.map(({ x }) => x)).size).toBeGreaterThan(129_000)
    expect(differing.map(({ x }) => x.codePointAt(1).toString(16))).toEqual([])
  })

  test('bytes that are not UTF-8 do not fail a search', async () => {
    const table = load('text', 'String', ['Café'])
    database.query("INSERT INTO cells VALUES (1, concat('CAFE', unhex('ff')))")
    await expectRows(table, { cafe: [0, 1], 'x:empty()': [] })
  })

  test('several patterns keep their wildcards and their literal characters', async () => {
    const table = load('text', 'String', ['a.c', 'abc', 'a|b', 'xabc', '50%'])
    await expectRows(table, {
      'x:a.c,a|b': [0, 2],
      'x:like(a_c,zz)': [0, 1],
      'x:like(%c,zz)': [0, 1, 3],
      'x:like(%,zz)': [0, 1, 2, 3, 4],
      'x:starts_with(ab,5)': [1, 4],
      'x:ends_with(%,b)': [2, 4],
    })
  })
})
