import { getCoreRowModel, useReactTable } from '@tanstack/react-table'
import { createColumnConfigHelper, DataTableFilter, useDataTableFilters } from 'filterbar'
import 'filterbar/styles.css'
import { createTSTOptions } from 'filterbar/tanstack'
import { StrictMode, version } from 'react'
import { createRoot } from 'react-dom/client'

const data = [
  { title: 'Café menu', points: 1, due: '2026-03-09' },
  { title: 'CAFÉ bill', points: 8, due: '2026-03-09' },
  { title: 'Dark mode', points: 8, due: '2026-03-10' },
]
const col = createColumnConfigHelper<(typeof data)[number]>()
const columnsConfig = [col.number().id('points').build(), col.date().id('due').build()] as const
const columns = [{ accessorKey: 'title' }]

function App() {
  const filter = useDataTableFilters({ data, columnsConfig })
  const table = useReactTable({
    data,
    columns,
    getCoreRowModel: getCoreRowModel(),
    ...createTSTOptions(filter),
  })
  return (
    <>
      <h1>React {version}</h1>
      <DataTableFilter {...filter} />
      <ul>
        {table.getRowModel().rows.map((row) => (
          <li key={row.id}>{row.original.title}</li>
        ))}
      </ul>
    </>
  )
}

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
