import { createColumnConfigHelper } from 'filterbar/core'
import { defineTable } from 'filterbar/sql'

// Routes for any framework that speaks Request and Response. Paste them, and change the columns.

export interface Order {
  id: number
  product: string
  status: string | null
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
  col.number().id('id').displayName('Order').format({ useGrouping: false }).build(),
] as const

/** As on a `pg` pool or PGlite. */
export type Query = (sql: string, params: unknown[]) => Promise<{ rows: unknown[] }>

export type Routes = Record<'list' | 'csv' | 'ship', (request: Request) => Promise<Response>>

const FROM = 'orders LEFT JOIN customers ON customers.id = customer_id'

export function orderRoutes(query: Query): Routes {
  const orders = defineTable<Order>(orderColumns, {
    dialect: 'postgres',
    from: { sql: FROM },
    select: [
      'id',
      'product',
      { customer: ['customers', 'name'] },
      'status',
      'tags',
      'placed',
      'total',
    ],
    fields: {
      id: { name: ['orders', 'id'] },
      customer: { name: 'customer_id', storage: 'integer', label: ['customers', 'name'] },
      tags: { storage: 'array' },
      placed: { name: 'placed_at', storage: 'timestamptz' },
    },
    remoteOptions: ['customer'],
    sortOrder: { status: 'declared' },
    summaries: { total: ['sum', 'avg'] },
    histograms: ['placed', 'total'],
    query,
  })
  return {
    list: async (request) => (await orders.query(request)).response,
    csv: async (request) => (await orders.export(request, { fileName: 'orders.csv' })).response,
    async ship(request) {
      const match = await orders.matching(request)
      if (!match.ok) return match.response
      // The condition may name a joined table, so it goes into a subquery.
      const { rows } = await query(
        `UPDATE orders SET status = 'shipped'
         WHERE id IN (SELECT orders.id FROM ${FROM} WHERE ${match.sql}) RETURNING id`,
        match.params,
      )
      return Response.json({ changed: rows.length })
    },
  }
}
