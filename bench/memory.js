import { createFilterIndex, createFilterStore } from 'filterbar/core'
import { columns, stateOf } from './contenders.js'
import { figure, round } from './report.js'
import { issueTable } from './workloads.js'

async function used() {
  // Buffers are released a little after the collection that frees them.
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc()
    await new Promise((resolve) => setTimeout(resolve, 20))
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** What an index's columns hold after enough different edits to fill their caches. */
async function indexBytes(rows, editOf) {
  const index = createFilterIndex(rows, columns, { timeZone: 'UTC' })
  const before = await used()
  for (let edit = 0; edit < 100; edit++) index.count(stateOf(editOf(edit)))
  const bytes = (await used()) - before
  index.count([])
  return bytes
}

export async function benchMemory() {
  console.log('\nMemory')
  const [small, large] = [100_000, 1_000_000].map((size) => issueTable(size).rows)
  const withoutIndex = await used()
  const unused = createFilterIndex(large, columns)
  const listBytes = ((await used()) - withoutIndex) / unused.count([])
  console.log(`an index's own list of the rows: ${round(listBytes)} bytes a row`)
  const edits = {
    option: (edit) => ({ assignee: [`user${edit}`] }),
    number: (edit) => ({ points: [edit, 200] }),
    date: (edit) => ({ due: [`${1900 + edit}`, '2026'] }),
  }
  for (const [type, editOf] of Object.entries(edits)) {
    figure(
      `one ${type} column with a full cache`,
      (await indexBytes(large, editOf)) / large.length,
      ' bytes a row',
    )
  }
  const all = (edit) => ({
    ...edits.option(edit),
    ...edits.number(edit),
    ...edits.date(edit),
    title: 'a',
    labels: ['label1'],
  })
  figure('ten times the rows', (await indexBytes(large, all)) / (await indexBytes(small, all)))

  const store = createFilterStore({ data: small, columnsConfig: columns, timeZone: 'UTC' })
  const afterEdits = (from, to) => {
    for (let edit = from; edit < to; edit++) {
      store.actions.setFilters(
        stateOf({ points: [edit / 1000, 50], assignee: [`user${edit % 200}`] }),
      )
      store.getSnapshot().columns[1].getFacetedUniqueValues()
    }
    return used()
  }
  const [early, late] = [await afterEdits(0, 500), await afterEdits(500, 10_500)]
  console.log(`growth over 10,000 edits of a store: ${round((late - early) / 1000)} kB`)
}
