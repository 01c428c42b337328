// What needs no engine. `test/engines/clickhouse/run` runs the SQL.
import { toFacetSQL, toSQL } from 'filterbar/sql'
import { expect, test } from 'vitest'
import { columns, context, where } from '../../../../test/table'

const fields = {
  labels: { storage: 'array' },
  due: { storage: 'date' },
  created: { storage: 'timestamptz' },
}
const options = { dialect: 'clickhouse', fields, from: 'issues', ...context }
const namesIn = (sql) => [...new Set(sql.match(/(?<=\{)filterbar_\w+/g))]

test('every value is bound by name, and sent once', () => {
  const filters = [where('status', 'is', "secret'"), where('title', 'contains', 'secret')]
  const { sql, namedParams } = toFacetSQL(filters, columns, options)
  expect(sql).not.toContain('secret')
  expect(namesIn(sql)).toEqual(Object.keys(namedParams))
  expect(Object.values(namedParams)).toEqual(['["secret\'"]', '%secret%', true])
})

test('paramOffset moves the names', () => {
  const { namedParams } = toSQL([where('title', 'contains', 'a')], columns, {
    ...options,
    paramOffset: 2,
  })
  expect(namedParams).toEqual({ filterbar_3: '%a%' })
})

test('other dialects have no names', () => {
  expect(toSQL([], columns, { ...options, dialect: 'postgres' })).not.toHaveProperty('namedParams')
})

test.each([[{ id: 1 }], [[1, 'a']], [[new Date(0)]]])(
  'the app’s parameter %j has no plain type, and throws',
  (param) => {
    const own = { sql: 'org = $1', params: [param] }
    expect(() => toFacetSQL([], columns, { ...options, where: own })).toThrow('type is not plain')
  },
)
