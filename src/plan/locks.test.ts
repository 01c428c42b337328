import {
  columnsFromSchema,
  createFilterRequest,
  createFilterStore,
  FilterError,
  filterRows,
  readFilterRequest,
} from 'filterbar/core'
import { toMongo, toMongoFacets } from 'filterbar/mongo'
import { readFacets, toFacetSQL, toSQL } from 'filterbar/sql'
import { aggregate, find } from 'mingo'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { databases } from '../../test/databases'
import { idsOf } from '../../test/table'

const columns = columnsFromSchema([
  { id: 'org', type: 'option' },
  { id: 'title', type: 'text' },
  { id: 'points', type: 'number' },
  { id: 'tags', type: 'multiOption' },
  { id: 'due', type: 'date' },
])
const rows = [
  { id: 1, org: 'a', title: 'One', points: 1, tags: ['x'], due: '2026-03-09' },
  { id: 2, org: 'b', title: 'Two', points: 2, tags: ['y'], due: '2026-03-10' },
  { id: 3, org: null, title: null, points: null, tags: [], due: null },
]
const ALL = [1, 2, 3]
const on = (columnId, operator, values, more) => ({ columnId, operator, values, ...more })
const inA = on('org', 'is', ['a'])
const noOrg = on('org', 'is any of', [])
const missing = on('org', 'is', [undefined])

const readable = [
  [[noOrg], []],
  [[{ columnId: 'org', values: [] }], []],
  [[{ columnId: 'points', values: [] }], []],
  [[{ field: 'org', operator: 'is_any_of', value: [] }], []],
  [[on('points', 'is any of', [])], []],
  [[on('tags', 'include any of', [])], []],
  [[on('title', 'is', [])], []],
  [[on('title', 'contains', [])], []],
  [[on('due', 'falls on', [])], []],
  [[on('org', 'is none of', [])], ALL],
  [[on('points', 'is none of', [])], ALL],
  [[on('tags', 'exclude if any of', [])], ALL],
  [[on('title', 'contains', [''])], ALL],
  [[on('title', 'contains', ['one', ' '])], ALL],
  [[on('title', 'starts with', [''])], ALL],
  [[on('title', 'ends with', [''])], ALL],
  [[on('*', 'contains', [''])], ALL],
  [[on('title', 'does not contain', [''])], []],
  [[{ or: [] }], []],
  [[{ and: [] }], ALL],
  [[{ not: { or: [] } }], ALL],
  [[{ not: { and: [] } }], []],
  [[{ not: noOrg }], ALL],
  [[{ not: inA }], [2, 3]],
  [[{ or: [noOrg, inA] }], [1]],
  [[{ and: [noOrg, inA] }], []],
  [[{ or: [on('org', 'is none of', []), inA] }], ALL],
  [[{ or: [inA, on('points', 'is', [2])] }], [1, 2]],
  [[{ and: [on('org', 'is not empty'), on('points', 'is', [2])] }], [2]],
  [[inA, noOrg], []],
  [[{ ...inA, id: 'tenant', type: 'option', disabled: false }], [1]],
  [[on('org', 'is empty')], [3]],
  [[on('points', 'is between', [2, null])], [2]],
  [[{ ...noOrg, disabled: true }], ALL],
  [[{ ...missing, disabled: true }, inA], [1]],
  [[{ or: [], disabled: true }], ALL],
  [[{ or: [{ ...inA, disabled: true }] }], ALL],
  [[{ not: { ...inA, disabled: true } }], ALL],
  [[{ or: [{ ...inA, disabled: true }, noOrg] }], []],
  [undefined, ALL],
]

const unreadable = [
  ...[undefined, null, '', ' '].flatMap((blank) => [
    [[on('org', 'is any of', [blank])], 'lockNeedsValue'],
    [[on('org', 'is none of', [blank])], 'lockNeedsValue'],
    [[on('org', 'is none of', ['a', blank])], 'lockNeedsValue'],
    [[on('title', 'is', [blank])], 'lockNeedsValue'],
    [[on('points', 'is between', [blank, blank])], 'lockNeedsValue'],
    [[blank], 'notFilter'],
  ]),
  [[on('title', 'contains', [undefined])], 'lockNeedsValue'],
  [[on('title', 'contains', ['', null])], 'lockNeedsValue'],
  [[on('title', 'is like', [''])], 'lockNeedsValue'],
  [[on('points', 'is between', [1, undefined])], 'lockNeedsValue'],
  [[on('points', 'is between', [])], 'lockNeedsValue'],
  [[on('points', 'is greater than', [])], 'lockNeedsValue'],
  [[on('org', 'is none of', undefined)], 'lockNeedsValue'],
  [[{ columnId: 'org', operator: 'is not', value: null }], 'lockNeedsValue'],
  [[on('org', 'is not', [])], 'lockNeedsValue'],
  [[on('tags', 'include all of', [])], 'lockNeedsValue'],
  [[on('tags', 'exclude if all', [])], 'lockNeedsValue'],
  [[{ not: missing }], 'lockNeedsValue'],
  [[{ or: [inA, missing] }], 'lockNeedsValue'],
  [[on('points', 'is', ['many'])], 'notNumber'],
  [[on('tenant', 'is', ['a'])], 'unknownColumn'],
  [[{ field: 'tenant', values: ['a'] }], 'unknownColumn'],
  [[on('org', 'resembles', ['a'])], 'unknownOperator'],
  [[{ org: 'a' }], 'notFilter'],
  [[{ or: [{ org: 'a' }] }], 'notFilter'],
  [[{ or: inA }], 'notFilter'],
  [[{ ...inA, disabled: 'false' }], 'notFilter'],
  [[[inA]], 'notFilter'],
  [new Array(1), 'notFilter'],
  [inA, 'notList'],
  [null, 'notList'],
  ['org:a', 'notList'],
  [[{ ...inA, unless: 'admin' }], 'unsupportedSetting'],
  [[{ and: [inA], mode: 'none' }], 'unsupportedSetting'],
  [[{ field: 'org', type: '!=', value: 'a' }], 'unsupportedSetting'],
]

