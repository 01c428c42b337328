// Times a page with its counts beside a search written by hand, on one node. After `npm run build`:
//   test/engines/opensearch/run bench [rows]
import assert from 'node:assert/strict'
import { cpus, loadavg } from 'node:os'
import { Client } from '@opensearch-project/opensearch'
import { median } from '../../../bench/report.js'
import {
  elasticsearchMapping,
  elasticsearchTable,
} from '../../../dist/backends/elasticsearch/index.js'
import { columnsFromSchema } from '../../../dist/core.js'
import { startCluster } from './cluster.js'

const ROWS = Number(process.argv[2] ?? 1_000_000)
const [WARM_UP, ROUNDS] = [10, 21]
const BATCH = 10_000

const columns = columnsFromSchema([
  { id: 'time', type: 'dateTime' },
  { id: 'level', type: 'option' },
  { id: 'service', type: 'option' },
  { id: 'host', type: 'option' },
  { id: 'took', type: 'number' },
  { id: 'message', type: 'text' },
])
const COUNTED = ['level', 'service', 'host']
const select = ['id', ...columns.map(({ id }) => id)]

const LEVELS = ['info', 'info', 'info', 'debug', 'debug', 'warn', 'error']
const VERBS = ['Opened', 'Closed', 'Retried', 'Timeout in', 'Déconnecté de']
const [START, MONTH] = [Date.UTC(2026, 2, 1), 30 * 86_400_000]

let seed = 1
function below(count) {
  seed = (seed * 48_271) % 2_147_483_647
  return seed % count
}

/** A month of rows in order of time. Most messages are unique, and one in five has accents. */
const logRow = (id) => ({
  id,
  org: below(10),
  time: new Date(START + Math.floor((id * MONTH) / ROWS)).toISOString(),
  level: LEVELS[below(LEVELS.length)],
  service: `service-${below(20)}`,
  host: `host-${below(300)}`,
  took: below(2000),
  message: `${VERBS[below(VERBS.length)]} cart${below(100)} request ${below(100_000)}`,
})

async function fill(client) {
  const { settings, mappings } = elasticsearchMapping(columns)
  const layout = { number_of_shards: 3, number_of_replicas: 0, refresh_interval: -1 }
  const body = { settings: { ...settings, ...layout }, mappings }
  await client.indices.create({ index: 'logs', body })
  for (let start = 0; start < ROWS; start += BATCH) {
    const ids = Array.from({ length: Math.min(BATCH, ROWS - start) }, (_, i) => start + i)
    const writes = ids.flatMap((id) => [{ index: {} }, logRow(id)])
    assert(!(await client.bulk({ index: 'logs', body: writes })).body.errors)
  }
  // A merge in the background would slow whichever search it met.
  await client.indices.forcemerge({ index: 'logs', max_num_segments: 1 })
  await client.indices.refresh({ index: 'logs' })
}

/** `level` is the one counted column that has a condition, and so is left out of its own counts. */
function searchByHand({ shared = [], level, org, sort = [{ time: 'desc' }] }) {
  const counts = (field) => ({
    [field]: { terms: { field, size: 1000 } },
    [`no_${field}`]: { missing: { field } },
  })
  const tenant = org === undefined ? [] : [{ term: { org } }]
  const others = { ...counts('service'), ...counts('host') }
  const took = { took: { stats: { field: 'took' } } }
  const visible = org === undefined ? took : { visible: { filter: tenant[0], aggs: took } }
  const isFiltered = shared.length > 0 || org !== undefined
  return {
    size: 20,
    track_total_hits: true,
    _source: select,
    sort: [...sort, 'id'],
    query: { bool: { filter: [...tenant, ...shared] } },
    ...(level && { post_filter: { term: { level } } }),
    aggs: {
      ...counts('level'),
      ...(level ? { others: { filter: { term: { level } }, aggs: others } } : others),
      ...(isFiltered ? { all: { global: {}, aggs: visible } } : took),
    },
  }
}

