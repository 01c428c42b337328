// Mistakes on a server, each beside the program that is right.
import { eq } from 'drizzle-orm'
import { boolean, integer, numeric, pgEnum, pgTable, text, timestamp } from 'drizzle-orm/pg-core'
import { drizzle } from 'drizzle-orm/pglite'
import type { ColumnConfig, FiltersState } from 'filterbar/core'
import { type DrizzleTable, drizzleTable } from 'filterbar/drizzle'
import {
  type ElasticsearchTable,
  elasticsearchMapping,
  elasticsearchTable,
  toElasticsearch,
} from 'filterbar/elasticsearch'
import { toMongo, toMongoFacets } from 'filterbar/mongo'
import { toPrisma } from 'filterbar/prisma'
import {
  type DefinedTable,
  defineTable,
  queryTable,
  type SqlField,
  type SqlOptions,
  type TableOptions,
  type TableScope,
  toFacetSQL,
  toSQL,
} from 'filterbar/sql'
import { type Columns, columns, type Order } from './orders'

declare const state: FiltersState
declare const names: string[]
declare const fields: Record<string, SqlField>
declare const sqlOptions: SqlOptions
declare const tableOptions: TableOptions
declare const scope: TableScope
declare const configs: ColumnConfig<Order>[]
const dialect = 'postgres'

toSQL(state, columns, sqlOptions)
toSQL(state, columns, { dialect, fields, lockedFilters: state })
toSQL([{ columnId: 'any' }], configs, { dialect, fields: { any: 'other' } })
toSQL<Date>(state, columns, { dialect, where: { sql: '$1', params: [new Date()] } })
toSQL(state, columns, { dialect, where: { sql: '$1', params: [['a']] } }).params.push(['b'])
toSQL([{ columnId: 'total', values: [1] }], columns, {
  dialect,
  fields: {
    placed: { storage: 'timestamptz' },
    lines: { join: { table: 'lines', key: 'order' }, fields: { sku: 'code' } },
  },
})
// @ts-expect-error no such column
toSQL([{ columnId: 'stauts' }], columns, { dialect })
// @ts-expect-error no such column
toSQL(state, columns, { dialect, lockedFilters: [{ columnId: 'org', values: ['acme'] }] })
// @ts-expect-error no such column
toSQL(state, columns, { dialect, fields: { stauts: 'state' } })
// @ts-expect-error no such related column
toSQL(state, columns, { dialect, fields: { lines: { fields: { total: 'sum' } } } })
// @ts-expect-error no such storage
toSQL(state, columns, { dialect, fields: { placed: { storage: 'timestampz' } } })

toFacetSQL(state, columns, { dialect, from: 'orders', facets: ['status', 'lines.sku'] })
// @ts-expect-error text has no counts
toFacetSQL(state, columns, { dialect, from: 'orders', facets: ['title'] })

toMongo(state, columns)
toMongo(state, columns, { fields: { status: { toValue: (value) => value.trim() } } })
// @ts-expect-error no such column
toMongo([{ columnId: 'stauts' }], columns)
// @ts-expect-error no such column
toMongo(state, columns, { fields: { stauts: 'state' } })
// @ts-expect-error no such path
toMongoFacets(state, columns, { facets: ['lines.skew'] })

toPrisma(state, columns, { fields: { total: { storage: 'integer' } } })
// @ts-expect-error no such column
toPrisma(state, columns, { fields: { totl: { storage: 'integer' } } })
// @ts-expect-error no such operator
toPrisma([{ columnId: 'total', operator: 'gt' }], columns)

toElasticsearch(state, columns, { fields: { title: { type: 'text' } } })
// @ts-expect-error no such column
toElasticsearch(state, columns, { lockedFilters: [{ columnId: 'org' }] })
// @ts-expect-error no such column
elasticsearchMapping(columns, { fields: { titel: { type: 'text' } } })

const base = { dialect, from: 'orders', select: ['id', 'title'], query: db.query } as const
const table = defineTable(columns, {
  ...base,
  select: ['code', { buyer: 'buyers.name' }],
  query: (sql, params) => db.query(sql, params),
  defaultSort: 'status,-placed',
  sortable: ['total', 'id', 'code', 'buyer'],
  sortOrder: { title: 'caseless' },
  summaries: { total: ['sum'], placed: ['max'] },
  histograms: ['total', 'placed'],
  remoteOptions: ['country'],
})
table satisfies DefinedTable
table.query({})
table.query({}, scope)
table.query({}, { lockedFilters: state, joinWhere: { lines: { sql: 'true' } } })
table.matching({}, { lockedFilters: [{ columnId: 'status', values: ['open'] }], allowAll: true })
defineTable(columns, tableOptions)
defineTable(columns, { ...base, sortable: names, histograms: names, defaultSort: names.join() })
defineTable<Order>(columns, { ...base, defaultSort: '-rank' })
defineTable<Order, Columns>(columns, { ...base, lockedFilters: state, histograms: names })
defineTable(configs, { ...base, defaultSort: '-rank', summaries: { any: ['sum'] } })
export const withOptions = <TOptions extends TableOptions>(options: TOptions) =>
  defineTable(columns, options)
