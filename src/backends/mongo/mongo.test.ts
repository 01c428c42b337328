import { columnsFromSchema } from 'filterbar/core'
import { toMongo, toMongoFacets } from 'filterbar/mongo'
import { find } from 'mingo'
import { expect, test } from 'vitest'
import { columns, context, idsOf, where } from '../../../test/table'

const compile = (filters, fields) => toMongo(filters, columns, { ...context, fields })

test('dates are real dates, negation is $nor, and big integers stay whole', () => {
  expect(
    compile([
      where('created', 'is not', '2026-03-10'),
      where('points', 'is greater than', '9007199254740993'),
    ]),
  ).toEqual({
    $and: [
      { $nor: [{ created: { $gte: new Date('2026-03-10'), $lt: new Date('2026-03-11') } }] },
      { points: { $gt: 9007199254740993n } },
    ],
  })
})

test('missing, null and [] are all empty, and all pass a negative operator', () => {
  const documents = [
    { id: 1 },
    { id: 2, labels: null },
    { id: 3, labels: [] },
    { id: 4, labels: [null] },
    { id: 5, labels: ['a', null] },
  ]
  const ids = (condition) => idsOf(find(documents, compile([condition])).all())
  expect(ids(where('labels', 'is empty'))).toEqual([1, 2, 3, 4])
  expect(ids(where('labels', 'exclude', 'a'))).toEqual([1, 2, 3, 4])
  expect(ids(where('labels', 'count is between', 0, 1))).toEqual([5])
})

test('no input becomes an operator', () => {
  expect(() => compile([where('status', 'is', { $ne: null })])).toThrow('is not text')
  expect(compile([where('status', 'is', '$where')])).toEqual({ status: { $in: ['$where'] } })
  const odd = columnsFromSchema([{ id: '$where', type: 'text' }])
  expect(() => toMongo([{ columnId: '$where', values: ['x'] }], odd)).toThrow(
    'would not read as a field',
  )
})

test('toValue turns options into stored ids', () => {
  const toValue = (value) => (/^\d+$/.test(value) ? { oid: value } : undefined)
  expect(
    compile([where('status', 'is any of', '1', 'junk')], { status: { name: 'ownerId', toValue } }),
  ).toEqual({ ownerId: { $in: [{ oid: '1' }] } })
})

test('a like pattern does not backtrack, and one too long for MongoDB is refused', () => {
  const filter = compile([where('title', 'is like', `${'%a'.repeat(30)}%b`)])
  expect(find([{ title: 'a'.repeat(5000) }], filter).all()).toEqual([])
  expect(() => compile([where('title', 'contains', 'a'.repeat(17_000))])).toThrow(
    'Title: MongoDB cannot apply "contains".',
  )
})

function patternsIn(value) {
  if (typeof value !== 'object' || value === null) return []
  return Object.entries(value).flatMap(([key, part]) =>
    key === '$regex' || key === 'regex' ? part : patternsIn(part),
  )
}

test.each([50, 100, 150, 1000])('no pattern for %i letters passes 16,384 bytes', (length) => {
  const patterns = patternsIn(compile([where('title', 'is', 'a'.repeat(length))]))
  expect(patterns.length).toBeGreaterThan(0)
  for (const pattern of patterns) expect(Buffer.byteLength(pattern)).toBeLessThan(16_384)
})

test('conditions that all counts share come once, before $facet', () => {
  const [shared, own] = [where('points', 'is', 8), where('status', 'is', 'todo')]
  const pipelineOf = (facets) => toMongoFacets([shared, own], columns, { facets })
  const [first, second] = pipelineOf(['status', 'labels'])
  expect(first).toEqual({ $match: compile([shared]) })
  expect(JSON.stringify(second.$facet)).not.toContain('points')
  // Bounds come from all rows.
  expect(pipelineOf(['status', 'points'])[0]).toEqual({ $match: {} })
})
