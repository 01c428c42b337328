// Times our SQL beside queries written by hand. After `npm run build` and this folder's install:
//   node test/engines/clickhouse/bench.js [rows]
import assert from 'node:assert/strict'
import { cpus, loadavg } from 'node:os'
import { readFacets, toFacetSQL, toSQL } from '../../../dist/backends/sql/index.js'
import { columnsFromSchema, parseFilters } from '../../../dist/core.js'
import { openSession } from './session.js'

const ROWS = Number(process.argv[2] ?? 100_000_000)
const RUNS = 3

const columns = columnsFromSchema([
  { id: 'status', type: 'option' },
  { id: 'owner', type: 'option' },
  { id: 'labels', type: 'multiOption' },
  { id: 'points', type: 'number' },
  { id: 'created', type: 'dateTime' },
  { id: 'title', type: 'text' },
])
const fields = { labels: { storage: 'text[]' }, created: { storage: 'timestamptz' } }
const options = { dialect: 'clickhouse', timeZone: 'UTC', from: 'issues', fields }
const { query, close } = openSession()

/** A year of rows in order of time. One title in twenty has an accent. */
function fill() {
  const pick = (list, seed) => `${list}[1 + cityHash64(number, ${seed}) % length(${list})]`
  query(`CREATE TABLE issues (
    created DateTime('UTC'), status LowCardinality(String), owner LowCardinality(String),
    labels Array(LowCardinality(String)), points UInt16, title String
  ) ENGINE = MergeTree ORDER BY created`)
  query(`INSERT INTO issues SELECT
    toDateTime('2026-01-01', 'UTC') + intDiv(number * 31536000, ${ROWS}),
    ${pick("['todo', 'doing', 'review', 'done', 'closed']", 1)},
    concat('u', toString(cityHash64(number, 2) % 500)),
    arraySlice(['bug', 'ui', 'api', 'docs', 'perf'], 1 + cityHash64(number, 3) % 5, number % 3),
    cityHash64(number, 4) % 1000,
    concat(if(number % 20 = 0, 'Café', ${pick("['Cafe', 'Crash', 'Login', 'Slow']", 5)}), ' in ', toString(number % 9973))
  FROM numbers(${ROWS})`)
  // A merge in the background would slow whichever query it met.
  query('SYSTEM STOP MERGES issues')
}

const MARCH = "created >= '2026-03-01' AND created < '2026-04-01'"
const FOLDED = "lowerUTF8(replaceRegexpAll(normalizeUTF8NFKD(title), '\\\\pM', '')) LIKE '%cafe%'"

/** A GROUP BY for each column, under the conditions on the others. */
function countsByHand({ status = 'TRUE', rest = 'TRUE' }) {
  const counts = (facet, value, where) =>
    `SELECT '${facet}' AS facet, ${value} AS value, count() AS count, 0 AS min, 0 AS max FROM issues WHERE ${where} GROUP BY value`
  return [
    counts('status', 'status', rest),
    counts('owner', 'owner', `${status} AND ${rest}`),
    counts('labels', 'arrayJoin(labels)', `${status} AND ${rest}`),
    counts('labels', "''", `${status} AND ${rest} AND empty(labels)`),
    "SELECT 'points', '', 0, min(points), max(points) FROM issues",
  ].join(' UNION ALL ')
}

const FILTERS = [
  ['created:2026-03 status:todo', `${MARCH} AND status = 'todo'`],
  [
    'status:todo,doing points:100..200',
    "status IN ('todo', 'doing') AND points BETWEEN 100 AND 200",
  ],
  ['-owner:u7', "owner != 'u7'"],
  ['labels:bug,ui', "hasAny(labels, ['bug', 'ui'])"],
  ['created:2026-03 cafe', `${MARCH} AND ${FOLDED}`],
  ['created:2026-03 crash', `${MARCH} AND title ILIKE '%crash%'`],
]
const COUNTS = [
  ['', {}],
  ['status:todo points:<500', { status: "status = 'todo'", rest: 'points < 500' }],
  ['created:2026-03 status:todo', { status: "status = 'todo'", rest: MARCH }],
  ['created:2026-03 cafe', { rest: `${MARCH} AND ${FOLDED}` }],
]

/** The engine is in this process, so its CPU time is ours. A busy machine distorts that less. */
function timed({ sql, namedParams }) {
  const [start, usage] = [performance.now(), process.cpuUsage()]
  const rows = query(sql, namedParams)
  const { user, system } = process.cpuUsage(usage)
  return { rows, time: performance.now() - start, cpu: user + system }
}

/** The two take turns, and each keeps its best time. */
function compare(name, statements, read) {
  const runs = Array.from({ length: RUNS }, () => statements.map(timed))
  for (const [ours, byHand] of runs) assert.deepEqual(read(ours.rows), read(byHand.rows), name)
  const best = (side, key) => Math.min(...runs.map((run) => run[side][key]))
  const times = [0, 1].map((side) => `${best(side, 'time').toFixed(0)} ms`)
  const ratios = ['time', 'cpu'].map((key) => (best(0, key) / best(1, key)).toFixed(1))
  console.log(`| ${[name, ...times, ...ratios].join(' | ')} |`)
}

const filtersOf = (text) => parseFilters(text, columns, options).filters
const counting = (where) => `SELECT count() FROM issues WHERE ${where}`

try {
  fill()
  const [{ version }] = query('SELECT version() AS version')
  console.log(`ClickHouse ${version}, ${ROWS} rows, ${cpus().length} × ${cpus()[0].model}`)
  // Otherwise a later run would skip what the first had ruled out.
  query('SET use_query_condition_cache = 0')
  console.log('| Query | Ours | By hand | Ratio | Ratio of CPU time |')
  for (const [text, byHand] of FILTERS) {
    const { sql, namedParams } = toSQL(filtersOf(text), columns, options)
    const statements = [{ sql: counting(sql), namedParams }, { sql: counting(byHand) }]
    compare(`Rows of ${text}`, statements, (rows) => rows)
  }
  for (const [text, byHand] of COUNTS) {
    const statements = [
      toFacetSQL(filtersOf(text), columns, options),
      { sql: countsByHand(byHand) },
    ]
    compare(`Counts under ${text || 'no filter'}`, statements, (rows) => readFacets(rows, columns))
  }
  console.log(
    `Load average: ${loadavg()
      .map((load) => load.toFixed(1))
      .join(', ')}`,
  )
} finally {
  close()
}