function replyByHand({ hits, aggregations }) {
  const { all = {}, others } = aggregations
  const results = { ...aggregations, ...others, ...all, ...all.visible }
  const countsOf = (field) => ({
    '': results[`no_${field}`].doc_count,
    ...Object.fromEntries(results[field].buckets.map(({ key, doc_count }) => [key, doc_count])),
  })
  return {
    rows: hits.hits.map(({ _source }) => _source),
    total: hits.total.value,
    faceted: {
      ...Object.fromEntries(COUNTED.map((field) => [field, countsOf(field)])),
      took: [results.took.min, results.took.max],
    },
  }
}

const slow = (n) => ({ range: { took: { gt: 1000 + n } } })
const word = (n) => ({ wildcard: { message: `*cart${10 + n}*` } })
const day = (n) => `2026-03-${`${1 + (n % 20)}`.padStart(2, '0')}`

// Each round has other values, as people's filters do, so that no cache has its answer.
const CASES = {
  'No filter': () => ['', {}],
  'A level and a number': (n) => [
    `level:error took:>${1000 + n}`,
    { level: 'error', shared: [slow(n)] },
  ],
  'From a day on': (n) => [`time:>=${day(n)}`, { shared: [{ range: { time: { gte: day(n) } } }] }],
  'One tenant of ten, and a number': (n) => [
    `took:>${1000 + n}`,
    { org: n % 10, shared: [slow(n)] },
  ],
  'A word, with `folded: true`': (n) => [`cart${10 + n}`, { shared: [word(n)], folded: true }],
  'A word, without': (n) => [`cart${50 + n}`, { shared: [word(40 + n)] }],
  'No filter, sorted by an option': () => ['', { sort: ['host'] }],
}

async function timed(run) {
  const start = performance.now()
  return { result: await run(), ms: performance.now() - start }
}

/** The two take turns at going first. */
async function compare(client, name, caseAt) {
  const search = (body) => client.search({ index: 'logs', body })
  const tables = [false, true].map((folded) =>
    elasticsearchTable(columns, {
      search,
      select,
      timeZone: 'UTC',
      fields: { message: { folded } },
    }),
  )
  const rounds = []
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    const [filters, plan] = caseAt(round)
    const request = { filters, sort: plan.sort?.[0] ?? '-time' }
    const scope = plan.org === undefined ? {} : { where: { term: { org: plan.org } } }
    const sides = [
      ['ours', async () => (await tables[plan.folded ? 1 : 0].query(request, scope)).body],
      ['byHand', async () => replyByHand((await search(searchByHand(plan))).body)],
    ]
    const times = {}
    for (const [side, run] of round % 2 ? sides : sides.toReversed()) times[side] = await timed(run)
    assert.deepEqual(times.ours.result, times.byHand.result, name)
    if (round >= WARM_UP) rounds.push(times)
  }
  const [ours, byHand] = ['ours', 'byHand'].map((side) => median(rounds.map((one) => one[side].ms)))
  const ratio = median(rounds.map((one) => one.ours.ms / one.byHand.ms))
  console.log(`| ${name} | ${ours.toFixed(0)} | ${byHand.toFixed(0)} | ${ratio.toFixed(2)}× |`)
}

const { nodes, stop } = await startCluster(1, ['-Xms2g', '-Xmx2g'])
try {
  const client = new Client({ node: nodes[0].url, requestTimeout: 600_000 })
  await fill(client)
  console.log(`${ROWS} rows, ${cpus().length} × ${cpus()[0].model}`)
  console.log('| Request | Ours, in ms | By hand | Ratio |')
  for (const [name, caseAt] of Object.entries(CASES)) await compare(client, name, caseAt)
  console.log(`Load average: ${loadavg()[0].toFixed(1)}`)
} finally {
  await stop()
}
