import { createFilterRequest, readFilterRequest } from 'filterbar/core'
import { expect, test } from 'vitest'
import { columns, where } from '../../test/table'

const url = 'http://localhost/rows?page=2'
const filters = [where('title', 'contains', 'x&y#z C++ 東京 a%2Cb'), where('due', 'is', 'week')]
const context = { timeZone: 'Asia/Tehran', weekStartsOn: 6 }
const post = (body, headers) => new Request(url, { method: 'POST', body, headers })

test.each([
  {},
  { method: 'POST' },
  { format: 'query' },
  { method: 'POST', format: 'query', key: 'where' },
  { key: 'where' },
])('filters, zone and week start arrive whole with %j', async (options) => {
  const request = createFilterRequest(url, filters, columns, {
    ...options,
    context,
    headers: { 'x-team': 'a' },
  })
  expect([request.method, request.headers.get('x-team')]).toEqual([options.method ?? 'GET', 'a'])
  expect(new URL(request.url).searchParams.get('page')).toBe('2')
  expect(await readFilterRequest(request, columns, { key: options.key })).toEqual({
    ok: true,
    filters,
    context,
  })
  expect(request.bodyUsed).toBe(false)
})

test('auto turns to POST once the URL would pass 2,000 characters', () => {
  const request = (length) =>
    createFilterRequest(url, [where('title', 'contains', 'a'.repeat(length))], columns, {
      method: 'auto',
      context,
    })
  const spare = 2001 - request(1).url.length
  expect([request(spare).method, request(spare).url.length]).toEqual(['GET', 2000])
  expect([request(spare + 1).method, request(spare + 1).url]).toEqual(['POST', url])
})

const search = new URLSearchParams({ filters: 'points:5' })
class Dto {
  filters = 'points:5'
}

test.each([
  ['URLSearchParams', new URLSearchParams({ filters: 'points:5' })],
  ['a parsed body', { filters: [{ field: 'points', values: [5] }], page: 2 }],
  ['a body that is the list', [{ field: 'points', values: [5] }]],
  ['a body that is a group', { and: [{ field: 'points', values: [5] }] }],
  ['a URL', new URL(`${url}&filters=points:5`)],
  ['a URL as text', '/rows?page=2&filters=points%3A5'],
  ['a URL of Next.js’s kind', Object.create(Object.create({ href: url, searchParams: search }))],
  ['a promise of search parameters', Promise.resolve({ filters: 'points:5', page: '2' })],
  ['a Buffer', Buffer.from('{"filters":[{"field":"points","values":[5]}]}')],
  ['a Buffer with a form', Buffer.from('page=2&filters=points%3A5')],
  ['an ArrayBuffer', new TextEncoder().encode('{"filters":"points:5"}').buffer],
  ['query text', 'points:5'],
  ['a body as text', '{"filters":"points:5","tenant":"a"}'],
  ['a class that holds the filters', new Dto()],
  ['the app’s own fields', { filters: 'points:5', state: 'OR', type: 'any', operator: 'acme' }],
  ['a form', post(new URLSearchParams({ filters: 'points:5' }))],
  [
    'a POST with the filters in its URL',
    new Request(`${url}&filters=points:5`, { method: 'POST', body: '{"page":1}' }),
  ],
])('reads %s', async (_, source) => {
  expect(await readFilterRequest(source, columns)).toEqual({
    ok: true,
    filters: [where('points', 'is', 5)],
    context: {},
  })
})

test('no filters is fine, and the defaults fill in the context', async () => {
  expect(await readFilterRequest(new Request(url), columns, context)).toEqual({
    ok: true,
    filters: [],
    context,
  })
})

