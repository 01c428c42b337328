import { expect, test } from 'vitest'
import { readFile } from './read-file.js'

const read = (text, settings) => readFile(new File([text], 'pasted'), settings)
const ROWS = [
  { a: 1, b: null },
  { a: 2, b: 'x' },
]

test.each([
  '[{"a":1},{"a":2,"b":"x"}]',
  '```json\n[{"a":1},{"a":2,"b":"x"}]\n```\n',
  '\ufeff {"data": {"items": [{"a":1},{"a":2,"b":"x"}]}}',
  '{"a":1}\r\n\r\n{"a":2,"b":"x"}\r\n',
])('reads %j', async (text) => {
  expect((await read(text)).rows).toEqual(ROWS)
})

test('says what a wrapper held beside the rows', async () => {
  const { notices } = await read('{"page":1,"items":[{"a":1}]}')
  expect(notices[0].text).toBe('The rows are those of “items”. Left out “page”.')
})

test('offers each of several lists', async () => {
  const text = '{"nodes":[{"id":1}],"links":[{"from":1}]}'
  const { message, remedies } = await read(text).catch((error) => error)
  expect(message).toContain('several tables: “nodes” and “links”')
  expect((await read(text, remedies[1].settings)).rows).toEqual([{ from: 1 }])
})

test('spreads nested objects, and lets no key hide another', async () => {
  const { rows } = await read('[{"a":{"b":1},"a.b":2,"__proto__":3,"tags":["x"]}]')
  expect(Object.entries(rows[0])).toEqual([
    ['a.b', 1],
    ['a.b (2)', 2],
    ['__proto__', 3],
    ['tags', ['x']],
  ])
})

test('an object that is null in some rows adds no empty column', async () => {
  const { headings } = await read('[{"owner":null,"gap":null},{"owner":{"id":1}}]')
  expect(headings).toEqual(['gap', 'owner.id'])
})

test('keeps every digit of a long integer', async () => {
  const { rows } = await read(
    '[{"id":9007199254740993,"note":"a: 12345678901234567","n":0.12345678901234568}]',
  )
  expect(rows).toEqual([
    { id: '9007199254740993', note: 'a: 12345678901234567', n: 0.12345678901234568 },
  ])
})

test('reads GeoJSON features', async () => {
  const geometry = { type: 'Point', coordinates: [7.4, 46.9] }
  const feature = { type: 'Feature', id: 7, properties: { id: 'bern', type: 'city' }, geometry }
  const { rows } = await read(JSON.stringify({ type: 'FeatureCollection', features: [feature] }))
  expect(rows).toEqual([
    {
      id: 'bern',
      type: 'city',
      'id (2)': 7,
      'geometry.type': 'Point',
      'geometry.longitude': 7.4,
      'geometry.latitude': 46.9,
    },
  ])
})

test('a CSV heading in brackets is not JSON', async () => {
  expect((await read('[id],name\n1,x')).rows).toEqual([{ '[id]': '1', name: 'x' }])
})

test.each([
  ['{"width":2,"values":[1,2]}', /holds no table/],
  ['[[1,2],[3,4]]', /Item 1 of the list is “\[1,2\]”/],
  ['[{"a":1},null]', /Item 2 of the list is “null”/],
  ['[]', /is empty/],
  ['[{}]', /hold no values/],
  ['[{"a":1},', /The file is not valid JSON/],
  ['{"a":1}\n{"a":2}\n{"a":', /Line 3 is not valid JSON/],
])('refuses %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message)
})
