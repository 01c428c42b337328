// One contender on one workload, in a process of its own, so that no other's garbage or compiled
// code can sway it. Each message asks for one run.
import { createHash } from 'node:crypto'
import {
  bareIndex,
  copyOnly,
  crossfilter2,
  filterbar,
  loop,
  onePassLoop,
  siftQuery,
} from './contenders.js'
import { median, timed } from './report.js'
import { tanstackOwn, tanstackRoute } from './tanstack.js'
import { flightTable, issueTable, strikeTable } from './workloads.js'

const CONTENDERS = {
  filterbar,
  createFilterIndex: bareIndex,
  'copying the rows': copyOnly(),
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

/** From a new index. The first step includes building it. */
function replay(sequence) {
  const built = timed(() => CONTENDERS[name](workload.rows))
  index = built.result
  const [first, ...edits] = sequence.map((step) => timed(() => index(step)))
  return {
    first: built.ms + first.ms,
    edits: edits.map(({ ms }) => ms),
    answers: [first, ...edits].map(({ result }) => digest(result)),
  }
}

function run() {
  const [option, search] = [workload.sequences.option, workload.sequences.search].map(replay)
  const edits = [...option.edits, ...search.edits]
  return {
    first: option.first,
    search: search.first,
    edit: median(edits),
    whole: edits.reduce((a, b) => a + b, option.first + search.first),
    answers: [option.answers, search.answers],
  }
}

/** Clears up first, so that the next contender has the machine to itself. */
function reply(message) {
  globalThis.gc()
  // The collector goes on sweeping in the background for a moment.
  setTimeout(() => process.send(message), 200)
}

process.on('message', () => reply(run()))
reply(workload.name)
