import * as v9 from '@tanstack/react-table'
import * as v8 from 'react-table-8'

const features = v9.tableFeatures({
  columnFilteringFeature: v9.columnFilteringFeature,
  columnFacetingFeature: v9.columnFacetingFeature,
  rowExpandingFeature: v9.rowExpandingFeature,
  rowSortingFeature: v9.rowSortingFeature,
  rowSelectionFeature: v9.rowSelectionFeature,
  rowPaginationFeature: v9.rowPaginationFeature,
  filteredRowModel: v9.createFilteredRowModel(),
  facetedRowModel: v9.createFacetedRowModel(),
  facetedUniqueValues: v9.createFacetedUniqueValues(),
  expandedRowModel: v9.createExpandedRowModel(),
  sortedRowModel: v9.createSortedRowModel(),
  paginatedRowModel: v9.createPaginatedRowModel(),
})
const models = {
  getCoreRowModel: v8.getCoreRowModel(),
  getFacetedRowModel: v8.getFacetedRowModel(),
  getFacetedUniqueValues: v8.getFacetedUniqueValues(),
  getExpandedRowModel: v8.getExpandedRowModel(),
  getSortedRowModel: v8.getSortedRowModel(),
  getPaginationRowModel: v8.getPaginationRowModel(),
}

/** `own` is what goes into the second argument of `createTSTOptions`. */
export const versions = [
  {
    version: 8,
    useTable: (options) => v8.useReactTable({ ...models, ...options }),
    own: { getFilteredRowModel: v8.getFilteredRowModel() },
    pageOf: (table) => table.getState().pagination.pageIndex,
  },
  {
    version: 9,
    useTable: v9.useTable,
    own: { features },
    pageOf: (table) => table.state.pagination.pageIndex,
  },
]
