import {
  createFilterRequest,
  createFilterStore,
  describeFilters,
  filterRows,
  parseFilters,
  readFilterRequest,
  toFilterJSON,
  toQuery,
} from 'filterbar/core'
import { defineTable, toSQL } from 'filterbar/sql'
import { expect, test } from 'vitest'
import { databases } from '../../test/databases'
import { loadItems } from '../../test/items'
import { columns, context, idsOf, rows } from '../../test/table'

const json = [{ field: 'status', operator: 'is', values: [{ variable: 'me' }] }]
const mine = parseFilters(json, columns).filters
const onlyStatus = columns.filter(({ id }) => id === 'status')
const idsWith = (status) => idsOf(rows.filter((row) => row.status === status))
const typed = (text, options) =>
  parseFilters(text, columns, { typed: true, variables: { me: 'done' }, ...options })

test('a variable is stored by its name, in every format', () => {
  expect(toFilterJSON(mine, columns)).toEqual(json)
  expect(toQuery(mine, columns, { variables: { me: 'done' } })).toBe('status:is($(me))')
  expect(parseFilters('status:is($(me))', columns)).toEqual({ filters: mine, issues: [] })
  expect(describeFilters(mine, columns)).toBe('Status is Me')
})

test.each(['status:@me', 'status:me', 'status is @ME', 'Status is Me', 'status:is(@me)'])(
  'typed, %s is the variable',
  (text) => expect(typed(text)).toEqual({ filters: mine, issues: [] }),
)

test.each(['status:is_not_any_of($(me),todo)', 'title:is($(me))', 'points:between(1,$(me))'])(
  'the sentence of %s can be typed',
  (query) => {
    const { filters } = parseFilters(query, columns)
    for (const locale of ['en', 'de', 'zh-CN']) {
      const sentence = describeFilters(filters, columns, { locale })
      expect(typed(sentence, { locale }), sentence).toEqual({ filters, issues: [] })
    }
  },
)

test('released text keeps its meaning', () => {
  const valuesOf = ({ filters }) => filters.map(({ values }) => values)
  expect(
    valuesOf(parseFilters('status:@me title:$(me)', columns, { variables: { me: 'done' } })),
  ).toEqual([['@me'], ['$'], ['me']])
  expect(valuesOf(typed('status:@me', { words: { '@me': 'todo' } }))).toEqual([['todo']])
})

test('each store fills in its own value, and follows a change', () => {
  const options = { data: rows, columnsConfig: columns, defaultFilters: mine, ...context }
  const store = createFilterStore({ ...options, variables: { me: 'done' } })
  expect(idsOf(store.getSnapshot().filteredData)).toEqual(idsWith('done'))
  store.setOptions({ ...options, variables: { me: 'doing' } })
  expect(idsOf(store.getSnapshot().filteredData)).toEqual(idsWith('doing'))
  expect(store.getSnapshot().filters).toEqual(mine)
})

test.each([undefined, {}, { me: undefined }, { me: null }, { me: ' ' }])(
  'with %j, it is refused',
  async (variables) => {
    const message = 'Status: @me has no value here.'
    const options = { data: rows, columnsConfig: columns, variables }
    expect(
      createFilterStore({ ...options, defaultFilters: mine }).getSnapshot().issues,
    ).toMatchObject([{ message }])
    expect(
      createFilterStore({ ...options, lockedFilters: [{ not: mine[0] }] }).getSnapshot()
        .filteredData,
    ).toEqual([])
    expect(() => filterRows(rows, mine, columns, { variables })).toThrow(message)
    expect(() => toSQL(mine, onlyStatus, { dialect: 'sqlite', variables })).toThrow(message)
    expect(await readFilterRequest({ filters: json }, columns, { variables })).toMatchObject({
      ok: false,
      issues: [{ message }],
    })
  },
)

test('its value is read as any other, and a name of Object’s is no variable', () => {
  const points = (name) => [{ columnId: 'points', values: [{ variable: name }] }]
  expect(() => filterRows(rows, points('me'), columns, { variables: { me: 'ann' } })).toThrow(
    '"ann" is not a number',
  )
  expect(() => filterRows(rows, points('constructor'), columns, { variables: {} })).toThrow(
    'has no value here',
  )
})

test('a route uses its own value, and a request carries none', async () => {
  const sqlite = databases.find(({ name }) => name === 'SQLite')
  const database = await sqlite.open()
  const items = defineTable(columns, { ...(await loadItems(database, sqlite)), ...context })
  const ask = (filters, scope) =>
    items.query({ filters, pageSize: 100, variables: { me: 'todo' } }, scope)
  for (const filters of [json, 'status:is($(me))']) {
    expect(idsOf((await ask(filters, { variables: { me: 'done' } })).body.rows)).toEqual(
      idsWith('done'),
    )
    expect((await ask(filters, {})).response.status).toBe(400)
  }
  expect(toSQL(mine, onlyStatus, { dialect: 'sqlite', variables: { me: 'done' } })).toEqual(
    toSQL([{ columnId: 'status', values: ['done'] }], onlyStatus, { dialect: 'sqlite' }),
  )
  const request = createFilterRequest('http://localhost/items', mine, columns, {
    variables: { me: 'done' },
  })
  expect(request.url).not.toContain('done')
  await database.close()
})
