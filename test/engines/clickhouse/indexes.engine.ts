import { foldedSQL } from 'filterbar/sql'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { open } from './engine'
import { columnsOf, queriesOn } from './queries'

let database = null
beforeAll(async () => {
  database = await open()
})
afterAll(() => database.close())

/** 1,000 rows in 100 granules. `cell` is an expression of `number`. */
function create(cell, key, index = '') {
  database.query('DROP TABLE IF EXISTS keyed SYNC')
  database.query(
    `CREATE TABLE keyed ENGINE = MergeTree ORDER BY ${key} SETTINGS index_granularity = 10 AS SELECT number AS id, ${cell} AS x FROM numbers(1000)`,
  )
  if (!index) return
  database.query(`ALTER TABLE keyed ADD INDEX skipping ${index} GRANULARITY 1`)
  database.query('ALTER TABLE keyed MATERIALIZE INDEX skipping SETTINGS mutations_sync = 1')
}

/** How many granules are left after the index of this kind, and how many rows match. */
async function read(kind, type, storage, query, folded) {
  const table = queriesOn(database.query, 'keyed', columnsOf({ x: type }), {
    fields: { x: { storage, folded } },
  })
  const { sql, namedParams } = table.where(query)
  const plan = database.query(`EXPLAIN indexes = 1 SELECT id FROM keyed WHERE ${sql}`, namedParams)
  const text = plan.map(({ explain }) => explain).join('\n')
  const [, granules] = new RegExp(`${kind}\\n.*?Granules: (\\d+)/`, 's').exec(text)
  return { granules: Number(granules), rows: (await table.ids(query)).length }
}

const START = "toDateTime('2026-01-01', 'UTC')"
const GROUP = "concat('g', toString(intDiv(number, 50)))"
const UUID =
  "toUUID(concat('00000000-0000-4000-8000-', leftPad(toString(intDiv(number, 50)), 12, '0')))"

test.each([
  ["toDate('2026-01-01') + number", 'date', 'date', 'x:2026-03', 31],
  ["toDate32('2026-01-01') + number", 'date', 'date', 'x:<2026-02', 31],
  [`${START} + number * 3600`, 'dateTime', 'timestamptz', 'x:2026-01-10', 24],
  [`toDateTime64(${START}, 6) + number * 3600`, 'dateTime', 'timestamp', 'x:<2026-01-02', 24],
  [`toUnixTimestamp(${START}) + number * 3600`, 'dateTime', 'epoch-s', 'x:2026-01-10', 24],
  [GROUP, 'option', undefined, 'x:g7', 50],
  [`toLowCardinality(${GROUP})`, 'option', undefined, 'x:g7,lacking', 50],
  [GROUP, 'option', 'text', 'x:g7', 50],
  ["CAST(if(number < 50, 'z', 'a') AS Enum8('z', 'a'))", 'option', { enum: 'e' }, 'x:z,no', 50],
  ['intDiv(number, 50)', 'option', 'integer', 'x:7', 50],
  [UUID, 'option', 'uuid', 'x:00000000-0000-4000-8000-000000000007', 50],
  ['number < 50', 'boolean', undefined, 'x:true', 50],
  ['number', 'number', undefined, 'x:100..139.5', 40],
  ['number', 'number', undefined, 'x:5,500', 2],
  ['number / 10', 'number', undefined, 'x:>=97', 30],
  ['number + 9007199254740992', 'number', undefined, 'x:<9007199254741013', 21],
  ['number + 9007199254740992', 'number', undefined, 'x:9007199254741013', 1],
])('a primary key of %s prunes (%s, %j): %s', async (cell, type, storage, query, matches) => {
  create(cell, 'x')
  const { granules, rows } = await read('PrimaryKey', type, storage, query)
  expect(rows).toBe(matches)
  expect(granules).toBeLessThanOrEqual(7)
})

test('a Bloom filter serves an array of text', async () => {
  create(`[${GROUP}]`, 'id', 'x TYPE bloom_filter(0.001)')
  expect(await read('Skip', 'multiOption', 'text[]', 'x:g7')).toEqual({ granules: 5, rows: 50 })
})

test('an index of n-grams serves a folded column', async () => {
  create("if(number = 500, 'Un Café', 'Tea')", 'id')
  const folded = foldedSQL('x', { dialect: 'clickhouse' })
  database.query(`ALTER TABLE keyed ADD COLUMN x_folded String MATERIALIZED ${folded}`)
  database.query('ALTER TABLE keyed ADD INDEX grams x_folded TYPE ngrambf_v1(3, 4096, 2, 0)')
  database.query('OPTIMIZE TABLE keyed FINAL')
  expect(await read('Skip', 'text', undefined, 'x:cafe', 'x_folded')).toEqual({
    granules: 1,
    rows: 1,
  })
})
