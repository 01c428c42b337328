import {
  createPaginatedRowModel,
  createSortedRowModel,
  functionalUpdate,
  rowPaginationFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table'
import { DataTableFilter, FilterSearch, useDataTableFilters } from 'filterbar'
import { useUrlFilters } from 'filterbar/nuqs'
import { createTSTOptions } from 'filterbar/tanstack'
import { debounce, parseAsIndex, useQueryState } from 'nuqs'
import { columnsConfig, issues } from './issues.js'
// The test writes these two from the manual.
import { useIssueTable } from './recipe.tsx'
import { IssueList } from './version-8.tsx'

function View({ filter, table }) {
  const { rows } = table.getRowModel()
  return (
    <>
      <FilterSearch {...filter} />
      <DataTableFilter {...filter} />
      <button type="button" onClick={() => table.nextPage()}>
        Next
      </button>
      <button type="button" onClick={() => table.getColumn('points').toggleSorting(true)}>
        Sort
      </button>
      <h1>
        {filter.filteredData.length} rows, from {rows[0]?.original.title}
      </h1>
      <p>{filter.context.timeZone}</p>
    </>
  )
}

const features = tableFeatures({
  rowPaginationFeature,
  rowSortingFeature,
  paginatedRowModel: createPaginatedRowModel(),
  sortedRowModel: createSortedRowModel(),
})
const columns = [{ accessorKey: 'points' }]

/** The page is in the URL, and resetting it is left to the table. */
function Plain({ urlOptions }) {
  const inUrl = useUrlFilters(columnsConfig, urlOptions)
  const filter = useDataTableFilters({ data: issues, columnsConfig, ...inUrl })
  const [pageIndex, setPage] = useQueryState('page', parseAsIndex.withDefault(0))
  const pagination = { pageIndex, pageSize: 20 }
  const table = useTable({
    data: issues,
    columns,
    state: { pagination },
    onPaginationChange: (change) =>
      setPage(functionalUpdate(change, pagination).pageIndex, { history: 'push' }),
    ...createTSTOptions(filter, { features }),
  })
  return <View filter={filter} table={table} />
}

function Recipe() {
  return <View {...useIssueTable(issues)} />
}

export const pages = {
  recipe: Recipe,
  plain: Plain,
  defaults: () => <Plain urlOptions={{ defaultFilters: 'status:todo' }} />,
  // Long enough for a second key to come within it.
  debounced: () => <Plain urlOptions={{ limitUrlUpdates: debounce(1200) }} />,
  'version-8': () => <IssueList data={issues} />,
}
