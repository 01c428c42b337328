import fc from 'fast-check'
import { columnsFromSchema, createFilterIndex, filterRows, parseFilters } from 'filterbar/core'
import { toMongo, toMongoFacets } from 'filterbar/mongo'
import { readFacets, toFacetSQL, toSQL } from 'filterbar/sql'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import conformance from '../../test/conformance/related.json'
import { databases } from '../../test/databases'
import { documentStores } from '../../test/document-stores'
import { engine } from '../../test/engine'
import { runs } from '../../test/runs'
import * as shop from '../../test/shop'
import { idsOf } from '../../test/table'

const DECIMALS = [-0.3, 0, 0.1, 0.2, 0.3, 0.5, 1, 2]
// mingo has no decimals, and these add up exactly as doubles.
const HALVES = [-1, 0, 0.5, 1, 2]
const SQL_TYPES = {
  text: 'text',
  option: 'text',
  number: 'double precision',
  boolean: 'boolean',
  multiOption: 'jsonb',
  date: 'date',
  dateTime: 'timestamptz',
}

function columnsIn(schema) {
  return schema.flatMap((column) => [column, ...columnsIn(column.columns ?? [])])
}

/** `fields` with the storage of each date and list. */
function withStorages(schema, fields, storages) {
  const entries = schema.map(({ id, type, columns }) => [
    id,
    {
      ...fields?.[id],
      storage: storages[type],
      ...(columns && { fields: withStorages(columns, fields?.[id]?.fields, storages) }),
    },
  ])
  return Object.fromEntries(entries)
}

function onSql({ name, dialect, options: own, open }) {
  let database = null
  return {
    name,
    numbers: DECIMALS,
    async open() {
      database = await open()
    },
    close: () => database.close(),
    async load(schema, { tables }) {
      const types = new Map(columnsIn(schema).map(({ id, type }) => [id, SQL_TYPES[type]]))
      for (const [table, records] of Object.entries(tables)) {
        const typeOf = (key) => [key, types.get(key) ?? 'integer']
        await database.fill(table, Object.fromEntries(Object.keys(records[0]).map(typeOf)), records)
      }
      const columns = columnsFromSchema(schema)
      const storages = { date: 'date', dateTime: 'timestamptz', multiOption: 'json' }
      const fields = withStorages(schema, conformance.fields, storages)
      const options = (context) => ({ dialect, ...own, ...context, fields, from: 'customers' })
      return {
        async ids(filters, context) {
          const where = toSQL(filters, columns, options(context))
          return idsOf(
            await database.run(
              `SELECT id FROM customers WHERE ${where.sql} ORDER BY id`,
              where.params,
              where,
            ),
          )
        },
        async facets(filters, context, facets) {
          const query = toFacetSQL(filters, columns, { ...options(context), facets })
          return readFacets(await database.run(query.sql, query.params, query), columns)
        },
      }
    },
  }
}

function onMongo({ name, open, close, load }) {
  return {
    name,
    numbers: name === 'mingo' ? HALVES : DECIMALS,
    open,
    close,
    async load(schema, { rows }) {
      const asDate = (_, value) => (/^\d{4}-.*Z$/.test(value) ? new Date(value) : value)
      const { find, aggregate } = await load(JSON.parse(JSON.stringify(rows), asDate))
      const columns = columnsFromSchema(schema)
      const fields = withStorages(schema, {}, { date: 'date' })
      return {
        ids: async (filters, context) =>
          idsOf(await find(toMongo(filters, columns, { ...context, fields }))),
        facets: async (filters, context, facets) =>
          readFacets(
            await aggregate(toMongoFacets(filters, columns, { ...context, fields, facets })),
            columns,
          ),
      }
    },
  }
}

const backEnds = [
  ...databases.map(onSql),
  ...documentStores.map(onMongo),
  ...(engine?.relatedBackEnds ?? []),
]

describe.each(backEnds)('$name', (backEnd) => {
  beforeAll(backEnd.open)
  afterAll(backEnd.close)

  test('the conformance cases', async () => {
    const { columns: schema, context, cases } = conformance
    const table = await backEnd.load(schema, conformance)
    for (const { name, filters, ids, issue } of cases) {
      const read = parseFilters(filters, columnsFromSchema(schema), context)
      if (issue)
        await expect(table.ids(filters, context), name).rejects.toMatchObject({
          issues: [{ code: issue }],
        })
      else if (backEnd.refuses?.(filters))
        await expect(table.ids(read.filters, context), name).rejects.toThrow(
          /cannot apply "(sum|avg)"/,
        )
      else expect(await table.ids(read.filters, context), name).toEqual(ids)
    }
  })

  const data = shop.shopOf(backEnd.numbers)
  const zone = fc.constantFrom('UTC', 'America/New_York', 'Asia/Tokyo')

  test('random filters give the rows of the browser', async () => {
    const table = await backEnd.load(shop.schema, data)
    const isExact = (filters) =>
      backEnd.numbers.includes(0.1) || !/"plus":-?0\.|"avg"/.test(JSON.stringify(filters))
    const answerable = shop.filters.filter(
      (filters) => isExact(filters) && !backEnd.refuses?.(filters),
    )
    await fc.assert(
      fc.asyncProperty(answerable, zone, async (filters, timeZone) => {
        const wanted = idsOf(filterRows(data.rows, filters, shop.columns, { timeZone }))
        expect(await table.ids(filters, { timeZone })).toEqual(wanted)
      }),
      runs(100),
    )
  })

  test('a condition that no row passes leaves nothing behind for the next one', async () => {
    const table = await backEnd.load(shop.schema, data)
    const context = { timeZone: 'UTC' }
    const counts = []
    for (const query of ['orders:count:>@credit+1000', 'orders:count:<@credit+1000']) {
      const { filters } = parseFilters(query, shop.columns)
      const wanted = idsOf(filterRows(data.rows, filters, shop.columns, context))
      expect(await table.ids(filters, context), query).toEqual(wanted)
      counts.push(wanted.length)
    }
    expect(counts.map(Math.sign)).toEqual([0, 1])
  })

  test('the columns inside related ones have the counts of the browser, and bounds', async () => {
    const table = await backEnd.load(shop.schema, data)
    const counted = [
      'tier',
      'company.country',
      'orders.status',
      'orders.lines.sku',
      'orders.lines.tags',
    ]
    const context = { timeZone: 'UTC' }
    const index = createFilterIndex(data.rows, shop.columns, context)
    const queries = [
      '',
      'tier:a,b orders:{status:a total:>0}',
      'orders:{status:a,b lines:{sku:a qty:>0}} company:{country:a,b,c}',
      '-orders:{status:c} orders:count:>1',
    ]
    for (const query of queries) {
      const { filters } = parseFilters(query, shop.columns)
      const faceted = await table.facets(filters, context, [
        ...counted,
        'orders.total',
        'orders.lines.qty',
      ])
      for (const id of counted) {
        const { '': _, ...counts } = faceted[id]
        expect(counts, `${id} under ${query}`).toEqual(
          Object.fromEntries(index.facets(filters, id)),
        )
      }
      expect(faceted['orders.lines.qty']).toEqual([backEnd.numbers[0], 2])
    }
    const withBlank = data.rows.filter(({ orders }) => orders.some(({ status }) => !status?.trim()))
    const alone = await table.facets([], context, ['orders.status'])
    expect(alone['orders.status']['']).toBe(withBlank.length)
  })
})
