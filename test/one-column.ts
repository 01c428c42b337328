import { createFilterIndex, filterRows, parseFilters } from 'filterbar/core'
import { toMongo, toMongoFacets } from 'filterbar/mongo'
import { readFacets, toFacetSQL, toSQL } from 'filterbar/sql'
import { aggregate, find } from 'mingo'
import { expect } from 'vitest'
import { databases, fillTable } from './databases'
import { idsOf } from './table'

// Every back end, over a table whose column `x` is all that matters. `load` gives a way to query it.

function filtersOf(query, column, context) {
  if (typeof query !== 'string') return query
  const { filters, issues } = parseFilters(query, [column], context)
  expect(issues).toEqual([])
  return filters
}

const numbered = (records) => records.map((record, id) => ({ id, ...record }))
const withoutEmpty = ({ '': _, ...counts }) => counts

export const inMemory = {
  name: 'memory',
  open() {},
  close() {},
  load: async (column, records) => ({
    async ids(query, { context } = {}) {
      const [rows, filters] = [numbered(records), filtersOf(query, column, context)]
      const ids = idsOf(createFilterIndex(rows, [column], context).filter(filters))
      expect(idsOf(filterRows(rows, filters, [column], context))).toEqual(ids)
      return ids
    },
    counts: async () =>
      Object.fromEntries(createFilterIndex(numbered(records), [column]).facets([], 'x')),
  }),
}

function sqlBackEnd({ name, dialect, open }) {
  let database = null
  return {
    name,
    dialect,
    async open() {
      database = await open()
    },
    close: () => database.close(),
    run: (sql, params) => database.run(sql, params),
    async load(column, records, types = { x: 'text' }) {
      await fillTable(database, dialect, 'cells', { id: 'integer', ...types }, numbered(records))
      return {
        async ids(query, { field, context } = {}) {
          const options = { dialect, fields: { x: field }, ...context }
          const { sql, params } = toSQL(filtersOf(query, column, context), [column], options)
          return idsOf(await database.run(`SELECT id FROM cells WHERE ${sql} ORDER BY id`, params))
        },
        async counts({ field } = {}) {
          const options = { dialect, from: 'cells', fields: { x: field } }
          const { sql, params } = toFacetSQL([], [column], options)
          return withoutEmpty(readFacets(await database.run(sql, params), [column]).x)
        },
      }
    },
  }
}

export const mongo = {
  name: 'mingo',
  open() {},
  close() {},
  load: async (column, records) => ({
    async ids(query, { field, context } = {}) {
      const options = { fields: { x: field }, ...context }
      const filter = toMongo(filtersOf(query, column, context), [column], options)
      return idsOf(find(numbered(records), filter).all())
    },
    counts: async () =>
      withoutEmpty(
        readFacets(aggregate(numbered(records), toMongoFacets([], [column])), [column]).x,
      ),
  }),
}

export const sqlBackEnds = databases.map(sqlBackEnd)
