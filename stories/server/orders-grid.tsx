import type { ColumnDef } from '@tanstack/react-table'
import {
  rowPaginationFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table'
import type { ServerTable } from 'filterbar'
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react'
import { type ReactElement, useMemo } from 'react'
import type { Order } from './route.js'
import type { Selection } from './use-selection.js'

const dateFormat = new Intl.DateTimeFormat('en', { dateStyle: 'medium' })
const dollars = (amount: number): string => `$${Math.round(amount).toLocaleString('en')}`
const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

const features = tableFeatures({ rowPaginationFeature, rowSortingFeature })
const shown: (ColumnDef<typeof features, Order> & { accessorKey: keyof Order })[] = [
  { accessorKey: 'id', header: 'Order' },
  { accessorKey: 'product', header: 'Product' },
  { accessorKey: 'customer', header: 'Customer' },
  {
    accessorKey: 'status',
    header: 'Status',
    cell: ({ row: { original: order } }) =>
      order.status && (
        <>
          <span className="dot" data-status={order.status} />
          {capitalized(order.status)}
        </>
      ),
  },
  {
    accessorKey: 'tags',
    header: 'Tags',
    cell: ({ row }) =>
      row.original.tags.map((tag) => (
        <span className="tag" key={tag}>
          {capitalized(tag)}
        </span>
      )),
  },
  {
    accessorKey: 'placed',
    header: 'Placed',
    cell: ({ row }) => dateFormat.format(new Date(row.original.placed)),
  },
  { accessorKey: 'total', header: 'Total', cell: ({ row }) => dollars(row.original.total) },
]

const ARROWS = { asc: ArrowUp, desc: ArrowDown, none: ChevronsUpDown }

const classOf = (id: string): string | undefined => (id === 'total' ? 'number' : undefined)

interface OrdersGridProps {
  orders: ServerTable<Order>
  selection: Selection
}

export function OrdersGrid({ orders, selection }: OrdersGridProps): ReactElement {
  const { canSort, isStale, summaries, total } = orders
  const columns = useMemo(
    () => shown.map((column) => ({ ...column, enableSorting: canSort(column.accessorKey) })),
    [canSort],
  )
  const table = useTable({ features, columns, ...orders.tableOptions })
  const { sum = 0, avg } = summaries?.total ?? {}
  return (
    <table className="grid orders">
      <thead>
        <tr>
          <td>
            <label>
              <input
                type="checkbox"
                aria-label="Select all matching"
                checked={selection.size > 0 && selection.size === total}
                ref={(box) => {
                  if (box) box.indeterminate = selection.size > 0 && selection.size !== total
                }}
                onChange={({ target }) => selection.setAll(target.checked)}
              />
            </label>
          </td>
          {table.getFlatHeaders().map((header) => {
            const { column } = header
            const order = column.getIsSorted()
            const Arrow = ARROWS[order || 'none']
            const name = <table.FlexRender header={header} />
            return (
              <th
                key={column.id}
                scope="col"
                className={classOf(column.id)}
                aria-sort={order ? `${order}ending` : undefined}
              >
                {column.getCanSort() ? (
                  <button type="button" onClick={column.getToggleSortingHandler()}>
                    {name}
                    <Arrow size={12} aria-hidden />
                  </button>
                ) : (
                  name
                )}
              </th>
            )
          })}
        </tr>
      </thead>
      <tbody data-stale={isStale}>
        {table.getRowModel().rows.map((row) => {
          const { id } = row.original
          return (
            <tr key={id} data-selected={selection.has(id)}>
              <td>
                <label>
                  <input
                    type="checkbox"
                    aria-label={`Select order ${id}`}
                    checked={selection.has(id)}
                    onChange={() => selection.toggle(id)}
                  />
                </label>
              </td>
              {row.getAllCells().map((cell) => (
                <td key={cell.id} className={classOf(cell.column.id)}>
                  <table.FlexRender cell={cell} />
                </td>
              ))}
            </tr>
          )
        })}
      </tbody>
      {typeof avg === 'number' && (
        <tfoot data-stale={isStale}>
          <tr>
            <td />
            <td colSpan={shown.length - 1}>
              All pages <span className="soft">· {dollars(avg)} on average</span>
            </td>
            <td className="number" data-testid="sum">
              {dollars(sum)}
            </td>
          </tr>
        </tfoot>
      )}
    </table>
  )
}
