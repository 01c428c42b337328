/** As much of TanStack Table 8 and 9 as the adapter touches. It imports neither. */
import type { ColumnConfig } from '../../columns/config.js'
import type { SlicedTable } from '../../model/table-slice.js'
import type { Column, ColumnSource } from '../../store/live-column.js'
import type { FilterSnapshot } from '../../store/snapshot.js'

export interface TableRow {
  id: string
  depth: number
  original: unknown
  subRows: TableRow[]
}

export interface RowModel {
  rows: TableRow[]
  flatRows: TableRow[]
  rowsById: Record<string, TableRow>
}

export type RowModelFactory = (table: Table) => () => RowModel
export type FacetedModelFactory = (table: Table, columnId: string) => () => RowModel

/** The hook's result, as far as the table needs it. */
export type Filter = Pick<FilterSnapshot<never>, 'appliedFilters' | 'strategy'> & {
  columns: readonly ColumnConfig[]
  filteredData: readonly unknown[]
  matchingRows?: readonly unknown[]
  getFilteredSubRows?(row: never): readonly unknown[]
  isPending?: boolean
}

export interface Options {
  filterbar?: Filter
  data?: readonly unknown[]
  /** Version 9. */
  features?: { filteredRowModel?: RowModelFactory; facetedRowModel?: FacetedModelFactory }
  getCoreRowModel?: RowModelFactory
  getFilteredRowModel?: RowModelFactory
  getFacetedRowModel?: FacetedModelFactory
  filterFromLeafRows?: boolean
  maxLeafRowFilterDepth?: number
  manualFiltering?: boolean
  manualPagination?: boolean
  autoResetAll?: boolean
  autoResetPageIndex?: boolean
}

export interface Table extends SlicedTable {
  options: Options
  getPreFilteredRowModel(): RowModel
  getPageCount?(): number
  setPageIndex?(index: number): void
}

/** Nothing where the columns are plain configs, or there are none. */
export function sourceOf(columns: readonly ColumnConfig[]): ColumnSource | undefined {
  return (columns[0] as Column | undefined)?.source
}

/** TanStack gives `accessorKey: 'a.b'` the id `a_b`. */
export const tableId = (key: string | number): string => String(key).replaceAll('.', '_')
