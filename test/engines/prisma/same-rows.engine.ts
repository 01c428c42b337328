import fc from 'fast-check'
import { createFilterIndex, parseFilters } from 'filterbar/core'
import { foldText, toPrisma } from 'filterbar/prisma'
import { expect, test } from 'vitest'
import { childrenOf, isCondition } from '../../../src/model/tree'
import { cleanRows, contexts, statesOf } from '../../arbitraries'
import matching from '../../conformance/matching.json'
import { runs } from '../../runs'
import { columns, context, idsOf, rows, where } from '../../table'
import { fill, found } from './client'

const REFUSED = [
  'falls on',
  'anniversary is',
  'time is between',
  'include exactly',
  'count is between',
]

const conditionsIn = (nodes) =>
  nodes.flatMap((node) => (isCondition(node) ? node : conditionsIn(childrenOf(node))))
const isRefused = (filters) =>
  conditionsIn(parseFilters(filters, columns).filters).some(({ operator }) =>
    REFUSED.includes(operator),
  )

const states = statesOf(columns).filter((filters) => !isRefused(filters))

/** Prisma cannot see that an option of white space is blank, which `fields.engine.ts` shows. */
const withoutBlankOptions = (row) => ({
  ...row,
  status: row.status?.trim() === '' ? '' : row.status,
  labels: row.labels?.filter((label) => label?.trim()) ?? null,
})

const recordOf = (row) => ({
  ...row,
  titleFolded: row.title && foldText(row.title),
  notesFolded: row.notes && foldText(row.notes),
  priorityBig: row.priority,
  pointsExact: row.points,
  createdUtc: row.created,
  opensText: row.opens,
  low: row.span?.[0],
  high: row.span?.[1],
})

const PLAIN = {
  title: { folded: 'titleFolded' },
  notes: { folded: 'notesFolded' },
  priority: { storage: 'integer' },
  points: { storage: 'float' },
  due: { storage: 'date' },
  opens: { storage: 'time' },
  span: { storage: 'float', parts: { low: 'low', high: 'high' } },
}

const OTHER = {
  ...PLAIN,
  priority: { name: 'priorityBig', storage: 'bigint' },
  labels: { name: 'tags[].name' },
  points: { name: 'pointsExact', storage: 'decimal' },
  created: { name: 'createdUtc' },
  opens: { name: 'opensText', storage: 'text' },
}

function behind(relation, fields) {
  const path = (name) => name && `${relation}.${name}`
  return Object.fromEntries(
    columns.map(({ id }) => {
      const { name = id, folded, parts, ...rest } = fields[id] ?? {}
      const ends = parts && { low: path(parts.low), high: path(parts.high) }
      return [id, { ...rest, name: path(name), folded: path(folded), parts: ends }]
    }),
  )
}

const layouts = [PLAIN, OTHER, behind('parent', PLAIN), behind('parent', OTHER)]

/** Each row is its own parent. */
async function load(data) {
  await fill(
    'Item',
    data.map((row) => ({ ...recordOf(row), parentId: row.id })),
  )
  const tags = data.flatMap(({ id, labels }) =>
    (labels ?? []).map((name) => ({ itemId: id, name })),
  )
  await fill(
    'Tag',
    tags.map((tag, id) => ({ id, ...tag })),
  )
}

const ids = (filters, options) => found('item', toPrisma(filters, columns, options))

test.each(layouts)('conformance, in layout %#', async (fields) => {
  await load(rows)
  for (const { filters, context: override, ids: expected } of matching) {
    const options = { ...context, ...override, fields }
    if (isRefused(filters)) expect(() => ids(filters, options)).toThrow('Prisma cannot')
    else expect(await ids(filters, options), JSON.stringify(filters)).toEqual(expected)
  }
})

test('with no folded field, the cases that need no folding', async () => {
  // With no folded field, white space is not trimmed either.
  await load(rows.map((row) => ({ ...row, title: row.title?.trim(), notes: row.notes?.trim() })))
  const fields = { ...PLAIN, title: undefined, notes: undefined }
  const cases = matching.filter(({ filters, folding }) => !folding && !isRefused(filters))
  expect(cases.length).toBeGreaterThan(100)
  for (const { filters, context: override, ids: expected } of cases)
    expect(
      await ids(filters, { ...context, ...override, fields }),
      JSON.stringify(filters),
    ).toEqual(expected)
})

const timeout = process.env.FUZZ_RUNS ? 0 : undefined

test('random trees over random rows give the index’s rows', { timeout }, async () => {
  const edit = fc.tuple(states, fc.constantFrom(...layouts))
  const edits = fc.array(edit, { minLength: 25, maxLength: 25 })
  await fc.assert(
    fc.asyncProperty(cleanRows, edits, contexts, async (anyRows, cases, own) => {
      const data = anyRows.map(withoutBlankOptions)
      await load(data)
      const index = createFilterIndex(data, columns, own)
      for (const [filters, fields] of cases)
        expect(await ids(filters, { ...own, fields }), JSON.stringify([filters, fields])).toEqual(
          idsOf(index.filter(filters)),
        )
    }),
    { ...runs(40), endOnFailure: true },
  )
})

