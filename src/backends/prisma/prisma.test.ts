import { columnsFromSchema, FilterError, parseFilters, roughlyContains } from 'filterbar/core'
import { geo } from 'filterbar/geo'
import { toPrisma } from 'filterbar/prisma'
import { expect, test } from 'vitest'

// test/engines/prisma checks the rows, through a real client.

function compile(query, column, field, options) {
  const columns = columnsFromSchema([{ id: 'x', ...column }], [geo, roughlyContains])
  const { filters, issues } = parseFilters(query, columns)
  expect(issues).toEqual([])
  return toPrisma(filters, columns, { timeZone: 'UTC', fields: { x: field }, ...options })
}

const OPTION = { type: 'option' }
const ROUGH = { type: 'text', extraOperators: ['roughly contains'] }

test('null is tested only under a negation, and never in a required field', () => {
  const isA = { x: { in: ['a'] } }
  expect(compile('', OPTION)).toEqual({ AND: [] })
  expect(compile('x:a', OPTION)).toEqual({ AND: [isA] })
  expect(compile('-x:a', OPTION)).toEqual({ AND: [{ NOT: { AND: [{ NOT: { x: null } }, isA] } }] })
  expect(compile('-x:a', OPTION, { required: true })).toEqual({ AND: [{ NOT: isA }] })
})

test('a path leads through relations to one and to many', () => {
  expect(compile('x:50%', { type: 'text' }, 'comments[].author.name').AND).toEqual([
    {
      comments: { some: { author: { is: { name: { contains: '50\\%', mode: 'insensitive' } } } } },
    },
  ])
})

test('a lock that lacks a value throws, and so does a date with no zone', () => {
  const lockedFilters = [{ columnId: 'x', values: [undefined] }]
  expect(() => compile('', OPTION, undefined, { lockedFilters })).toThrow(FilterError)
  expect(() =>
    compile('x:today', { type: 'dateTime' }, undefined, { timeZone: undefined }),
  ).toThrow('timeZone')
})

test.each([
  ['x:on_weekday(1)', { type: 'dateTime' }, {}, /weekday.*Leave this operator out/],
  ['x:count_between(1,2)', { type: 'multiOption' }, {}, /count the members.*Leave this operator/],
  ['x:roughly_contains(coffee)', ROUGH, {}, /letters of "x".*folded field/],
  ['x:roughly_contains("a b")', ROUGH, 'notes[].body', /relation to many/],
  [
    'x:overlaps(1,2)',
    { type: 'numberRange' },
    { storage: 'float', parts: { low: 'slots[].from', high: 'slots[].to' } },
    /relation to many/,
  ],
  ['555', { type: 'text', format: 'phone' }, {}, /phone numbers of "x".*Take format/],
  ['5', { type: 'number', searchable: true }, { storage: 'float' }, /digits.*searchable off/],
  ['a', { type: 'multiOption', searchable: true }, {}, /list "x".*storage: { enum }/],
  ['a', { ...OPTION, searchable: true }, { storage: 'uuid' }, /ids in "x".*label field/],
  ['x:a', { ...OPTION, cells: { trim: true } }, {}, /cells.trim.*Store clean values/],
  ['x:a', { ...OPTION, cells: { empty: ['-'] } }, {}, /cells.empty/],
  ['x:a', { type: 'multiOption', cells: { separator: ',' } }, {}, /cells.separator/],
  ['x:near(1,2,3)', { type: 'geo' }, {}, /type geo/],
])('%s on %j is refused, with a fix', (query, column, field, message) => {
  const issue = { code: 'unsupported', path: [0], message: expect.stringMatching(message) }
  expect(() => compile(query, column, field)).toThrow(
    expect.objectContaining({ name: 'FilterError', issues: [expect.objectContaining(issue)] }),
  )
})

test.each([
  [{ type: 'number' }, {}, 'must state its storage, one of: integer'],
  [{ type: 'date' }, {}, 'must state its storage, one of: date, datetime'],
  [{ type: 'dateTime', cells: { epoch: 's' } }, {}, 'must state its storage'],
  [OPTION, { storage: { enum: undefined } }, 'must state its storage'],
  [{ type: 'numberRange' }, { storage: 'float' }, 'parts: { low, high }'],
  [{ type: 'text' }, { name: 'notes[].body', folded: 'bodyFolded' }, 'lead to different rows'],
  [{ type: 'geo' }, {}, 'needs a column of a built-in type'],
])('a mistake in the field of %j shows with no filter', (column, field, message) => {
  expect(() => compile('', column, field)).toThrow(message)
})
