import { createColumnConfigHelper, readFilterRequest } from 'filterbar/core'
import { readFacets, type SqlOptions, toFacetSQL, toSQL } from 'filterbar/sql'

// A route for any framework that speaks Request and Response. Paste it, and change the columns.

export interface Order {
  id: number
  product: string
  status: string
  customer: string
  tags: string[]
  total: number
  placed: string
}

const col = createColumnConfigHelper<Order>()

export const orderColumns = [
  col
    .option()
    .id('status')
    .options(
      ['Placed', 'Paid', 'Shipped', 'Refunded'].map((label) => ({
        value: label.toLowerCase(),
        label,
      })),
    )
    .build(),
  col.option().id('customer').build(),
  col
    .multiOption()
    .id('tags')
    .options(
      ['Gift', 'Express', 'Wholesale'].map((label) => ({ value: label.toLowerCase(), label })),
    )
    .build(),
  col.text().id('product').build(),
  col
    .number()
    .id('total')
    .format({ style: 'currency', currency: 'USD', minimumFractionDigits: 0 })
    .build(),
  col.dateTime().id('placed').build(),
] as const

const sqlOptions: SqlOptions = {
  dialect: 'postgres',
  fields: {
    customer: { name: 'customer_id', storage: 'integer' },
    tags: { storage: 'array' },
    placed: { name: 'placed_at', storage: 'timestamptz' },
  },
}

export const PAGE_SIZE = 10

/** A `pg` pool and PGlite both fit. */
export interface Database {
  query(sql: string, params: unknown[]): Promise<{ rows: unknown[] }>
}

export interface OrdersPage {
  rows: Order[]
  total: number
  faceted: ReturnType<typeof readFacets<typeof orderColumns>>
  /** Only for this demo: a real route keeps its SQL to itself. */
  where: { sql: string; params: unknown[] }
}

export async function listOrders(request: Request, database: Database): Promise<Response> {
  const result = await readFilterRequest(request, orderColumns, { timeZone: 'UTC' })
  if (!result.ok) return result.response
  const options = { ...sqlOptions, ...result.context }
  const { sql, params } = toSQL(result.filters, orderColumns, options)
  const facets = toFacetSQL(result.filters, orderColumns, { ...options, from: 'orders' })
  const page = Math.min(
    1e6,
    Math.max(0, Math.trunc(Number(new URL(request.url).searchParams.get('page'))) || 0),
  )

  const [orders, counted, facetRows] = await Promise.all([
    database.query(
      `SELECT id, product, status, tags, total, placed_at AS placed,
              (SELECT name FROM customers WHERE customers.id = customer_id) AS customer
       FROM orders WHERE ${sql} ORDER BY id DESC LIMIT ${PAGE_SIZE} OFFSET $${params.length + 1}`,
      [...params, page * PAGE_SIZE],
    ),
    database.query(`SELECT count(*)::integer AS total FROM orders WHERE ${sql}`, params),
    database.query(facets.sql, facets.params),
  ])
  const [{ total }] = counted.rows as [{ total: number }]
  const faceted = readFacets(facetRows.rows, orderColumns)
  return Response.json({
    rows: orders.rows as Order[],
    total,
    faceted,
    where: { sql, params },
  } satisfies OrdersPage)
}

const customerColumns = createColumnConfigHelper<{ id: number; name: string }>()
const customerFields = [
  customerColumns.option().id('id').build(),
  customerColumns.text().id('name').build(),
]

/** The options of the Customer column: a page of a search, or the labels of some ids. */
export async function listCustomers(request: Request, database: Database): Promise<Response> {
  const query = new URL(request.url).searchParams
  const after = Math.min(1e9, Math.max(0, Math.trunc(Number(query.get('cursor'))) || 0))
  const ids = query.getAll('id')
  const filters = [
    { columnId: 'id', values: ids },
    { columnId: 'name', values: [query.get('search')] },
  ]
  const { sql, params } = toSQL(filters, customerFields, { dialect: 'postgres' })
  const limit = ids.length || 30
  const { rows } = await database.query(
    `SELECT id::text AS value, name AS label FROM customers WHERE ${sql} ORDER BY id LIMIT ${limit} OFFSET ${after}`,
    params,
  )
  return Response.json({ options: rows, nextCursor: rows.length === limit ? after + limit : null })
}
