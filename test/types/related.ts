import { createColumnConfigHelper, createFilterStore, type FilterModel } from 'filterbar/core'
import { filter } from 'filterbar/rows'

type Order = { total: number; paid: number }
type Customer = {
  orders: Order[]
  last: Order | null
  name: string
  have: string[]
  need: string[]
}

const order = createColumnConfigHelper<Order>()
const orderColumns = [
  order.number().id('total').build(),
  order.number().id('paid').comparesWith(['total']).build(),
] as const
const col = createColumnConfigHelper<Customer>()
const columnsConfig = [
  col.related(orderColumns).id('orders').aggregates(['count', 'sum']).build(),
  col.related(orderColumns).id('last').toOne().build(),
] as const
// @ts-expect-error: a name is no order
col.related(orderColumns).id('name').build()

const { filters } = createFilterStore({
  columnsConfig,
  faceted: { 'orders.total': [0, 9] },
  defaultFilters: [
    { columnId: 'orders', where: [{ columnId: 'paid', values: [{ column: 'total', plus: -5 }] }] },
  ],
}).getSnapshot()

// What a program reads is as narrow as it was.
for (const node of filters) {
  if ('and' in node || 'or' in node || 'not' in node) continue
  node satisfies FilterModel
  node.values satisfies (string | number | boolean | null)[]
}

filter([] as Customer[], { have: { $all: { $path: 'need' } } })
