import type { ColumnConfig } from '../../columns/config.js'
import type { TableReply } from '../../formats/table/exchange.js'
import type { SortKey } from '../../formats/table/sort-text.js'
import type { FilterSnapshot } from '../../store/snapshot.js'
import type { FilterOptions } from '../../store/store-options.js'
import type { TableSource } from './source.js'
import type { Pagination, PagingOptions, Updater } from './use-paging.js'

/** The settings of `useServerTable`. Those that it shares with `useDataTableFilters` mean the same. */
export interface ServerTableOptions<
  TData,
  TColumns extends readonly ColumnConfig<TData>[] = readonly ColumnConfig<TData>[],
> extends Omit<FilterOptions<TData, TColumns>, 'strategy' | 'data' | 'getSubRows' | 'faceted'>,
    PagingOptions {
  /** The URL of a route that calls `queryTable`, or a function that gives its `body` or `response`. */
  source: TableSource
  /** What a `source` function depends on, such as a project's id. A change in its contents starts afresh. */
  sourceKey?: unknown
  /** The columns whose options are searched on the server. */
  remoteOptions?: readonly TColumns[number]['id'][]
  /** The reply for the first filters and page, as from a Server Component. It is ignored once they have changed. */
  initialReply?: TableReply
}

/** What `useServerTable` gives. */
export interface ServerTable<TData> {
  /** For `<DataTableFilter {...filter} />` and the other components. */
  filter: FilterSnapshot<TData>
  /** The last page that came. */
  rows: TData[]
  /** The last total that came. */
  total: number | undefined
  /** The first is 0. */
  pageIndex: number
  pageSize: number
  pageCount: number | undefined
  sorting: SortKey[]
  setPageIndex(pageIndex: number): void
  /** Goes to the page that has the current one's first row. */
  setPageSize(pageSize: number): void
  /** Goes to the first page. */
  setSorting(sorting: Updater<SortKey[]>): void
  isLoading: boolean
  /** Whether `rows` answer an earlier request, because the current one is under way or has failed. */
  isStale: boolean
  /** Why the current request failed. A refusal is a `FilterError`, whose issues are in `filter.issues` too. */
  error: Error | undefined
  /** Asks for the page and the counts again. */
  refresh(): void
  /** To be spread into the options of TanStack Table 8 or 9. */
  tableOptions: {
    data: TData[]
    rowCount: number | undefined
    state: { pagination: Pagination; sorting: SortKey[] }
    onPaginationChange(pagination: Updater<Pagination>): void
    onSortingChange(sorting: Updater<SortKey[]>): void
    manualFiltering: true
    manualPagination: true
    manualSorting: true
    autoResetPageIndex: false
  }
}
