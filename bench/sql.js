import assert from 'node:assert/strict'
import { columnsFromSchema, parseFilters } from 'filterbar/core'
import { defineTable, foldedSQL, readFacets, toFacetSQL, toSQL } from 'filterbar/sql'
import pg from 'pg'
import { figure, median, round } from './report.js'

const ROUNDS = 3
const TYPES = {
  title: 'text',
  status: 'option',
  owner: 'option',
  urgent: 'boolean',
  labels: 'multiOption',
  points: 'number',
}
const columns = columnsFromSchema(Object.entries(TYPES).map(([id, type]) => ({ id, type })))

const pick = (words, index) =>
  `(ARRAY['${words.split(' ').join("','")}'])[1 + (${index}) % ${words.split(' ').length}]`
const scattered = (salt) => `abs(hashint4(id + ${salt} * 10000000)::bigint)`

/** One title in twenty has an accent. A row has up to three of 40 labels, also kept in a join table. */
const tablesOf = (name, size) => `
  CREATE TABLE ${name} AS SELECT id,
    ${pick('Fix Add Remove Update Test', scattered(1))} || ' ' || ${pick('login search export billing sync cache theme', scattered(2))}
      || CASE WHEN id % 20 = 0 THEN ' café ' ELSE ' ' END || left(md5(id::text), 12) AS title,
    ${pick('backlog todo doing done cancelled', scattered(3))} AS status,
    'u' || ${scattered(4)} % 200 AS owner,
    ${scattered(5)} % 5 = 0 AS urgent,
    ARRAY(SELECT DISTINCT 'l' || ${scattered('(5 + n)')} % 40 FROM generate_series(1, id % 4) AS n) AS labels,
    (${scattered(9)} % 100)::integer AS points
  FROM generate_series(1, ${size}) AS id;
  CREATE TABLE ${name}_labels AS SELECT id AS issue, unnest(labels) AS label FROM ${name};
  ALTER TABLE ${name} ADD PRIMARY KEY (id);
  ALTER TABLE ${name}_labels ADD PRIMARY KEY (issue, label);
  CREATE INDEX ON ${name} (points);
  CREATE INDEX ON ${name} (owner)`

/** By hand: one pass for the single cells and one for the labels, each under the other columns' conditions. */
function countsByHand(
  table,
  isJoined,
  { shared = 'TRUE', status = 'TRUE', owner = 'TRUE', labels = 'TRUE' },
) {
  const members = isJoined
    ? `JOIN ${table}_labels ON issue = id`
    : 'CROSS JOIN unnest(labels) AS label'
  return `
    SELECT CASE WHEN GROUPING(status) = 0 THEN 'status' WHEN GROUPING(owner) = 0 THEN 'owner' ELSE 'urgent' END AS facet,
      coalesce(status, owner, urgent::text) AS value,
      CASE WHEN GROUPING(status) = 0 THEN count(*) FILTER (WHERE ${owner})
        WHEN GROUPING(owner) = 0 THEN count(*) FILTER (WHERE ${status})
        ELSE count(*) FILTER (WHERE ${status} AND ${owner}) END AS count,
      NULL::integer AS min, NULL::integer AS max
    FROM ${table} WHERE ${shared} AND ${labels} GROUP BY GROUPING SETS (status, owner, urgent)
    UNION ALL SELECT 'labels', label, count(*), NULL, NULL FROM ${table} ${members}
      WHERE ${shared} AND ${status} AND ${owner} GROUP BY label
    UNION ALL SELECT 'points', '', 0, min(points), max(points) FROM ${table}`
}

const SEARCH = "unaccent(title) ILIKE '%cafe%'"
const hasLabel = (table) =>
  `EXISTS (SELECT 1 FROM ${table}_labels WHERE issue = id AND label = 'l7')`
const CASES = [
  { name: 'no filter', query: '', hand: () => ({}) },
  {
    name: 'two options and a range',
    query: 'status:todo,doing owner:u1,u2,u3 points:10..60',
    hand: () => ({
      shared: 'points BETWEEN 10 AND 60',
      status: "status IN ('todo', 'doing')",
      owner: "owner IN ('u1', 'u2', 'u3')",
    }),
  },
  {
    name: 'a search',
    query: 'cafe status:todo',
    hand: () => ({ shared: SEARCH, status: "status = 'todo'" }),
  },
  { name: 'a join table, no filter', query: '', isJoined: true, hand: () => ({}) },
  {
    name: 'a join table, with a label',
    query: 'labels:l7',
    isJoined: true,
    hand: (table) => ({ labels: hasLabel(table) }),
  },
  {
    name: 'a join table, without a label',
    query: '-labels:l7',
    isJoined: true,
    hand: (table) => ({ labels: `NOT ${hasLabel(table)}` }),
  },
]

/** A query by hand has no count of empty cells, and may have counts of 0. */
function comparable(rows) {
  const kept = rows.filter(
    ({ facet, value, count }) => facet === 'points' || (value !== '' && Number(count) > 0),
  )
  const { '*': _, ...faceted } = readFacets(kept, columns)
  return faceted
}

/** Each call gives its answer, and the two must be equal. */
async function raceCalls(ours, byHand) {
  const times = [[], []]
  for (let turn = 0; turn <= ROUNDS; turn++) {
    const answers = []
    for (const [side, call] of [ours, byHand].entries()) {
      const start = performance.now()
      answers.push(await call())
      // The first turn fills the caches.
      if (turn > 0) times[side].push(performance.now() - start)
    }
    assert.deepEqual(...answers)
  }
  return {
    ours: median(times[0]),
    hand: median(times[1]),
    ratio: median(times[0].map((ms, turn) => ms / times[1][turn])),
  }
}

