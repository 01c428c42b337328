// @vitest-environment happy-dom
// Random edits and changes of options, with the hook held to a reference that remembers nothing.
import { act, cleanup, renderHook } from '@testing-library/react'
import fc from 'fast-check'
import { createColumnConfigHelper, useDataTableFilters } from 'filterbar'
import { StrictMode } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { runs } from '../../test/runs'

afterEach(() => vi.useRealTimers())

const col = createColumnConfigHelper()
const columnsFor = (factor) => [
  col.option().id('status').build(),
  col
    .multiOption()
    .id('labels')
    .loadOptions(async () => ({ options: [] }))
    .build(),
  col
    .number()
    .id('points')
    .accessor((row) => row.points && row.points * factor)
    .build(),
  col.text().id('title').build(),
]

// In the reference, a filter is an object of each column's values, in the order of their conditions.
const OPERATORS = { status: 'is any of', labels: 'include any of', points: 'is', title: 'contains' }
const asState = (filter) =>
  Object.entries(filter).map(([columnId, values]) => ({
    columnId,
    operator: OPERATORS[columnId],
    values,
  }))
const asPairs = (state) => state.map(({ columnId, values }) => [columnId, values])
const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b)

function withValues(filter, id, values) {
  const { [id]: _, ...others } = filter
  return values.length > 0 ? { ...filter, [id]: values } : others
}

class Reference {
  edited = {}
  inForce = {}
  /** Sent to a parent that has yet to give them back. */
  sent = []
  past = []
  future = []
  locks = {}
  factor = 1

  constructor(data, { parent, manualApply }) {
    Object.assign(this, { data, parent, manualApply })
  }

  get lastSent() {
    return this.sent.at(-1) ?? this.inForce
  }

  apply() {
    if (isSame(this.edited, this.lastSent)) return
    if (this.parent === 'late') this.sent.push(this.edited)
    else this.inForce = this.edited
  }

  moveTo(filter) {
    this.edited = filter
    if (!this.manualApply) this.apply()
  }

  edit(filter) {
    if (isSame(filter, this.edited)) return
    this.past.push(this.edited)
    this.future = []
    this.moveTo(filter)
  }

  travel(from, to) {
    if (from.length === 0) return
    to.push(this.edited)
    this.moveTo(from.pop())
  }

  cells(row, id) {
    const cell = id === 'points' ? row.points && row.points * this.factor : row[id]
    return [cell ?? []].flat()
  }

  rows(filter) {
    const passes = (row, [id, values]) =>
      this.cells(row, id).some((cell) =>
        values.some((value) => (id === 'title' ? cell.includes(value) : cell === value)),
      )
    const conditions = [...Object.entries(this.locks), ...Object.entries(filter)]
    return this.data.filter((row) => conditions.every((condition) => passes(row, condition)))
  }

  counts(id) {
    const counts = { '': 0 }
    for (const row of this.rows(
      withValues(this.manualApply ? this.edited : this.inForce, id, []),
    )) {
      const cells = this.cells(row, id)
      for (const cell of cells.length > 0 ? cells : ['']) counts[cell] = (counts[cell] ?? 0) + 1
    }
    return counts
  }
}

const letter = fc.constantFrom('a', 'b', 'c')
const letters = fc.uniqueArray(letter, { maxLength: 2 })
const row = fc.record({
  status: fc.option(letter),
  labels: letters,
  points: fc.option(fc.nat(3)),
  title: fc.option(fc.constantFrom('ab', 'bc', 'abc')),
})
const rowList = fc.array(row, { maxLength: 8, size: 'max' })
const optionId = fc.constantFrom('status', 'labels')
const anyId = fc.constantFrom(...Object.keys(OPERATORS))

/** Each takes its random values, then acts on the reference and on the app. */
const STEPS = {
  tick: [
    [optionId, letter],
    (id, value) =>
      (model, { actions }) => {
        actions.addFilterValue(id, [value])
        model.edit(withValues(model.edited, id, [...new Set([...(model.edited[id] ?? []), value])]))
      },
  ],
  untick: [
    [optionId, letter],
    (id, value) =>
      (model, { actions }) => {
        actions.removeFilterValue(id, [value])
        model.edit(
          withValues(
            model.edited,
            id,
            (model.edited[id] ?? []).filter((old) => old !== value),
          ),
        )
      },
  ],
  type: [
    [fc.constantFrom(['points', 1], ['points', 2], ['title', 'b'], ['title', 'bc'])],
    ([id, value]) =>
      (model, { actions }) => {
        actions.setFilterValue(id, [value])
        model.edit(withValues(model.edited, id, [value]))
      },
  ],
  remove: [
    [anyId],
    (id) =>
      (model, { actions }) => {
        actions.removeFilter(id)
        model.edit(withValues(model.edited, id, []))
      },
  ],
  clear: [
    [],
    () =>
      (model, { actions }) => {
        actions.removeAllFilters()
        model.edit({})
      },
  ],
  undo: [
    [],
    () =>
      (model, { actions }) => {
        actions.undo()
        model.travel(model.past, model.future)
      },
  ],
  redo: [
    [],
    () =>
      (model, { actions }) => {
        actions.redo()
        model.travel(model.future, model.past)
      },
  ],
  apply: [
    [],
    () =>
      (model, { actions }) => {
        actions.apply()
        model.apply()
      },
  ],
  discard: [
    [],
    () =>
      (model, { actions }) => {
        actions.discard()
        model.edit(model.lastSent)
      },
  ],
  echo: [
    [],
    () => (model, app) => {
      model.inForce = model.sent.shift() ?? model.inForce
      app.filters = app.received.shift() ?? app.filters
    },
  ],
  navigate: [
    [letters],
    (values) => (model, app) => {
      const filter = withValues({}, 'status', values)
      if (!model.parent || model.sent.length > 0 || isSame(filter, model.inForce)) return
      Object.assign(model, {
        past: [...model.past, model.edited],
        future: [],
        edited: filter,
        inForce: filter,
      })
      app.filters = asState(filter)
    },
  ],
  lock: [
    [fc.option(fc.tuple(optionId, letters))],
    (lock) => (model) => {
      model.locks = Object.fromEntries(lock ? [lock] : [])
    },
  ],
  rescale: [[fc.constantFrom(1, 2)], (factor) => (model) => Object.assign(model, { factor })],
  replaceRows: [
    [rowList],
    (data) => (model) => Object.assign(model, { data: structuredClone(data) }),
  ],
  copyArray: [[], () => (model) => Object.assign(model, { data: [...model.data] })],
  reverseInPlace: [[], () => (model) => Object.assign(model, { data: [...model.data.reverse()] })],
  spliceInPlace: [
    [fc.nat(7), fc.nat(1), row],
    (place, count, added) => (model) => {
      model.data.splice(place, count, structuredClone(added))
      model.data = [...model.data]
    },
  ],
  editInPlace: [
    [fc.nat(7), anyId, row],
    (place, id, from) => (model) => {
      Object.assign(model.data[place] ?? {}, { [id]: structuredClone(from[id]) })
      model.data = [...model.data]
    },
  ],
}

