// @vitest-environment happy-dom
import { renderHook } from '@testing-library/react'
import { useServerTable } from 'filterbar'
import {
  columnsFromSchema,
  createFilterIndex,
  createFilterRequest,
  createFilterStore,
  filterRows,
  parseFilters,
  readFilterRequest,
} from 'filterbar/core'
import { toMongo, toMongoFacets } from 'filterbar/mongo'
import { parseAsFilters, useUrlFilters, useUrlTable } from 'filterbar/nuqs'
import { toPrisma } from 'filterbar/prisma'
import { filter, from } from 'filterbar/rows'
import { queryTable, toFacetSQL, toSQL } from 'filterbar/sql'
import { createTSTOptions } from 'filterbar/tanstack'
import { filtersSchema } from 'filterbar/zod'
import { withNuqsTestingAdapter } from 'nuqs/adapters/testing'
import { describe, expect, test } from 'vitest'

const columns = columnsFromSchema([{ id: 'org', type: 'option' }])
const rows = [{ org: 'a' }, { org: 'b' }]
const locks = [{ columnId: 'org', values: ['a'] }]
const table = { dialect: 'postgres', from: 't', select: ['org'] }
const inHook = (useHook) => renderHook(useHook, { wrapper: withNuqsTestingAdapter() })
const store = (options) => createFilterStore({ data: rows, columnsConfig: columns, ...options })

const onSql = {
  queryTable: (options) =>
    queryTable({ counts: false }, columns, { ...table, query: () => [], ...options }),
  toSQL: (options) => toSQL([], columns, { ...table, ...options }),
  toFacetSQL: (options) => toFacetSQL([], columns, { ...table, ...options }),
}
const onDocuments = {
  toMongo: (options) => toMongo([], columns, options),
  toMongoFacets: (options) => toMongoFacets([], columns, options),
  toPrisma: (options) => toPrisma([], columns, options),
}
const stores = {
  createFilterStore: store,
  useServerTable: (options) =>
    inHook(() =>
      useServerTable({ source: () => new Promise(() => {}), columnsConfig: columns, ...options }),
    ),
}
const overRows = {
  filterRows: (options) => filterRows(rows, [], columns, options),
  createFilterIndex: (options) => createFilterIndex(rows, columns, options),
  filter: (options) => filter(rows, {}, options),
  'from().where, an expression': (options) => from(rows).where({}, options),
  'from().where, a state': (options) => from(rows).where([], columns, options),
  createTSTOptions: (options) => createTSTOptions(store().getSnapshot(), options),
}
const carriers = {
  readFilterRequest: (options) => readFilterRequest({}, columns, options),
  createFilterRequest: (options) => createFilterRequest('http://localhost', [], columns, options),
  parseFilters: (options) => parseFilters('', columns, options),
  filtersSchema: (options) => filtersSchema(columns, options).parse([]),
  parseAsFilters: (options) => parseAsFilters(columns, options),
  useUrlFilters: (options) => inHook(() => useUrlFilters(columns, options)),
  useUrlTable: (options) => inHook(() => useUrlTable(columns, options)),
}

const each = (...groups) => describe.each(groups.flatMap(Object.entries))
const refuses = (call, options, message) =>
  expect(async () => call(options)).rejects.toThrow(message)

each(
  onSql,
  onDocuments,
  stores,
  overRows,
  carriers,
)('%s', (_, call) => {
  test.each(['lockedFilter', 'locked_filters', 'lockFilters', 'lokcedFilters', 'locks'])(
    'refuses %s',
    (key) => refuses(call, { [key]: locks }, `"${key}"`),
  )

  test.each(['Where', 'wehre', 'whereClause'])('refuses %s', (key) =>
    refuses(call, { [key]: "org = 'a'" }, `"${key}"`),
  )

  test('allows other keys, and those that are not set', async () => {
    const extras = { page: 2, when: 'now', there: {}, locked: true, lockedFields: ['org'] }
    await expect(
      (async () => call({ ...extras, where: undefined, lockedFilter: undefined }))(),
    ).resolves.toBeDefined()
  })
})

each(onSql, onDocuments)('%s', (_, call) => {
  test('names the option that was meant', () =>
    refuses(call, { lockedFilter: locks }, 'Did you mean "lockedFilters"?'))

  test('allows another name for locks that it is also given', async () => {
    expect(await call({ locks, lockedFilters: locks })).toBeDefined()
  })

  test.each([null, false, 0, ''])('refuses lockedFilters: %j', (lockedFilters) =>
    refuses(call, { lockedFilters }, 'not a list'),
  )

  test.each(['where', 'lockedFilters', 'filter'])('refuses %s in a field', (key) =>
    refuses(call, { fields: { org: { [key]: 'deleted IS NULL' } } }, `column "org" has "${key}"`),
  )
})

each(onSql)('%s', (_, call) => {
  test.each(['lockedFilters', 'on', 'filters', 'condition', 'wehre'])(
    'refuses %s in a join',
    (key) => {
      const join = { table: 'orgs', key: 'id', value: 'name', [key]: 'deleted IS NULL' }
      return refuses(call, { fields: { org: { join } } }, `column "org" has "${key}" in its join`)
    },
  )

  test('allows other keys in a join', async () => {
    const join = { table: 'orgs', key: 'id', value: 'name', comment: 'to one', where: undefined }
    expect(await call({ fields: { org: { join } } })).toBeDefined()
  })
})

each(
  onDocuments,
  stores,
  overRows,
  carriers,
)('%s', (_, call) => {
  test('refuses where', () => refuses(call, { where: { org: 'a' } }, '"where" cannot be used'))
})

each(overRows, carriers)('%s', (_, call) => {
  test('refuses lockedFilters', () =>
    refuses(call, { lockedFilters: locks }, '"lockedFilters" cannot be used'))
})

each(carriers)('%s', (_, call) => {
  test.each([table, { fields: {} }, { columnsConfig: columns }])(
    'allows options that are shared with what applies them: %j',
    async (shared) => {
      expect(await call({ ...shared, lockedFilters: locks })).toBeDefined()
    },
  )
})

test('toSQL applies where, as the counts do', () => {
  const where = { sql: 'org = $1', params: ['a'] }
  expect(onSql.toSQL({ where })).toMatchObject({ sql: '(org = $1\n)', params: ['a'] })
})

test.each(['filters', 'filter'])('queryTable refuses %s among its options', (key) =>
  refuses(onSql.queryTable, { [key]: locks }, 'lockedFilters'),
)

test.each([onSql.queryTable, onSql.toFacetSQL])(
  'a where beside the table’s name is refused',
  (call) => refuses(call, { from: { sql: 't', where: "org = 'a'" } }, 'from has "where"'),
)

test('queryTable throws for its options, also where it would refuse the request', async () => {
  for (const options of [{ lockedFilter: locks }, { lockedFilters: null }])
    await expect(
      queryTable({ page: 0 }, columns, { ...table, query: () => [], ...options }),
    ).rejects.toThrow(/lockedFilter|not a list/)
})

test('the store refuses a misspelt defaultFilters', () =>
  refuses(store, { defaultFilter: locks }, 'Did you mean "defaultFilters"?'))
