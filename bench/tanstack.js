import * as tanstack from '@tanstack/table-core'
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings'
import { createFilterStore } from 'filterbar/core'
import { createTSTOptions } from 'filterbar/tanstack'
import { activeIn, answerOf, cellTest, columns, editorOf } from './contenders.js'
import { FACETS } from './workloads.js'

const paging = () => ({
  coreReactivityFeature: storeReactivityBindings(),
  rowPaginationFeature: tanstack.rowPaginationFeature,
  paginatedRowModel: tanstack.createPaginatedRowModel(),
})

/** Reads the new page. All the rows are only gathered afterwards, to check the answer. */
function answer(table, counts) {
  table.getRowModel()
  const model = table.getFilteredRowModel()
  return {
    counts,
    get rows() {
      return model.rows.map((row) => row.original)
    },
  }
}

export function tanstackOwn(data) {
  const features = {
    ...paging(),
    columnFilteringFeature: tanstack.columnFilteringFeature,
    columnFacetingFeature: tanstack.columnFacetingFeature,
    filteredRowModel: tanstack.createFilteredRowModel(),
    facetedRowModel: tanstack.createFacetedRowModel(),
    facetedUniqueValues: tanstack.createFacetedUniqueValues(),
  }
  const defs = columns.map(({ id }) => ({
    accessorKey: id,
    filterFn: Object.assign((row, _, test) => test(row.getValue(id)), {
      resolveFilterValue: (value) => cellTest(id, value),
    }),
    ...(id === 'labels' && { getUniqueValues: (row) => row.labels }),
  }))
  const table = tanstack.constructTable({ features, data, columns: defs })
  return (step) => {
    table.setColumnFilters(activeIn(step).map(([id, value]) => ({ id, value })))
    return answer(
      table,
      FACETS.map((id) => table.getColumn(id).getFacetedUniqueValues()),
    )
  }
}

export function tanstackRoute(data) {
  const store = createFilterStore({ data, columnsConfig: columns, timeZone: 'UTC' })
  const features = paging()
  const options = () => createTSTOptions(store.getSnapshot(), { features })
  const table = tanstack.constructTable({
    data,
    columns: columns.map(({ id }) => ({ accessorKey: id })),
    ...options(),
  })
  const coreRows = table.getCoreRowModel()
  const moveTo = editorOf(store)
  return (step) => {
    moveTo(step)
    table.setOptions((previous) => ({ ...previous, ...options() }))
    if (table.getCoreRowModel() !== coreRows) throw new Error('The table rebuilt its rows.')
    return answer(table, answerOf(store).counts)
  }
}
