import type { Meta, StoryObj } from '@storybook/react-vite'
import { DataTableFilter, type ServerTable, useServerTable } from 'filterbar'
import { type ReactElement, useState } from 'react'
import { type Network, type Statement, send } from './server/database.js'
import { OrdersGrid } from './server/orders-grid.js'
import { type Order, orderColumns } from './server/route.js'
import { Code, count, Page, Pager } from './support/page.js'

function summaryOf({ total, isLoading, error }: ServerTable<Order>): string {
  if (isLoading) return total === undefined ? 'Starting the database…' : 'Loading…'
  return error?.message ?? `${count(total ?? 0)} orders`
}

/** The end of the statement that reads a page. Any other statement gives nothing. */
function pageClause(sql: string): string | undefined {
  return /^SELECT .* AS filterbar0,.*? WHERE (.*)/s
    .exec(sql)?.[1]
    ?.replace(/ (ORDER BY|LIMIT)/g, '\n$1')
}

function Orders(): ReactElement {
  const [network, setNetwork] = useState<Network>({ delay: 150, isDown: false })
  const [shown, setShown] = useState<Statement>({ sql: '…', params: [] })
  const orders = useServerTable({
    // An app gives its route's URL here.
    source: (params, { signal }) =>
      send(params, network, (statement) => {
        const sql = pageClause(statement.sql)
        if (sql && !signal.aborted) setShown({ ...statement, sql })
      }),
    columnsConfig: orderColumns,
    remoteOptions: ['customer'],
    defaultFilters: [{ columnId: 'placed', operator: 'is in the last', values: ['30d'] }],
    defaultSort: '-placed',
    defaultPageSize: 10,
  })

  function changeNetwork(change: Partial<Network>): void {
    setNetwork({ ...network, ...change })
    orders.refresh()
  }

  return (
    <Page
      title="Server-side filtering"
      about="5,000 generated orders in PGlite, behind the route in stories/server/route.ts."
    >
      <div className="inline">
        <label className="inline">
          <input
            type="checkbox"
            checked={network.delay > 150}
            onChange={({ target }) => changeNetwork({ delay: target.checked ? 2000 : 150 })}
          />
          Slow replies
        </label>
        <label className="inline">
          <input
            type="checkbox"
            checked={network.isDown}
            onChange={({ target }) => changeNetwork({ isDown: target.checked })}
          />
          Server down
        </label>
      </div>
      <DataTableFilter {...orders.filter} resultCount={orders.total} />
      <div className="split">
        <div className="card" aria-busy={orders.isLoading}>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
          <section className="scroll" aria-label="Orders" tabIndex={0}>
            <OrdersGrid tableOptions={orders.tableOptions} />
          </section>
          <Pager
            summary={summaryOf(orders)}
            pageIndex={orders.pageIndex}
            pageCount={orders.pageCount ?? 0}
            onChange={orders.setPageIndex}
          />
        </div>
        <aside className="stack" aria-label="SQL">
          <Code title="WHERE">{shown.sql}</Code>
          <Code title="Parameters">{JSON.stringify(shown.params, null, 2)}</Code>
        </aside>
      </div>
    </Page>
  )
}

export default { title: 'Examples' } satisfies Meta

export const Server: StoryObj = { name: 'Server-side filtering', render: () => <Orders /> }
