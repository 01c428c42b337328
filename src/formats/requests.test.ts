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

test.each([
  ['URLSearchParams', new URLSearchParams({ filters: 'points:5' })],
  ['a parsed body', { filters: [{ field: 'points', values: [5] }], page: 2 }],
  ['a body that is the list', [{ field: 'points', values: [5] }]],
  ['a body that is a group', { and: [{ field: 'points', values: [5] }] }],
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
