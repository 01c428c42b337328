import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  createFilterRequest,
  DataTableFilter,
  type OptionLoader,
  toQuery,
  useDataTableFilters,
} from 'filterbar'
import { type ReactElement, useEffect, useState } from 'react'
import { type Network, send } from './server/database.js'
import { type OrdersPage, orderColumns, PAGE_SIZE } from './server/route.js'
import { Code, count, Page, Pager } from './support/page.js'

async function fetchJSON<TBody>(request: Request, network: Network): Promise<TBody> {
  const response = await send(request, network)
  if (!response.ok) throw new Error(await response.text())
  return response.json()
}

function customerLoader(network: Network): OptionLoader {
  return ({ search, cursor = 0, values = [], signal }) => {
    const query = new URLSearchParams([
      ['search', search],
      ['cursor', `${cursor}`],
      ...values.map((id) => ['id', id]),
    ])
    return fetchJSON(new Request(`/customers?${query}`, { signal }), network)
  }
}

const dateFormat = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' })

function Orders(): ReactElement {
  const [network, setNetwork] = useState<Network>({ delay: 150, isDown: false })
  const [reply, setReply] = useState<{ page?: OrdersPage; error?: string; isLoading: boolean }>({
    isLoading: true,
  })
  const [status, customer, ...others] = orderColumns
  const filter = useDataTableFilters({
    strategy: 'server',
    columnsConfig: [status, { ...customer, loadOptions: customerLoader(network) }, ...others],
    defaultFilters: [{ columnId: 'placed', operator: 'is in the last', values: ['30d'] }],
    faceted: reply.page?.faceted,
  })
  const { appliedFilters, context } = filter

  // A page number belongs to one filter, so another filter starts at the first page.
  const query = toQuery(appliedFilters, orderColumns)
  const [paging, setPaging] = useState({ query, index: 0 })
  if (paging.query !== query) setPaging({ query, index: 0 })

  useEffect(() => {
    const controller = new AbortController()
    const { signal } = controller
    setReply((last) => ({ page: last.page, isLoading: true }))
    const request = createFilterRequest(
      `/orders?page=${paging.index}`,
      appliedFilters,
      orderColumns,
      { method: 'auto', context, signal },
    )
    fetchJSON<OrdersPage>(request, network).then(
      (page) => signal.aborted || setReply({ page, isLoading: false }),
      (error) =>
        signal.aborted ||
        setReply((last) => ({ page: last.page, error: error.message, isLoading: false })),
    )
    return () => controller.abort()
  }, [appliedFilters, context, paging.index, network])

  const { page, error, isLoading } = reply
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
            onChange={({ target }) =>
              setNetwork({ ...network, delay: target.checked ? 2000 : 150 })
            }
          />
          Slow replies
        </label>
        <label className="inline">
          <input
            type="checkbox"
            checked={network.isDown}
            onChange={({ target }) => setNetwork({ ...network, isDown: target.checked })}
          />
          Server down
        </label>
      </div>
      <DataTableFilter {...filter} resultCount={page?.total} />
      <div className="split">
        <div className="card" aria-busy={isLoading}>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
          <section className="scroll" aria-label="Orders" tabIndex={0}>
            <table className="grid">
              <thead>
                <tr>
                  {['Product', 'Customer', 'Status', 'Tags', 'Placed'].map((name) => (
                    <th key={name}>{name}</th>
                  ))}
                  <th className="number">Total</th>
                </tr>
              </thead>
              <tbody>
                {page?.rows.map((order) => (
                  <tr key={order.id}>
                    <td>{order.product}</td>
                    <td>{order.customer}</td>
                    <td>{order.status}</td>
                    <td>{order.tags.join(', ')}</td>
                    <td>{dateFormat.format(new Date(order.placed))}</td>
                    <td className="number">${order.total}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </section>
          <Pager
            summary={
              isLoading
                ? page
                  ? 'Loading…'
                  : 'Starting the database…'
                : (error ?? `${count(page?.total ?? 0)} orders`)
            }
            pageIndex={paging.index}
            pageCount={Math.ceil((page?.total ?? 0) / PAGE_SIZE)}
            onChange={(index) => setPaging({ query, index })}
          />
        </div>
        <aside className="stack" aria-label="SQL">
          <Code title="WHERE">{page?.where.sql ?? '…'}</Code>
          <Code title="Parameters">{JSON.stringify(page?.where.params ?? [], null, 2)}</Code>
        </aside>
      </div>
    </Page>
  )
}

export default { title: 'Examples' } satisfies Meta

export const Server: StoryObj = { name: 'Server-side filtering', render: () => <Orders /> }
