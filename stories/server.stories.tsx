import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  DataTableFilter,
  FilterNoResults,
  FilterPanel,
  FilterViews,
  type ServerTable,
  type TableParams,
  useServerTable,
} from 'filterbar'
import { useUrlTable } from 'filterbar/nuqs'
import { NuqsAdapter } from 'nuqs/adapters/react'
import { type ReactElement, useState } from 'react'
import { query } from './server/database.js'
import { OrderActions } from './server/order-actions.js'
import './server/orders.css'
import { OrdersGrid } from './server/orders-grid.js'
import { type Order, orderColumns, orderRoutes, type Routes } from './server/route.js'
import { useSelection } from './server/use-selection.js'
import { Code, count, Page, Pager } from './support/page.js'
import { Failure, post, useNetwork } from './support/pretend-network.js'

const defaultFilters = [{ columnId: 'placed', operator: 'is in the last', values: ['90d'] }]

function summaryOf({ total, isLoading }: ServerTable<Order>): string {
  if (total !== undefined) return `${count(total)} orders`
  return isLoading ? 'Starting the database…' : ''
}

/** The end of the statement that reads a page. Any other statement gives nothing. */
function pageClause(sql: string): string | undefined {
  return /^SELECT .* AS filterbar0,.*? WHERE (.*)/s
    .exec(sql)?.[1]
    ?.replace(/ (ORDER BY|LIMIT)/g, '\n$1')
}

function Orders(): ReactElement {
  const [network, switches] = useNetwork()
  const [shown, setShown] = useState({ sql: '…', params: [] as unknown[] })
  const [routes] = useState(() =>
    orderRoutes((sql, params) => {
      const clause = pageClause(sql)
      if (clause) setShown({ sql: clause, params })
      return query(sql, params)
    }),
  )
  const send = (route: keyof Routes, params: TableParams) => post(routes[route], params, network)

  const orders = useServerTable({
    // An app gives its route's URL here.
    source: (params) => send('list', params),
    columnsConfig: orderColumns,
    ...useUrlTable(orderColumns, { defaultFilters }),
    remoteOptions: ['customer'],
    defaultSort: '-placed',
    defaultPageSize: 10,
  })
  const { filter, total } = orders
  const selection = useSelection(orders)

  return (
    <Page
      title="Server-side filtering"
      about="5,000 generated orders in PGlite. One definition in stories/server/route.ts gives the rows, counts, sums, histograms, export and bulk action."
    >
      <div className="toolbar">
        {switches}
        <FilterViews {...filter} storage="orders" table={orders} />
      </div>
      <DataTableFilter {...filter} resultCount={total} />
      <div className="split">
        <div className="card">
          <OrderActions orders={orders} selection={selection} send={send} />
          <Failure error={orders.error} onRetry={orders.refresh} />
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
          <section className="scroll" aria-label="Orders" aria-busy={orders.isLoading} tabIndex={0}>
            <OrdersGrid orders={orders} selection={selection} />
          </section>
          <FilterNoResults {...filter} resultCount={total} />
          <Pager
            summary={summaryOf(orders)}
            pageIndex={orders.pageIndex}
            pageCount={orders.pageCount ?? 0}
            onChange={orders.setPageIndex}
          />
        </div>
        <FilterPanel {...filter} columns={[{ id: 'placed' }, { id: 'total' }]} sectionsOnly />
      </div>
      <aside className="split even" aria-label="SQL">
        <Code title="WHERE">{shown.sql}</Code>
        <Code title="Parameters">{JSON.stringify(shown.params, null, 2)}</Code>
      </aside>
    </Page>
  )
}

export default { title: 'Examples' } satisfies Meta

export const Server: StoryObj = {
  name: 'Server-side filtering',
  render: () => (
    <NuqsAdapter>
      <Orders />
    </NuqsAdapter>
  ),
}
