// All that this page knows of the columns comes from the route.
import {
  DataTableFilter,
  FilterNoResults,
  FilterPanel,
  FilterViews,
  useServerTable,
} from 'filterbar'
import { useUrlTable } from 'filterbar/nuqs'
import 'filterbar/styles.css'
import { NuqsAdapter } from 'nuqs/adapters/react'
import { useState } from 'react'
import { createRoot } from 'react-dom/client'

function Orders() {
  const table = useServerTable({ source: '/api/orders', infinite: true, ...useUrlTable() })
  const { filter, rows, total, error } = table
  const [except, setExcept] = useState([])

  async function ship() {
    const body = JSON.stringify({ ...table.params, except })
    await fetch('/api/orders/ship', { method: 'POST', body })
    table.refresh()
  }

  return (
    <>
      <DataTableFilter {...filter} resultCount={total} />
      <FilterViews {...filter} storage="orders" table={table} />
      <FilterPanel {...filter} columns={[{ id: 'placed' }, { id: 'total' }]} sectionsOnly />
      <h1>
        {total} orders for {table.summaries?.total.sum}
      </h1>
      {['total', 'tags'].map((id) => (
        <button
          key={id}
          type="button"
          disabled={!table.canSort(id)}
          onClick={() => table.setSorting([{ id, desc: true }])}
        >
          Sort by {id}
        </button>
      ))}
      <a href={table.hrefFor('/api/orders/csv')}>CSV</a>
      <button type="button" disabled={!table.params || table.isStale} onClick={ship}>
        Ship all matching
      </button>
      {error && (
        <button type="button" onClick={table.refresh}>
          Try again
        </button>
      )}
      <ol style={{ opacity: table.isStale ? 0.5 : 1 }}>
        {rows.map(({ id, item }) => (
          <li key={id}>
            <label>
              <input
                type="checkbox"
                checked={!except.includes(id)}
                onChange={({ target }) =>
                  setExcept(target.checked ? except.filter((one) => one !== id) : [...except, id])
                }
              />
              {item}
            </label>
          </li>
        ))}
      </ol>
      <FilterNoResults {...filter} resultCount={total} />
      {table.hasMore && (
        <button type="button" onClick={table.loadMore}>
          More
        </button>
      )}
    </>
  )
}

createRoot(document.querySelector('main')).render(
  <NuqsAdapter>
    <Orders />
  </NuqsAdapter>,
)