test.each([
  [new Request(`${url}&filters=points:5+gone:1`), 'unknownColumn'],
  [new Request(`${url}&filters=points:5&filters=points:6`), 'repeatedParameter'],
  [new Request(`${url}&timeZone=Mars/Base`), 'unknownTimeZone'],
  [new Request(`${url}&weekStartsOn=9`), 'notWeekday'],
  [new Request(`${url}&filters=due:2026-03-10T00:00Z`), 'needsTimeZone'],
  [post('{"filters": [{"fie'), 'cutOffJSON'],
  [post('<filters/>'), 'unreadableBody'],
  [post(Buffer.from('{"filters":"Café"}', 'latin1')), 'unreadableBody'],
  [post(`{"filters":"${'a'.repeat(2e6)}"}`), 'tooLong'],
])('any issue gives a 400 that lists it: %#', async (request, reason) => {
  const result = await readFilterRequest(request, columns)
  expect(result).not.toHaveProperty('filters')
  expect(result.response.status).toBe(400)
  expect(await result.response.json()).toMatchObject({ issues: [{ reason }] })
})

test.each([
  [new Map([['filters', 'points:5']]), 'Map'],
  [new Headers(), 'Headers'],
  [new Blob(['{"filters":"points:5"}']), 'Blob'],
  [new Response('{"filters":"points:5"}'), 'Response'],
  [Promise.resolve(new (class Context {})()), 'Context'],
])('any other class instance throws: %#', async (source, name) => {
  await expect(readFilterRequest(source, columns)).rejects.toThrow(`cannot read a ${name}`)
})

const two = [
  { field: 'points', values: [5] },
  { field: 'points', values: [6] },
]
const either = { or: [where('points', 'is', 5), where('points', 'is', 6)] }

test.each([
  [{ logic: 'or', filters: two, page: 2, tenant: 'a' }, either],
  [post(JSON.stringify({ operator: 'or', filters: two, timeZone: 'UTC' })), either],
  [new URLSearchParams({ joinOperator: 'or', filters: JSON.stringify(two) }), either],
  [new URLSearchParams({ match: 'any', filters: JSON.stringify(two) }), either],
  [{ not: true, combinator: 'or', filters: two }, { not: either }],
  [{ operator: 'or', filters: [two[0]], groups: [{ filters: [two[1]] }] }, either],
])('the way that a request joins its filters is honoured: %#', async (source, node) => {
  expect((await readFilterRequest(source, columns)).filters).toEqual([node])
})

test.each([
  [{ filters: two, filterMode: 'any' }, 'unsupportedSetting'],
  [{ filters: two, invert: true }, 'unsupportedSetting'],
  [new URLSearchParams({ filters: 'points:5', not: 'true' }), 'unsupportedSetting'],
  [{ filters: two, or: two }, 'unsupportedSetting'],
  [{ filters: two, logic: 'xor' }, 'unknownCombinator'],
  [{ Filters: two }, 'unsupportedSetting'],
  [{ searchParams: Promise.resolve({}) }, 'nestedFilters'],
  [{ request: new Request(url) }, 'nestedFilters'],
  [{ query: { filters: 'points:5' } }, 'nestedFilters'],
  [{ body: '{"filters":"points:5"}' }, 'nestedFilters'],
  [Buffer.from('points:5'), 'unreadableBody'],
  ['{"points":5}', 'notFilter'],
  [{ filters: [{ field: 'points', values: [2 ** 53] }] }, 'roundedNumber'],
  [[{ or: [{ field: 'status', value: -1e19 }] }], 'roundedNumber'],
])('what could change the result is refused: %#', async (source, reason) => {
  expect(await readFilterRequest(source, columns)).toMatchObject({
    ok: false,
    issues: [{ reason }],
  })
})

test('a long number is fine as text, or outside the filters', async () => {
  const values = ['9007199254740993', 2 ** 53 - 1, 0.1]
  const body = { filters: [{ field: 'points', values }], cursor: 2 ** 60 }
  expect((await readFilterRequest(body, columns)).filters).toEqual([
    where('points', 'is any of', ...values),
  ])
})
