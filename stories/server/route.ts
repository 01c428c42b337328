import { createColumnConfigHelper } from 'filterbar/core'
import { queryTable } from 'filterbar/sql'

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

/** A `pg` pool and PGlite both fit. */
export interface Database {
  query(sql: string, params: unknown[]): Promise<{ rows: unknown[] }>
}

export async function listOrders(request: Request, database: Database): Promise<Response> {
  const { response } = await queryTable(request, orderColumns, {
    dialect: 'postgres',
    from: { sql: 'orders LEFT JOIN customers ON customers.id = customer_id' },
    select: [
      { id: ['orders', 'id'], customer: ['customers', 'name'] },
      'product',
      'status',
      'tags',
      'total',
      'placed',
    ],
    fields: {
      customer: { name: 'customer_id', storage: 'integer', label: ['customers', 'name'] },
      tags: { storage: 'array' },
      placed: { name: 'placed_at', storage: 'timestamptz' },
    },
    remoteOptions: ['customer'],
    query: (sql, params) => database.query(sql, params),
  })
  return response
}
