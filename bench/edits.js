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

function compare(workload, contenders, runs) {
  const expected = []
  const results = Object.fromEntries(
    Object.entries(contenders).map(([name, contender]) => {
      const samples = Array.from({ length: runs }, () => replay(contender, workload, expected))
      return [
        name,
        Object.fromEntries(
          ['first', 'edit', 'whole'].map((key) => [
            key,
            round(median(samples.map((sample) => sample[key]))),
          ]),
        ),
      ]
    }),
  )
  console.log(
    `\n${workload.name}, in ms: first answer, median edit, whole sequence; median of ${runs} runs`,
  )
  console.table(results)
  const ours = results.filterbar
  const fastest = (key, names) => Math.min(...names.flatMap((name) => results[name]?.[key] ?? []))
  target(
    'median edit, against the faster of crossfilter2 and the loop',
    fastest('edit', ['crossfilter2', 'loop']) / ours.edit,
    '≥',
    15,
  )
  target('first answer, against crossfilter2', results.crossfilter2.first / ours.first, '≥', 5)
  target(
    'whole sequence, against the fastest peer',
    fastest('whole', [...Object.keys(PEERS), 'TanStack, its own']) / ours.whole,
    '≥',
    4,
  )
  if (results['TanStack, its own'])
    target(
      'an edit through TanStack',
      results['TanStack, its own'].edit / results['TanStack, our route'].edit,
      '≥',
      10,
    )
  return ours
}

export function benchEdits() {
  const core = { filterbar, ...PEERS, 'one-pass loop': onePassLoop }
  const small = compare(issueTable(100_000), { ...core, ...TABLES }, 5)
  compare(strikeTable(), { ...core, ...TABLES }, 9)
  const large = compare(issueTable(1_000_000), core, 3)
  target('ten times the rows, median edit', large.edit / small.edit, '≤', 12)
  target('ten times the rows, whole sequence', large.whole / small.whole, '≤', 12)
}
