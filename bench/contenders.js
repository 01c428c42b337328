import crossfilter from 'crossfilter2'
import { columnsFromSchema, createFilterIndex, createFilterStore } from 'filterbar/core'
import sift from 'sift'
import { FACETS } from './workloads.js'

// A contender takes the rows, and gives a function from a step to { rows, counts }.

const TYPES = {
  title: 'text',
  status: 'option',
  assignee: 'option',
  labels: 'multiOption',
  points: 'number',
  due: 'date',
}
export const columns = columnsFromSchema(Object.entries(TYPES).map(([id, type]) => ({ id, type })))

export const activeIn = (step) => Object.entries(step).filter(([, value]) => value !== undefined)

export function stateOf(step) {
  return activeIn(step).map(([columnId, value]) => ({
    columnId,
    operator: columnId === 'points' || columnId === 'due' ? 'is between' : undefined,
    values: [value].flat(),
  }))
}

/** What a page shows after each change. */
export function answerOf(store) {
  const { filteredData, columns: live } = store.getSnapshot()
  return {
    rows: filteredData,
    counts: FACETS.map((id) => live.find((column) => column.id === id).getFacetedUniqueValues()),
  }
}

/** Edits the condition that a step changes, as the bar does. */
export function editorOf({ actions }) {
  let previous = {}
  return (step) => {
    for (const [id, value] of Object.entries(step)) {
      if (value === previous[id]) continue
      if (value === undefined) actions.removeFilter(id)
      else actions.setFilterValue(id, [value].flat())
    }
    previous = step
  }
}

/** What the hook runs. */
export function filterbar(data) {
  const store = createFilterStore({ data, columnsConfig: columns, timeZone: 'UTC' })
  const moveTo = editorOf(store)
  return (step) => {
    moveTo(step)
    return answerOf(store)
  }
}

export function bareIndex(rows) {
  const index = createFilterIndex(rows, columns, { timeZone: 'UTC' })
  return (step) => {
    const filters = stateOf(step)
    return { rows: index.filter(filters), counts: FACETS.map((id) => index.facets(filters, id)) }
  }
}

export function cellTest(id, value) {
  if (id === 'title') return (cell) => cell.toLowerCase().includes(value)
  if (id === 'labels') return (cell) => cell.some((label) => value.includes(label))
  return id === 'points' || id === 'due'
    ? (cell) => cell >= value[0] && cell <= value[1]
    : (cell) => value.includes(cell)
}

function addTo(counts, cell) {
  if (!Array.isArray(cell)) counts.set(cell, (counts.get(cell) ?? 0) + 1)
  else for (const member of cell) addTo(counts, member)
}

/** Filters once for the rows, and once more for each column's counts. */
const byPredicate = (predicateOf) => (rows) => (step) => ({
  rows: rows.filter(predicateOf(activeIn(step))),
  counts: FACETS.map((facet) => {
    const counts = new Map()
    for (const row of rows.filter(predicateOf(activeIn(step).filter(([id]) => id !== facet))))
      addTo(counts, row[facet])
    return counts
  }),
})

export const loop = byPredicate((conditions) => {
  const tests = conditions.map(([id, value]) => [id, cellTest(id, value)])
  return (row) => tests.every(([id, test]) => test(row[id]))
})

export const siftQuery = byPredicate((conditions) => {
  const queryOf = (id, value) =>
    id === 'title'
      ? new RegExp(value, 'i')
      : id === 'points' || id === 'due'
        ? { $gte: value[0], $lte: value[1] }
        : { $in: value }
  return sift(Object.fromEntries(conditions.map(([id, value]) => [id, queryOf(id, value)])))
})

/** The best that a loop can do: one pass, which counts a row for the one column that it fails. */
export const onePassLoop = (rows) => (step) => {
  const tests = activeIn(step).map(([id, value]) => ({ id, test: cellTest(id, value) }))
  const result = { rows: [], counts: FACETS.map(() => new Map()) }
  for (const row of rows) {
    let failures = 0
    let failed
    for (let i = 0; i < tests.length && failures < 2; i++) {
      if (tests[i].test(row[tests[i].id])) continue
      failed = tests[i].id
      failures++
    }
    if (failures === 0) result.rows.push(row)
    for (let i = 0; i < FACETS.length && failures < 2; i++) {
      if (failures === 0 || failed === FACETS[i]) addTo(result.counts[i], row[FACETS[i]])
    }
  }
  return result
}

/** Knows the answers, from its first run, and only copies the matching rows. Nothing can be faster. */
export function copyOnly() {
  const known = new Map()
  return (rows) => (step) => {
    if (!known.has(step)) {
      const answer = onePassLoop(rows)(step)
      known.set(step, { ...answer, places: Int32Array.from(answer.rows, (row) => row.id) })
    }
    const { places, counts } = known.get(step)
    const copy = new Array(places.length)
    for (let i = 0; i < places.length; i++) copy[i] = rows[places[i]]
    return { rows: copy, counts }
  }
}

/** Like our columns, its dimensions are built on first use, and only a changed one is filtered again. */
export function crossfilter2(rows) {
  const table = crossfilter(rows)
  const dimensions = {}
  const dimension = (id) => {
    dimensions[id] ??= table.dimension(
      (row) => (id === 'title' ? row.title.toLowerCase() : row[id]),
      id === 'labels',
    )
    return dimensions[id]
  }
  const groups = FACETS.map((id) => dimension(id).group())
  let previous = {}
  return (step) => {
    for (const [id, value] of Object.entries(step)) {
      if (value === previous[id]) continue
      if (value === undefined) dimension(id).filterAll()
      else if (id === 'points' || id === 'due')
        dimension(id).filterRange([value[0], id === 'due' ? `${value[1]}~` : value[1] + 0.5])
      else
        dimension(id).filterFunction((cell) =>
          id === 'title' ? cell.includes(value) : value.includes(cell),
        )
    }
    previous = step
    return {
      rows: table.allFiltered(),
      counts: groups.map(
        (group) => new Map(group.all().flatMap(({ key, value }) => (value ? [[key, value]] : []))),
      ),
    }
  }
}
