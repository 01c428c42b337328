import fc from 'fast-check'
import {
  columnsFromData,
  columnsFromSchema,
  createFilterIndex,
  createFilterStore,
  describeFilters,
  filterRows,
  parseFilters,
} from 'filterbar/core'
import { filter } from 'filterbar/rows'
import { toFacetSQL } from 'filterbar/sql'
import { expect, test } from 'vitest'
import { runs } from '../../test/runs'
import { where } from '../../test/table'
import { scopeOf } from '../columns/read-scope'
import { withColumn } from '../components/parts/with-column'
import { actionFor } from '../store/action-for'
import { distinct, TextMap, textSet } from './text-map'

const START = 'a'.repeat(17_000)
const texts = Array.from({ length: 40 }, (_, row) => `${START}${100 + row}`)
// These two have the same hash.
const colliding = [`declinate${START}`, `macallums${START}`]
const sameLength = Array.from({ length: 8 }, (_, row) => `${1e8 + row}${START}`)

test('a TextMap does what a Map does', () => {
  const key = fc.constantFrom(...texts.slice(0, 4), ...colliding, ...sameLength, 'a', 1, undefined)
  const steps = fc.array(fc.tuple(fc.constantFrom('set', 'set', 'get', 'has', 'delete'), key), {
    minLength: 40,
    maxLength: 80,
  })
  const visited = (map) => {
    const seen = []
    map.forEach((value, key) => void seen.push([key, value]))
    return [map.size, [...map], [...map.entries()], [...map.keys()], [...map.values()], seen]
  }
  fc.assert(
    fc.property(steps, (calls) => {
      const [ours, plain] = [new TextMap(), new Map()]
      for (const [turn, [method, key]] of calls.entries()) {
        const [given, expected] = [ours[method](key, turn), plain[method](key, turn)]
        expect(given).toBe(method === 'set' ? ours : expected)
      }
      expect(visited(ours)).toEqual(visited(plain))
    }),
    runs(100),
  )
})

test('long texts are told apart, and found again', () => {
  expect(distinct([...texts, 1, ...texts, 1])).toEqual([...texts, 1])
  const set = textSet(texts.slice(1))
  expect(texts.filter((text) => !set.has(text))).toEqual([texts[0]])
})

/** The most long texts that any one native Map or Set is given. V8 would compare each with all the others. */
function mostLongKeys(run) {
  const keysOf = new WeakMap()
  let most = 0
  const restorers = [
    [Map.prototype, 'set'],
    [Set.prototype, 'add'],
  ].map(([prototype, method]) => {
    const original = prototype[method]
    prototype[method] = function (key, value) {
      if (typeof key === 'string' && key.length >= START.length) {
        const keys = keysOf.get(this) ?? []
        if (!keys.includes(key)) most = Math.max(most, keys.push(key))
        keysOf.set(this, keys)
      }
      return original.call(this, key, value)
    }
    return () => {
      prototype[method] = original
    }
  })
  try {
    const result = run()
    return { result, most }
  } finally {
    for (const restore of restorers) restore()
  }
}

const rows = texts.map((text) => ({ title: text, status: text, tags: [text] }))
const columns = columnsFromSchema([
  { id: 'title', type: 'text' },
  { id: 'status', type: 'option', searchable: true },
  { id: 'tags', type: 'multiOption' },
])
const declared = columnsFromSchema([
  {
    id: 'status',
    type: 'option',
    options: texts.map((value, row) => ({ value, label: `L${row}` })),
  },
])
const countsOf = (id, data = rows) => [...createFilterIndex(data, columns).facets([], id)]
const onceEach = texts.map((text) => [text, 1])
const anyOf = (values) => where('status', 'is any of', ...values)
const scope = scopeOf(columns)

function valuesAfter(edit) {
  const store = createFilterStore({
    data: [],
    columnsConfig: columns,
    defaultFilters: [anyOf(texts)],
  })
  edit(store.actions, store.getSnapshot().filters)
  return store.getSnapshot().filters[0].values
}

test.each([
  [
    'a text filter',
    () => filterRows(rows, [where('title', 'ends with', '107')], columns),
    [rows[7]],
  ],
  [
    'a search of labels',
    () => filterRows(rows, parseFilters('107', columns).filters, columns),
    [rows[7]],
  ],
  ['counts of options', () => countsOf('status'), onceEach],
  ['counts of lists', () => countsOf('tags'), onceEach],
  ['one long list', () => countsOf('tags', [{ tags: [...texts, ...texts] }]), onceEach],
  [
    'inferred options',
    () => {
      const { getSnapshot } = createFilterStore({ data: rows, columnsConfig: columns })
      return getSnapshot()
        .columns[1].getOptions()
        .map(({ value }) => value)
    },
    texts,
  ],
  ['columnsFromData', () => columnsFromData(rows)[0].type, 'text'],
  ['a comparison of two fields', () => filter(rows, { title: { $eq: { $path: 'status' } } }), rows],
  [
    'a condition for each',
    () =>
      createFilterIndex(rows, columns).count(
        texts.slice(1).map((text) => where('title', 'is not', text)),
      ),
    1,
  ],
  [
    'a typed option',
    () => parseFilters('status:l7', declared, { typed: true }).filters[0].values,
    [texts[7]],
  ],
  [
    'a sentence',
    () => describeFilters([where('status', 'is', texts[30])], declared),
    'Status is L30',
  ],
  [
    'the values of a condition',
    () => parseFilters([anyOf([...texts, texts[0]])], columns).filters[0].values,
    texts,
  ],
  [
    'removing values',
    () => valuesAfter((actions) => actions.removeFilterValue('status', texts.slice(2))),
    texts.slice(0, 2),
  ],
  [
    'unticking an option',
    () =>
      valuesAfter((actions, before) =>
        actionFor(before, [{ ...before[0], values: texts.slice(1) }], scope)(actions),
      ),
    texts.slice(1),
  ],
  [
    'moving a condition to another column',
    () => {
      const to = { ...declared[0], getOptions: () => declared[0].options }
      return withColumn(anyOf(texts), columns[1], to, scope.context).values
    },
    texts,
  ],
  [
    'a server’s counts',
    () => {
      const faceted = { status: Object.fromEntries(onceEach) }
      const options = { strategy: 'server', data: rows.slice(20), columnsConfig: columns, faceted }
      const status = createFilterStore(options).getSnapshot().columns[1]
      return status
        .getOptions()
        .map(({ value }) => [value, status.getFacetedUniqueValues().get(value)])
    },
    onceEach,
  ],
  [
    'a query for counts',
    () => {
      const options = { dialect: 'sqlite', from: 'issues', facets: ['status'] }
      return toFacetSQL([anyOf(texts)], [columns[1]], options)
        .params.join()
        .includes(texts[39])
    },
    true,
  ],
])('few long texts share a native Map or Set, for %s', (_name, run, expected) => {
  const { result, most } = mostLongKeys(run)
  expect(result).toEqual(expected)
  expect(most).toBeLessThanOrEqual(8)
})

test('counts are a plain Map unless many options are long', () => {
  const counts = createFilterIndex(rows.slice(0, 8), columns).facets([], 'status')
  expect(counts).toStrictEqual(new Map(onceEach.slice(0, 8)))
})
