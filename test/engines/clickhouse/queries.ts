import { columnsFromSchema, parseFilters } from 'filterbar/core'
import { readFacets, toFacetSQL, toSQL } from 'filterbar/sql'
import { expect } from 'vitest'
import { idsOf } from '../../table'

export const columnsOf = (types) =>
  columnsFromSchema(
    Object.entries(types).map(([id, type]) => ({ id, ...(type.type ? type : { type }) })),
  )

/** Ways to ask a table with query text or filters. `query` runs SQL with its named parameters. */
export function queriesOn(query, from, columns, settings) {
  const options = { dialect: 'clickhouse', timeZone: 'UTC', from, ...settings }

  function read(input) {
    if (typeof input !== 'string') return input
    const { filters, issues } = parseFilters(input, columns, options)
    expect(issues).toEqual([])
    return filters
  }

  const where = (input, more) => toSQL(read(input), columns, { ...options, ...more })
  return {
    where,
    async ids(input, more) {
      const { sql, namedParams } = where(input, more)
      return idsOf(await query(`SELECT id FROM ${from} WHERE ${sql} ORDER BY id`, namedParams))
    },
    async facets(input, more) {
      const { sql, namedParams } = toFacetSQL(read(input), columns, { ...options, ...more })
      return readFacets(await query(sql, namedParams), columns)
    },
  }
}

export async function expectRows(table, queries, options) {
  for (const [query, ids] of Object.entries(queries))
    expect(await table.ids(query, options), query).toEqual(ids)
}
