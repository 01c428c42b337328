import { createColumnConfigHelper, DataTableFilter, useDataTableFilters } from 'filterbar'
import { createRoot } from 'react-dom/client'
import 'filterbar/styles.css'
import { strikes } from './strikes.js'
import { Table } from './table.jsx'

const col = createColumnConfigHelper()
const columnsConfig = [
  col.text().id('summary').build(),
  col.option().id('airport').build(),
  col.option().id('operator').build(),
  col.option().id('state').build(),
  col.option().id('phase').build(),
  col.option().id('species').build(),
  col.multiOption().id('tags').build(),
  col.boolean().id('damaged').build(),
  col.number().id('cost').build(),
  col.number().id('speed').build(),
  col.date().id('date').build(),
  col.dateTime().id('reported').build(),
]

function Page() {
  const filter = useDataTableFilters({ data: strikes, columnsConfig })
  return (
    <>
      <DataTableFilter {...filter} />
      <Table rows={filter.filteredData} />
    </>
  )
}

createRoot(document.querySelector('main')).render(<Page />)