const snapshotWith = (lockedFilters, more) =>
  createFilterStore({ data: rows, columnsConfig: columns, lockedFilters, ...more }).getSnapshot()
const total = (counts) => Object.values(counts).reduce((sum, count) => sum + count, 0)

describe('in the store', () => {
  const cases = [...readable, ...unreadable.map(([locks, reason]) => [locks, [], reason])]

  test.each(cases)('%j', async (locks, ids, reason) => {
    const snapshot = snapshotWith(locks)
    expect(idsOf(snapshot.filteredData)).toEqual(ids)
    expect(snapshot.issues.map((issue) => issue.reason)).toEqual(reason ? [reason] : [])
    expect(snapshot.count([])).toBe(ids.length)
    const [org] = snapshot.columns
    expect(total([...org.getFacetedUniqueValues().values(), org.getFacetedEmptyCount()])).toBe(
      ids.length,
    )

    // What the snapshot hands on must mean the same to whoever reads it next.
    expect(idsOf(snapshotWith(snapshot.lockedFilters).filteredData)).toEqual(ids)
    const request = createFilterRequest('http://localhost', snapshot.appliedFilters, columns)
    const { filters } = await readFilterRequest(request, columns)
    expect(idsOf(filterRows(rows, filters, columns))).toEqual(ids)
  })

  test('an issue names the lock and its place', () => {
    expect(snapshotWith([inA, { or: [inA, missing] }]).issues).toMatchObject([
      { message: 'Org: a locked filter is missing a value.', path: [1, 1] },
    ])
  })

  test('"no rows" is said with operators that a column allows', () => {
    const columnsConfig = columnsFromSchema([{ id: 'org', type: 'option', operators: ['is'] }])
    const { appliedFilters } = snapshotWith([{ or: [] }], { columnsConfig })
    expect(filterRows(rows, appliedFilters, columnsConfig)).toEqual([])
  })

  test('a change of the locks takes effect, and equal locks change nothing', () => {
    const options = { data: rows, columnsConfig: columns }
    const store = createFilterStore({ ...options, lockedFilters: [inA] })
    const before = store.getSnapshot()
    store.setOptions({ ...options, lockedFilters: [{ ...inA }] })
    expect(store.getSnapshot()).toBe(before)
    store.setOptions({ ...options, lockedFilters: [on('org', 'is', ['b'])] })
    expect(idsOf(store.getSnapshot().filteredData)).toEqual([2])
    store.setOptions(options)
    expect(idsOf(store.getSnapshot().filteredData)).toEqual(ALL)
  })
})

const refusalOf = (run) => {
  try {
    return run()
  } catch (error) {
    return error instanceof FilterError ? error.issues[0].reason : error
  }
}

describe.each(databases)('in $name', ({ dialect, open }) => {
  const fields = { tags: { storage: 'json' }, due: { storage: 'date' } }
  const options = { dialect, fields, timeZone: 'UTC', from: 'locked', facets: ['org'] }
  let database = null
  beforeAll(async () => {
    database = await open()
    const types = {
      id: 'integer',
      org: 'text',
      title: 'text',
      points: 'integer',
      tags: 'jsonb',
      due: 'date',
    }
    await database.fill('locked', types, rows)
  })
  afterAll(() => database.close())

  test.each(readable)('%j', async (lockedFilters, ids) => {
    const where = toSQL([], columns, { ...options, lockedFilters })
    const text = `SELECT id FROM locked WHERE ${where.sql} ORDER BY id`
    const found = await database.run(text, where.params, where)
    expect(idsOf(found)).toEqual(ids)
    const facets = toFacetSQL([], columns, { ...options, lockedFilters })
    expect(
      total(readFacets(await database.run(facets.sql, facets.params, facets), columns).org),
    ).toBe(ids.length)
  })

  test.each(unreadable)('%j throws', (lockedFilters, reason) => {
    for (const compile of [toSQL, toFacetSQL])
      expect(refusalOf(() => compile([], columns, { ...options, lockedFilters }))).toBe(reason)
  })
})

describe('in MongoDB', () => {
  const options = { fields: { due: { storage: 'date' } }, timeZone: 'UTC', facets: ['org'] }

  test.each(readable)('%j', (lockedFilters, ids) => {
    expect(idsOf(find(rows, toMongo([], columns, { ...options, lockedFilters })).all())).toEqual(
      ids,
    )
    const pipeline = toMongoFacets([], columns, { ...options, lockedFilters })
    expect(total(readFacets(aggregate(rows, pipeline), columns).org)).toBe(ids.length)
  })

  test.each(unreadable)('%j throws', (lockedFilters, reason) => {
    for (const compile of [toMongo, toMongoFacets])
      expect(refusalOf(() => compile([], columns, { ...options, lockedFilters }))).toBe(reason)
  })

  test.each(['today', '2026-03-10T00:00Z'])('a lock on %s needs a time zone', (day) => {
    const lockedFilters = [on('due', 'is', [day])]
    expect(refusalOf(() => toMongo([], columns, { fields: options.fields, lockedFilters }))).toBe(
      'needsTimeZone',
    )
  })
})
