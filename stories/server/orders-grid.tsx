import type { ColumnDef } from '@tanstack/react-table'
import {
  rowPaginationFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table'
import type { ServerTable } from 'filterbar'
import type { ReactElement } from 'react'
import type { Order } from './route.js'

const dateFormat = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' })
const features = tableFeatures({ rowPaginationFeature, rowSortingFeature })
const columns: ColumnDef<typeof features, Order>[] = [
  { accessorKey: 'product', header: 'Product' },
  { accessorKey: 'customer', header: 'Customer' },
  { accessorKey: 'status', header: 'Status' },
  { id: 'tags', header: 'Tags', cell: ({ row }) => row.original.tags.join(', ') },
  {
    accessorKey: 'placed',
    header: 'Placed',
    cell: ({ row }) => dateFormat.format(new Date(row.original.placed)),
  },
  { accessorKey: 'total', header: 'Total', cell: ({ row }) => `$${row.original.total}` },
]

const SORTS = {
  asc: { name: 'ascending', arrow: ' ↑' },
  desc: { name: 'descending', arrow: ' ↓' },
} as const

const classOf = (id: string): string | undefined => (id === 'total' ? 'number' : undefined)

export function OrdersGrid({
  tableOptions,
}: Pick<ServerTable<Order>, 'tableOptions'>): ReactElement {
  const table = useTable({ features, columns, ...tableOptions })
  return (
    <table className="grid">
      <thead>
        <tr>
          {table.getFlatHeaders().map((header) => {
            const { column } = header
            const direction = column.getIsSorted()
            const sort = direction ? SORTS[direction] : undefined
            const name = <table.FlexRender header={header} />
            return (
              <th key={column.id} className={classOf(column.id)} aria-sort={sort?.name}>
                {column.getCanSort() ? (
                  <button type="button" onClick={column.getToggleSortingHandler()}>
                    {name}
                    <span aria-hidden>{sort?.arrow}</span>
                  </button>
                ) : (
                  name
                )}
              </th>
            )
          })}
        </tr>
      </thead>
      <tbody>
        {table.getRowModel().rows.map((row) => (
          <tr key={row.original.id}>
            {row.getAllCells().map((cell) => (
              <td key={cell.id} className={classOf(cell.column.id)}>
                <table.FlexRender cell={cell} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
