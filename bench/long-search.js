import assert from 'node:assert/strict'
import {
  createColumnConfigHelper,
  createFilterStore,
  filterRows,
  parseFilters,
} from 'filterbar/core'
import { answerOf, columns as issueColumns } from './contenders.js'
import { figure, median, round, timed } from './report.js'
import { issueTable, randomSource, WORDS } from './workloads.js'

const EDITS = 41
const NOTES = Array.from({ length: 9 }, (_, index) => `note${index}`)
const columns = [
  ...issueColumns,
  ...NOTES.map((id) => createColumnConfigHelper().text().id(id).build()),
]

/** With the title, ten text columns whose cells seldom repeat. Any word is in most rows. */
function wideRows(size) {
  const below = randomSource()
  const word = () => WORDS[below(WORDS.length)]
  const notes = Array.from({ length: 50_000 }, (_, id) => `${word()} ${word()} ${word()} ${id}`)
  const cells = JSON.parse(JSON.stringify(notes))
  return issueTable(size).rows.map((row) =>
    Object.fromEntries([
      ...Object.entries(row),
      ...NOTES.map((id) => [id, cells[below(cells.length)]]),
    ]),
  )
}

function editor(data, search) {
  const defaultFilters = parseFilters(search, columns).filters
  const store = createFilterStore({ data, columnsConfig: columns, defaultFilters, timeZone: 'UTC' })
  answerOf(store)
  return {
    edit(turn) {
      store.actions.setFilterValue('points', [turn % 2 ? turn : 0, 99 - turn])
      return answerOf(store)
    },
    check() {
      const { filters, filteredData } = store.getSnapshot()
      const expected = filterRows(data, filters, columns)
      assert(expected.length > 0 && filteredData.length === expected.length)
      assert(filteredData.every((row, place) => row === expected[place]))
    },
  }
}

export function benchLongSearch() {
  console.log(
    `\nMoving a range, after a search for five words in ten text columns; median of ${EDITS}`,
  )
  for (const size of [100_000, 1_000_000]) {
    const data = wideRows(size)
    const editors = [WORDS.slice(0, 5).join(' '), ''].map((search) =>
      editor(data, `${search} points:0..99`),
    )
    const samples = Array.from({ length: EDITS }, (_, turn) =>
      editors.map(({ edit }) => timed(() => edit(turn + 1)).ms),
    )
    for (const { check } of editors) check()
    const [searched, plain] = [0, 1].map((side) =>
      round(median(samples.map((sample) => sample[side]))),
    )
    const ratio = median(samples.map(([a, b]) => a / b))
    figure(`${size.toLocaleString('en')} rows (${searched} ms, with no search ${plain})`, ratio)
  }
}
