import assert from 'node:assert/strict'
import { createFilterStore } from 'filterbar/core'
import { activeIn, answerOf, columns, loop, stateOf } from './contenders.js'
import { figure, median, round, timed } from './report.js'
import { issueTable, randomSource } from './workloads.js'

const CHANGED_ROWS = 10
const below = randomSource()
const otherCells = (rows) => structuredClone(rows[below(rows.length)])

/** Each changes one row, at any place, of an array that is a new copy. */
const CHANGES = {
  replaced: (rows, place) => rows.splice(place, 1, otherCells(rows)),
  added: (rows, place) => rows.splice(place, 0, otherCells(rows)),
  removed: (rows, place) => rows.splice(place, 1),
  'edited in place': (rows, place) => Object.assign(rows[place], otherCells(rows)),
  'left as they were': () => {},
}

function assertSame(ours, expected) {
  assert.deepEqual(ours.counts, expected.counts)
  assert.equal(ours.rows.length, expected.rows.length)
  assert(ours.rows.every((row, place) => row === expected.rows[place]))
}

/** The time from a new array to its rows and counts. The first few updates warm the code. */
function race(firstRows, step, change, immutableRows, updates) {
  const options = { columnsConfig: columns, timeZone: 'UTC', immutableRows }
  const store = createFilterStore({ ...options, data: firstRows, defaultFilters: stateOf(step) })
  answerOf(store)
  let rows = firstRows
  const samples = Array.from({ length: 3 + updates }, () => {
    rows = [...rows]
    for (let i = 0; i < CHANGED_ROWS; i++) change(rows, below(rows.length))
    const ours = timed(() => {
      store.setOptions({ ...options, data: rows })
      return answerOf(store)
    })
    const plain = timed(() => loop(rows)(step))
    assertSame(ours.result, plain.result)
    return { ours: ours.ms, plain: plain.ms, ratio: plain.ms / ours.ms }
  }).slice(3)
  const [ours, plain, ratio] = ['ours', 'plain', 'ratio'].map((key) =>
    median(samples.map((sample) => sample[key])),
  )
  return { times: `${round(ours)} ms, loop ${round(plain)}`, ratio }
}

export function benchLive() {
  for (const [size, updates] of [
    [100_000, 21],
    [1_000_000, 5],
  ]) {
    const { name, rows, sequences } = issueTable(size)
    const fullest = sequences.option.findLast((step) => step.title && step.labels)
    for (const step of [sequences.option[1], fullest]) {
      const ids = activeIn(step).map(([id]) => id)
      console.log(`\nA new array of ${name}, filtered by ${ids.join(', ')}; median of ${updates}`)
      for (const kind of ['replaced', 'added', 'removed']) {
        const { times, ratio } = race(rows, step, CHANGES[kind], true, updates)
        figure(`immutableRows, ten rows ${kind} (${times})`, ratio)
      }
      for (const kind of ['replaced', 'edited in place', 'left as they were']) {
        const { times, ratio } = race(rows, step, CHANGES[kind], false, updates)
        figure(`without it, ten rows ${kind} (${times})`, ratio)
      }
    }
  }
}
