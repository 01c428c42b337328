// One contender on one workload, in a process of its own, so that no other's garbage or compiled
// code can sway it. Each message asks for one run.
import { createHash } from 'node:crypto'
import { crossfilter2, filterbar, loop, onePassLoop, siftQuery } from './contenders.js'
import { median, timed } from './report.js'
import { tanstackOwn, tanstackRoute } from './tanstack.js'
import { flightTable, issueTable, strikeTable } from './workloads.js'

const CONTENDERS = {
  filterbar,
  crossfilter2,
  loop,
  sift: siftQuery,
  'one-pass loop': onePassLoop,
  'TanStack, its own': tanstackOwn,
  'TanStack, our route': tanstackRoute,
}

const [name, table] = process.argv.slice(2)
const REAL_TABLES = { flights: flightTable, strikes: strikeTable }
const workload = await (REAL_TABLES[table] ?? issueTable)(Number(table))

const digest = ({ rows, counts }) => ({
  rows: createHash('sha256')
    .update(Uint32Array.from(rows, (row) => row.id))
    .digest('hex'),
  counts: counts.map((map) => Object.fromEntries(map)),
})

// As when an app replaces its data, the last index lives until there is a new one. Without that,
// V8 throws its compiled code away with it, and every run would be a first one.
let index

/** One run, from a new index. The first step includes building it. */
function replay() {
  const built = timed(() => CONTENDERS[name](workload.rows))
  index = built.result
  const steps = workload.steps.map((step) => timed(() => index(step)))
  const times = steps.map(({ ms }, step) => ms + (step === 0 ? built.ms : 0))
  return {
    first: times[0],
    edit: median(times.slice(1)),
    whole: times.reduce((a, b) => a + b),
    answers: steps.map(({ result }) => digest(result)),
  }
}

/** Clears up first, so that the next contender has the machine to itself. */
function reply(message) {
  globalThis.gc()
  // The collector goes on sweeping in the background for a moment.
  setTimeout(() => process.send(message), 200)
}

process.on('message', () => reply(replay()))
reply(workload.name)
