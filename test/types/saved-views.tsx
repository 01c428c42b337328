import { rowSortingFeature, stockFeatures, tableFeatures, useTable } from '@tanstack/react-table'
import { FilterViews, type ServerTable, useSavedViews } from 'filterbar'
import { useState } from 'react'
import { getCoreRowModel, useReactTable } from 'react-table-8'

declare const server: ServerTable<{ id: number }>
const { actions } = server.filter
const rows = { data: server.rows, columns: [] }

export function Views() {
  const table8 = useReactTable({ ...rows, getCoreRowModel: getCoreRowModel() })
  const table9 = useTable({ ...rows, features: tableFeatures(stockFeatures) })
  const sorted9 = useTable({ ...rows, features: tableFeatures({ rowSortingFeature }) })
  const [value, onChange] = useState(1)

  useSavedViews(actions, { storage: 'a', customState: { value, onChange, parse: Number } })
  // @ts-expect-error parse gives text, and the state is a number
  useSavedViews(actions, { storage: 'a', customState: { value, onChange, parse: String } })
  // @ts-expect-error the filter is no table
  useSavedViews(actions, { storage: 'a', table: server.filter })

  return [server, table8, table9, sorted9].map((table) => (
    <FilterViews key={0} {...server.filter} storage="a" table={table} />
  ))
}