test('a missing related row has only empty cells', { timeout }, async () => {
  const edits = fc.array(states, { minLength: 25, maxLength: 25 })
  await fc.assert(
    fc.asyncProperty(cleanRows, edits, async (anyRows, cases) => {
      const data = anyRows.map(withoutBlankOptions)
      const hasParent = ({ id }) => id % 3 > 0
      await fill(
        'Item',
        data.map((row) => ({ ...recordOf(row), parentId: hasParent(row) ? row.id : null })),
      )
      const seen = data.map((row) => (hasParent(row) ? row : { id: row.id }))
      const index = createFilterIndex(seen, columns, context)
      for (const filters of cases)
        expect(
          await ids(filters, { ...context, fields: layouts[2] }),
          JSON.stringify(filters),
        ).toEqual(idsOf(index.filter(filters)))
    }),
    { ...runs(10), endOnFailure: true },
  )
})

test('a condition holds if some related row meets it, and its negative if none does', {
  timeout,
}, async () => {
  const parents = [101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112]
  const fields = behind('children[]', { ...PLAIN, labels: { name: 'labels[]' } })
  const single = columns.filter(({ type }) => type !== 'numberRange' && type !== 'multiOption')
  const conditions = statesOf(single)
    .map((filters) => conditionsIn(parseFilters(filters, columns).filters)[0])
    .filter((condition) => condition && !condition.disabled && !isRefused([condition]))
    // A search asks each column by itself whether it is empty, and not each related row.
    .filter(({ columnId, operator }) => columnId !== '*' || !operator.endsWith('empty'))
  await fc.assert(
    fc.asyncProperty(cleanRows, fc.array(conditions, { minLength: 30 }), async (anyRows, cases) => {
      const data = anyRows.slice(0, 20).map(withoutBlankOptions)
      const parentOf = ({ id }) => parents[id % 11]
      const children = data.map((row) => ({ ...recordOf(row), parentId: parentOf(row) }))
      await fill('Item', [...children, ...parents.map((id) => ({ id }))])
      const index = createFilterIndex(data, columns, context)
      for (const condition of cases) {
        // Only a negative condition, or "is empty", holds for a row with no cells.
        const isNegative = createFilterIndex([{}], columns, context).count([condition]) > 0
        const meeting = index.filter([isNegative ? { not: condition } : condition]).map(parentOf)
        const matches = await ids([condition], { ...context, fields })
        expect(
          matches.filter((id) => parents.includes(id)),
          JSON.stringify(condition),
        ).toEqual(parents.filter((id) => meeting.includes(id) !== isNegative))
      }
    }),
    { ...runs(10), endOnFailure: true },
  )
})

test('10,000 values, 1,000 conditions and the deepest nesting work', async () => {
  await load(rows)
  const many = Array.from({ length: 9999 }, (_, i) => `${i + 100}`)
  const of = (...filters) => ids(filters, { ...context, fields: PLAIN })
  expect(await of(where('status', 'is any of', ...many, 'doing'))).toEqual([2, 7, 12])
  expect(await of(where('status', 'is none of', ...many, 'doing'))).toHaveLength(rows.length - 3)
  expect(await of(where('points', 'is any of', ...many, 8))).toEqual([3, 13])
  expect(await of(where('labels', 'include any of', ...many, 'c++'))).toEqual([10, 11])
  expect(await of(where('labels', 'include all of', ...many, 'c++'))).toEqual([])
  expect(await of(where('title', 'is', ...many, 'abc'))).toEqual([14])
  const conditions = Array.from({ length: 1000 }, (_, i) => where('points', 'is', i + 21))
  expect(await of({ or: conditions })).toEqual([11, 17])
  const eight = where('points', 'is', 8)
  const nested = (depth) =>
    depth === 0 ? eight : { [depth % 2 ? 'and' : 'or']: [eight, nested(depth - 1)] }
  expect(await of(nested(31))).toEqual([3, 13])
})

test('values that a database cannot hold, or might run, match nothing', async () => {
  await load(rows)
  const hostile = ["'; DROP TABLE items; --", '$1', '\\', '"}', 'NULL}', 'a\0', '\ud800']
  for (const fields of layouts) {
    for (const [id, operator] of [
      ['status', 'is any of'],
      ['priority', 'is any of'],
      ['labels', 'include any of'],
      ['title', 'contains'],
    ])
      expect(await ids([where(id, operator, ...hostile)], { ...context, fields })).toEqual([])
    const far = [
      where('created', 'is between', 'today-99999y', 'now+99999y'),
      where('due', 'is before', 'year+99999'),
      where('points', 'is less than', 1e30),
    ]
    expect(await ids(far, { ...context, fields })).toHaveLength(15)
  }
})