function race(client, ours, byHand, answerOf) {
  const ask = async (sql, params) => answerOf((await client.query(sql, params)).rows)
  return raceCalls(
    () => ask(ours.sql, ours.params),
    () => ask(byHand),
  )
}

async function measure(client, table, { query, isJoined, hand }) {
  const labels = isJoined
    ? { name: 'id', join: { table: `${table}_labels`, key: 'issue', value: 'label' } }
    : { storage: 'array' }
  const options = { dialect: 'postgres', from: table, fields: { labels } }
  const { filters } = parseFilters(query, columns)
  const counts = await race(
    client,
    toFacetSQL(filters, columns, options),
    countsByHand(table, isJoined, hand(table)),
    comparable,
  )
  if (!query) return { counts }
  const { sql, params } = toSQL(filters, columns, options)
  const counting = `SELECT count(*) FROM ${table} WHERE `
  const byHand = counting + Object.values(hand(table)).join(' AND ')
  return {
    counts,
    total: await race(client, { sql: counting + sql, params }, byHand, (rows) => rows),
  }
}

/** Every cell has accents. One title in fifty has "Café", and one in five "Crème". */
const ACCENTED = `
  CREATE TABLE accented AS SELECT id,
    CASE WHEN id % 50 = 1 THEN 'Café' ELSE ${pick('Crème Müller Réunion São Zażółć', 'id')} END
      || ' à côté de l’église ' || left(md5(id::text), 12) AS title,
    'Déjà vu pour le déjeuner d’été, près de la forêt ' || left(md5((-id)::text), 12) AS notes,
    ${pick('backlog todo doing done cancelled', scattered(3))} AS status
  FROM generate_series(1, 100000) AS id;
  ALTER TABLE accented ADD PRIMARY KEY (id)`

/** A whole request: the first page, the total and the counts. */
async function raceSearch(client, word) {
  const schema = [
    { id: 'title', type: 'text' },
    { id: 'notes', type: 'text' },
    { id: 'status', type: 'option' },
  ]
  const query = (sql, params) => client.query(sql, params)
  const table = defineTable(columnsFromSchema(schema), {
    dialect: 'postgres',
    from: 'accented',
    select: ['id'],
    query,
  })
  const found = `FROM accented WHERE unaccent(title) ILIKE '%${word}%' OR unaccent(notes) ILIKE '%${word}%'`
  return raceCalls(
    async () => {
      const { body } = await table.query({ filters: word, pageSize: 50 })
      return [body.rows, body.total]
    },
    async () => {
      const page = await query(`SELECT id ${found} ORDER BY id LIMIT 50`)
      const counts = await query(`SELECT status, count(*)::integer ${found} GROUP BY status`)
      return [page.rows, counts.rows.reduce((total, { count }) => total + count, 0)]
    },
  )
}

async function benchAccentedSearch(client) {
  await client.query(ACCENTED)
  await client.query('VACUUM ANALYZE accented')
  console.log('\nA table request with a search, in two columns of 100,000 accented rows')
  async function report(name, word) {
    const { ours, hand, ratio } = await raceSearch(client, word)
    figure(`${name} (${round(ours)} ms, by hand ${round(hand)})`, ratio)
  }
  await report('a word in 2% of the rows', 'cafe')
  await report('a word in 20%', 'creme')
  await report('a word in all', 'eglise')
  await report('one letter', 'e')
  await client.query('CREATE EXTENSION IF NOT EXISTS pg_trgm')
  for (const name of ['title', 'notes'])
    await client.query(
      `CREATE INDEX ON accented USING gin ((${foldedSQL(name, { dialect: 'postgres' })}) gin_trgm_ops)`,
    )
  await client.query('ANALYZE accented')
  await report('a word in 2%, with our index', 'cafe')
}

export async function benchSql() {
  if (!process.env.DATABASE_URL)
    return console.log('\nSQL: skipped. Set DATABASE_URL to a PostgreSQL server.')
  const client = new pg.Client(process.env.DATABASE_URL)
  await client.connect()
  const schema = `filterbar_bench_${process.pid}`
  await client.query(`CREATE SCHEMA ${schema}; SET search_path = ${schema}, public`)
  try {
    await client.query('CREATE EXTENSION IF NOT EXISTS unaccent')
    await benchAccentedSearch(client)
    await client.query(`${tablesOf('small', 100_000)}; ${tablesOf('large', 1_000_000)}`)
    await client.query('VACUUM ANALYZE small, small_labels, large, large_labels')
    const { server_version: version } = (await client.query('SHOW server_version')).rows[0]
    console.log(
      `\nPostgreSQL ${version}, 1,000,000 rows, beside queries by hand; median of ${ROUNDS} rounds`,
    )
    for (const one of CASES) {
      const large = await measure(client, 'large', one)
      for (const [what, { ours, hand, ratio }] of Object.entries(large))
        figure(`${one.name}, ${what} (${round(ours)} ms, by hand ${round(hand)})`, ratio)
      if (!one.isJoined) continue
      const small = await measure(client, 'small', one)
      figure(`${one.name}, counts: ten times the rows`, large.counts.ours / small.counts.ours)
    }
  } finally {
    await client.query(`DROP SCHEMA ${schema} CASCADE`)
    await client.end()
  }
}
