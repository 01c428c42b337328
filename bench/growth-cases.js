// Each case is a name, a size, and a function that makes an input of any size and returns the work to time.

import assert from 'node:assert/strict'
import {
  columnsFromData,
  createColumnConfigHelper,
  createFilterIndex,
  createFilterStore,
  createHighlighter,
  describeFilters,
  filterRows,
  parseFilters,
  toFilterJSON,
  toQuery,
} from 'filterbar/core'
import { filter } from 'filterbar/rows'

const col = createColumnConfigHelper()
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const where = (columnId, operator, ...values) => ({ columnId, operator, values })
const column = (type, id) =>
  col[type]()
    .id(id)
    .accessor((row) => row[id])
    .displayName(id)

const columns = [
  column('text', 'title'),
  column('number', 'points'),
  column('option', 'status'),
  column('multiOption', 'tags'),
].map((builder) => builder.build())
const rows = times(1000, (row) => ({
  title: `Title ${row}`,
  points: row,
  status: `s${row % 50}`,
  tags: [`s${row % 7}`, `s${row % 11}`],
}))

const storeWith = (defaultFilters, columnsConfig = columns, data = rows) =>
  createFilterStore({ data, columnsConfig, defaultFilters })

function editing(filters, edit, columnsConfig, data) {
  const { actions, getSnapshot } = storeWith(filters, columnsConfig, data)
  getSnapshot()
  return () => {
    edit(actions)
    return getSnapshot().filteredData
  }
}

function suggesting(filters) {
  const snapshot = storeWith([...filters, where('points', 'is less than', 0)]).getSnapshot()
  return () => assert.ok(snapshot.suggestRemoval())
}

const conditions = (count, first = 0) =>
  times(count, (index) => where('points', 'is not', 500 + first + index))
const groups = (count) =>
  times(count / 4, (index) => ({
    or: [{ and: conditions(3, index * 3) }, where('status', 'is', `s${index}`)],
  }))
const values = (count) => times(count, (index) => `s${index}`)
const anyOf = (count) => [where('status', 'is any of', ...values(count))]

function withOptions(count) {
  const options = values(count).map((value) => ({ value, label: `Label ${value}` }))
  return [column('option', 'status').options(options).build()]
}

const manyColumns = (count) => times(count, (index) => column('text', `c${index}`).build())
const wideRows = (count) =>
  times(20, (row) => Object.fromEntries(times(count, (index) => [`c${index}`, `t${row}`])))

/** V8 hashes a string of this length by its length alone. Parsing gives each its own flat copy. */
function longTexts(count) {
  const start = 'a'.repeat(17_000)
  return JSON.parse(JSON.stringify(times(count, (row) => `${start}${1e6 + row}`)))
}
const longCells = (count) =>
  longTexts(count).map((text) => ({ title: text, status: text, tags: [text] }))

/** What is timed for one kind of filter: `make(size)` gives the filters and their columns. */
function waysFor(what, size, make) {
  const ways = {
    'parseFilters, JSON': (filters, columns) => {
      const json = JSON.stringify(toFilterJSON(filters, columns))
      return () => assert.deepEqual(parseFilters(json, columns).issues, [])
    },
    'parseFilters, typed': (filters, columns) => {
      const query = toQuery(filters, columns)
      return () => assert.deepEqual(parseFilters(query, columns, { typed: true }).issues, [])
    },
    toQuery: (filters, columns) => () => toQuery(filters, columns),
    describeFilters: (filters, columns) => () => describeFilters(filters, columns),
    filterRows: (filters, columns) => () => filterRows(rows, filters, columns),
    setFilters: (filters, columns) =>
      editing(filters.toReversed().slice(1), (actions) => actions.setFilters(filters), columns),
    'an edit': (filters, columns) =>
      editing(filters, (actions) => actions.addFilterValue('status', ['s1', 'other']), columns),
  }
  return Object.entries(ways).map(([way, prepare]) => [
    `${what}: ${way}`,
    size,
    (count) => prepare(...make(count)),
  ])
}

export const CASES = [
  ...waysFor('Conditions', 100, (count) => [conditions(count), columns]),
  ['Conditions: suggestRemoval', 100, (count) => suggesting(conditions(count))],
  ...waysFor('Conditions in groups', 100, (count) => [groups(count), columns]),
  ['Conditions in groups: suggestRemoval', 100, (count) => suggesting(groups(count))],
  ...waysFor('Values', 1000, (count) => [anyOf(count), columns]),
  ...waysFor('Values and options', 1000, (count) => [anyOf(count), withOptions(count)]),
  ...waysFor('Columns, each with a condition', 100, (count) => [
    times(count, (index) => where(`c${index}`, 'does not contain', 'x')),
    [...manyColumns(count), ...columns],
  ]),
  [
    'Columns: columnsFromData',
    100,
    (count) => {
      const data = wideRows(count)
      return () => columnsFromData(data)
    },
  ],
  [
    'Search words: highlighting',
    100,
    (count) => {
      const words = times(count, (index) => where('title', 'contains', `word${index}`))
      return () => createHighlighter(words, columns)('title', 'word1 é word22 '.repeat(20))
    },
  ],
  [
    'Cell length: highlighting',
    2000,
    (count) => {
      const highlight = createHighlighter([where('title', 'contains', 'creme')], columns)
      const text = 'Crème brûlée '.repeat(count)
      return () => assert.equal(highlight('title', text).length, count)
    },
  ],
  ...Object.entries({
    'a search': (data) => filterRows(data, [where('title', 'contains', '1000001')], columns),
    'counts of options': (data) => createFilterIndex(data, columns).facets([], 'status'),
    'counts of lists': (data) => createFilterIndex(data, columns).facets([], 'tags'),
    'inferred options': (data) =>
      storeWith([], columns, data).getSnapshot().columns[2].getOptions(),
    columnsFromData,
    'filter, $in': (data) => filter(data, { status: { $in: data.map(({ status }) => status) } }),
    'filter, two fields': (data) => filter(data, { title: { $eq: { $path: 'status' } } }),
  }).map(([way, run]) => [
    `Cells of 17 kB: ${way}`,
    100,
    (count) => {
      const data = longCells(count)
      return () => run(data)
    },
  ]),
]