const step = fc.record({
  call: fc.oneof(
    ...Object.entries(STEPS).map(([name, [values]]) => fc.tuple(fc.constant(name), ...values)),
  ),
  // Columns are read on first use, so what was looked at before matters.
  looksAtCounts: fc.boolean(),
})
const setting = fc.record({
  parent: fc.constantFrom(undefined, 'prompt', 'late'),
  manualApply: fc.constantFrom(false, false, true),
})

function expectState(snapshot, model) {
  const expected = model.rows(model.inForce)
  expect(snapshot.filteredData.map((item) => model.data.indexOf(item))).toEqual(
    expected.map((item) => model.data.indexOf(item)),
  )
  expect(asPairs(snapshot.filters)).toEqual(Object.entries(model.inForce))
  expect(asPairs(snapshot.editedFilters)).toEqual(
    Object.entries(model.manualApply ? model.edited : model.inForce),
  )
  expect(
    Object.keys(OPERATORS)
      .filter((column) => snapshot.actions.has({ column }))
      .sort(),
  ).toEqual(Object.keys(model.edited).sort())
  expect(snapshot).toMatchObject({
    issues: [],
    canUndo: model.past.length > 0,
    canRedo: model.future.length > 0,
    canApply: model.manualApply && !isSame(model.edited, model.inForce),
  })
}

function expectCounts({ columns: [status, labels, points], count }, model) {
  for (const column of [status, labels]) {
    const counts = {
      ...Object.fromEntries(column.getFacetedUniqueValues()),
      '': column.getFacetedEmptyCount(),
    }
    expect(counts).toEqual(model.counts(column.id))
    const values = new Set(model.data.flatMap((item) => model.cells(item, column.id)))
    expect(column.getOptions().map(({ value }) => value)).toEqual([...values].sort())
  }
  const numbers = model.data.flatMap((item) => model.cells(item, 'points'))
  expect(points.getFacetedMinMaxValues()).toEqual(
    numbers.length > 0 ? [Math.min(...numbers), Math.max(...numbers)] : undefined,
  )
  expect(count(asState({ title: ['c'] }))).toBe(model.rows({ title: ['c'] }).length)
}

function play(data, given, steps) {
  const model = new Reference(structuredClone(data), given)
  const app = { filters: given.parent && [], received: [] }
  function onFiltersChange(next) {
    if (given.parent === 'late') app.received.push(structuredClone(next))
    if (given.parent === 'prompt') app.filters = structuredClone(next)
  }
  const options = () => ({
    data: model.data,
    columnsConfig: columnsFor(model.factor),
    lockedFilters: asState(model.locks),
    manualApply: given.manualApply,
    filters: app.filters,
    onFiltersChange,
  })
  const { result, rerender } = renderHook(() => useDataTableFilters(options()), {
    wrapper: StrictMode,
  })
  app.actions = result.current.actions

  for (const {
    call: [name, ...values],
    looksAtCounts,
  } of steps) {
    // Long enough for typing to be a new step of the history. No timer fires.
    vi.setSystemTime(Date.now() + 1600)
    act(() => {
      STEPS[name][1](...values)(model, app)
      rerender()
    })
    const snapshot = result.current
    expectState(snapshot, model)
    if (looksAtCounts) expectCounts(snapshot, model)
    rerender()
    for (const key of ['filteredData', 'filters', 'appliedFilters', 'issues', 'context'])
      expect(result.current[key]).toBe(snapshot[key])
    expect(result.current.columns[0]).toBe(snapshot.columns[0])
  }
  expectCounts(result.current, model)
}

test('the hook agrees with a naive reference, whatever happens to it', () => {
  vi.useFakeTimers()
  const steps = fc.array(step, { maxLength: 30, size: 'max' })
  fc.assert(fc.property(rowList, setting, steps, play).afterEach(cleanup), runs(200))
})
