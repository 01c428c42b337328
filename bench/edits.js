import assert from 'node:assert/strict'
import { crossfilter2, filterbar, loop, onePassLoop, siftQuery } from './contenders.js'
import { median, round, target, timed } from './report.js'
import { tanstackOwn, tanstackRoute } from './tanstack.js'
import { issueTable, strikeTable } from './workloads.js'

const PEERS = { crossfilter2, loop, sift: siftQuery }
const TABLES = { 'TanStack, its own': tanstackOwn, 'TanStack, our route': tanstackRoute }

const digest = ({ rows, counts }) => ({
  ids: Uint32Array.from(rows, (row) => row.id),
  counts: counts.map((map) => Object.fromEntries(map)),
})

/** One run, from a new index. The first step includes building it. */
function replay(contender, { rows, steps }, expected) {
  globalThis.gc()
  // The collector goes on sweeping in the background for a moment.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200)
  const built = timed(() => contender(rows))
  const answers = steps.map((step) => timed(() => built.result(step)))
  // Checked afterwards, so that the checking's garbage is not collected on a contender's time.
  for (const [index, { result }] of answers.entries()) {
    expected[index] ??= digest(result)
    assert.deepEqual(digest(result), expected[index], `step ${index} differs`)
  }
  const times = answers.map(({ ms }, index) => ms + (index === 0 ? built.ms : 0))
  return { first: times[0], edit: median(times.slice(1)), whole: times.reduce((a, b) => a + b) }
}

const MEASURES = ['first', 'edit', 'whole']

/** The contenders take turns, so that a slow spell of the machine falls on all of them. */
function playRounds(workload, contenders, count) {
  const expected = []
  return Array.from({ length: count }, () =>
    Object.fromEntries(
      Object.entries(contenders).map(([name, run]) => [name, replay(run, workload, expected)]),
    ),
  )
}

function compare(workload, contenders, count) {
  const rounds = playRounds(workload, contenders, count)
  const figuresOf = (name, pick) =>
    Object.fromEntries(
      MEASURES.map((key) => [key, round(pick(rounds.map((all) => all[name][key])))]),
    )
  console.log(
    `\n${workload.name}, in ms: first answer, median edit, whole sequence; median of ${count} rounds`,
  )
  console.table({
    ...Object.fromEntries(Object.keys(contenders).map((name) => [name, figuresOf(name, median)])),
    'filterbar, first round only': figuresOf('filterbar', ([first]) => first),
  })

  /** Within each round, the time of the fastest of `peers` over ours. */
  const speedUp = (key, peers, ours = 'filterbar') =>
    median(
      rounds.map(
        (all) => Math.min(...peers.flatMap((name) => all[name]?.[key] ?? [])) / all[ours][key],
      ),
    )
  target(
    'median edit, against the faster of crossfilter2 and the loop',
    speedUp('edit', ['crossfilter2', 'loop']),
    '≥',
    15,
  )
  target('first answer, against crossfilter2', speedUp('first', ['crossfilter2']), '≥', 5)
  target(
    'whole sequence, against the fastest peer',
    speedUp('whole', [...Object.keys(PEERS), 'TanStack, its own']),
    '≥',
    4,
  )
  if (contenders['TanStack, its own'])
    target(
      'an edit through TanStack',
      speedUp('edit', ['TanStack, its own'], 'TanStack, our route'),
      '≥',
      10,
    )
  return figuresOf('filterbar', median)
}

export function benchEdits() {
  const core = { filterbar, ...PEERS, 'one-pass loop': onePassLoop }
  const small = compare(issueTable(100_000), { ...core, ...TABLES }, 9)
  compare(strikeTable(), { ...core, ...TABLES }, 15)
  const large = compare(issueTable(1_000_000), core, 3)
  target('ten times the rows, median edit', large.edit / small.edit, '≤', 12)
  target('ten times the rows, whole sequence', large.whole / small.whole, '≤', 12)
}
