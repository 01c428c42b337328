import { createFilterIndex, filterRows, parseFilters } from 'filterbar/core'
import { toMongo, toMongoFacets } from 'filterbar/mongo'
import { readFacets, toFacetSQL, toSQL } from 'filterbar/sql'
import { expect } from 'vitest'
import { databases } from './databases'
import { documentStores } from './document-stores'
import { engine } from './engine'
import { idsOf } from './table'

// Every back end, over a table whose column `x` is all that matters. `load` gives a way to query it.

function filtersOf(query, column, context) {
  if (typeof query !== 'string') return query
  const { filters, issues } = parseFilters(query, [column], context)
  expect(issues).toEqual([])
  return filters
}

export const recordsOf = (cells) => cells.map((x) => ({ x }))

/** `queries` has the ids that each query must give. */
export async function expectRows(table, queries, options) {
  for (const [query, ids] of Object.entries(queries))
    expect(await table.ids(query, options), query).toEqual(ids)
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

function sqlBackEnd({ name, dialect, options: own, open }) {
  let database = null
  return {
    name,
    dialect,
    ...own,
    async open() {
      database = await open()
    },
    close: () => database.close(),
    run: (sql, params) => database.run(sql, params),
    async load(column, records, types = { x: 'text' }) {
      await database.fill('cells', { id: 'integer', ...types }, numbered(records))
      return {
        async ids(query, { field, context } = {}) {
          const options = { dialect, ...own, fields: { x: field }, ...context }
          const where = toSQL(filtersOf(query, column, context), [column], options)
          return idsOf(
            await database.run(
              `SELECT id FROM cells WHERE ${where.sql} ORDER BY id`,
              where.params,
              where,
            ),
          )
        },
        async counts({ field } = {}) {
          const options = { dialect, ...own, from: 'cells', fields: { x: field } }
          const query = toFacetSQL([], [column], options)
          return withoutEmpty(
            readFacets(await database.run(query.sql, query.params, query), [column]).x,
          )
        },
      }
    },
  }
}

function mongoBackEnd({ name, open, close, load }) {
  return {
    name,
    isMongo: true,
    open,
    close,
    async load(column, records) {
      const { find, aggregate } = await load(numbered(records))
      return {
        async ids(query, { field, context } = {}) {
          const options = { fields: { x: field }, ...context }
          return idsOf(await find(toMongo(filtersOf(query, column, context), [column], options)))
        },
        counts: async () =>
          withoutEmpty(readFacets(await aggregate(toMongoFacets([], [column])), [column]).x),
      }
    },
  }
}

/** For a back end that an engine brings with it. Its `load` gives a function from filters to ids. */
function ownBackEnd({ load, ...backEnd }) {
  return {
    ...backEnd,
    async load(column, records) {
      const find = await load(column, numbered(records))
      return {
        ids: (query, { field, context } = {}) =>
          find(filtersOf(query, column, context), field, context),
      }
    },
  }
}

export const backEnds = [
  inMemory,
  ...databases.map(sqlBackEnd),
  ...documentStores.map(mongoBackEnd),
  ...(engine?.cellBackEnds ?? []).map(ownBackEnd),
]