// @ts-expect-error no such name
defineTable(columns, { ...base, defaultSort: 'status,-plcaed' })
// @ts-expect-error no such name
defineTable(columns, { ...base, sortable: ['total', 'rank'] })
// @ts-expect-error a number has no case
defineTable(columns, { ...base, sortOrder: { total: 'caseless' } })
// @ts-expect-error no such column
defineTable(columns, { ...base, summaries: { totl: ['sum'] } })
// @ts-expect-error dates have no sum
defineTable(columns, { ...base, summaries: { placed: ['sum'] } })
// @ts-expect-error text has no bins
defineTable(columns, { ...base, histograms: ['title'], query: (sql) => db.query(sql) })
// @ts-expect-error a number has no options
defineTable(columns, { ...base, remoteOptions: ['total'] })
// @ts-expect-error no such option
defineTable(columns, { ...base, sortabel: [] })
// @ts-expect-error no such column
table.query({}, { lockedFilters: [{ columnId: 'org', values: ['acme'] }] })
// @ts-expect-error no such column
table.export({}, { joinWhere: { line: { sql: 'true' } } })

queryTable({}, columns, { ...base, defaultSort: '-rank', sortable: ['rank', 'total'] })
// @ts-expect-error a slip in a column's id
queryTable({}, columns, { ...base, sortable: ['rank', 'totals'] })
// @ts-expect-error a missing letter
queryTable({}, columns, { ...base, defaultSort: 'ttal' })
// @ts-expect-error a wrong letter
queryTable({}, columns, { ...base, defaultSort: '-totel' })
queryTable({}, columns, { ...base, defaultSort: 'totalNet,subtotal,tot' })
// @ts-expect-error no such column
queryTable({}, columns, { ...base, fields: { stauts: 'state' } })

const index = { search: async () => ({}), select: ['id'] } as const
const logs = elasticsearchTable(columns, { ...index, defaultSort: '-placed' })
logs satisfies ElasticsearchTable
// @ts-expect-error no such column
elasticsearchTable(columns, { ...index, histograms: ['totl'] })
// @ts-expect-error no such column
logs.query({}, { lockedFilters: [{ columnId: 'org' }] })

const orm = drizzle.mock()
const status = pgEnum('status', ['open', 'paid'])
const orders = pgTable('orders', {
  id: integer().primaryKey(),
  org: text().notNull(),
  title: text(),
  status: status(),
  total: numeric(),
  isGift: boolean(),
  tags: text().array(),
  placed: timestamp(),
})
const lines = pgTable('lines', { id: integer().primaryKey(), quantity: integer() })
const listed = ['id', 'status', 'isGift', 'placed'] as const
const inferred = drizzleTable(orm, orders, {
  columns: [
    ...listed,
    'total',
    'tags',
    { id: 'title', type: 'option', renderValue: (condition) => condition.operator },
    { id: 'lines', table: lines, columns: ['id', { id: 'quantity', hidden: true }] },
  ],
  defaultSort: '-placed,org',
  sortable: ['id', 'org'],
  summaries: { total: ['sum'] },
  histograms: ['total', 'placed'],
  remoteOptions: ['title', 'tags'],
  facets: ['status', 'lines.quantity'],
  lockedFilters: [
    { columnId: 'total', operator: 'is greater than', values: ['1.50'] },
    { columnId: 'status', operator: 'is none of', values: ['paid'] },
    { columnId: 'tags', operator: 'include', values: ['a'] },
    { columnId: 'lines', where: [{ columnId: 'quantity', values: [1] }] },
  ],
})
inferred satisfies DrizzleTable
inferred.query({}, { lockedFilters: state, joinWhere: { lines: eq(lines.id, 1) } })
// @ts-expect-error it is no column
inferred.query({}, { lockedFilters: [{ columnId: 'org', values: ['acme'] }] })
// @ts-expect-error no such column
inferred.query({}, { joinWhere: { line: eq(lines.id, 1) } })
// @ts-expect-error not in the enum
inferred.query({}, { lockedFilters: [{ columnId: 'status', values: ['piad'] }] })
// @ts-expect-error an operator of another type
inferred.query({}, { lockedFilters: [{ columnId: 'isGift', operator: 'contains' }] })
// @ts-expect-error no such key
drizzleTable(orm, orders, { columns: listed, defaultSort: '-plcaed' })
// @ts-expect-error it is not listed
drizzleTable(orm, orders, { columns: listed, summaries: { total: ['sum'] } })
// @ts-expect-error no such key in the related table
drizzleTable(orm, orders, { columns: [{ id: 'lines', table: lines, columns: ['quantiy'] }] })
