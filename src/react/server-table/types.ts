import type { AnyColumns, CheckedInMethod, Tuple, WhenGeneric } from '../../checks/checked.js'
import type { At } from '../../checks/filters.js'
import type { ColumnId, ExpectedName } from '../../checks/names.js'
import type { ExpectedSort, UnlikeAny } from '../../checks/sorts.js'
import type { Extension } from '../../columns/build-columns.js'
import type { ColumnConfig } from '../../columns/config.js'
import type { ColumnSummary, HistogramBin, TableParams } from '../../formats/table/exchange.js'
import type { SortKey } from '../../formats/table/sort-text.js'
import type { Column } from '../../store/live-column.js'
import type { FilterSnapshot } from '../../store/snapshot.js'
import type { FilterOptions } from '../../store/store-options.js'
import type { RowParams } from './row-params.js'
import type { Reply, TableSource } from './source.js'
import type { Pagination, PagingOptions, Updater } from './use-paging.js'

/** The settings of `useServerTable`. Those that it shares with `useDataTableFilters` mean the same. */
export interface ServerTableOptions<
  TData,
  TColumns extends readonly ColumnConfig<TData>[] = readonly ColumnConfig<TData>[],
> extends Omit<FilterOptions<TData, TColumns>, 'strategy' | 'data' | 'getSubRows' | 'faceted'>,
    PagingOptions {
  /** The URL of a table's route, or a function that gives its `body` or `response`. */
  source: TableSource
  /** What a `source` function depends on, such as a project's id. A change in its contents starts afresh. */
  sourceKey?: unknown
  /** The columns whose options are searched on the server. */
  remoteOptions?: readonly TColumns[number]['id'][]
  /** The reply for the first filters and page, as from a Server Component. It is ignored once they have changed. */
  initialReply?: Reply
}

/** A route may sort by names that the page knows nothing of, so only a slip in a column's id is refused. */
type OtherSortName<TGiven, TData, TColumns extends AnyColumns> =
  keyof TData | 'id' | UnlikeAny<TGiven, ColumnId<TColumns>>

export type ExpectedRouteSort<TGiven, TData, TColumns extends AnyColumns> = ExpectedSort<
  TGiven,
  ColumnId<TColumns>,
  OtherSortName<TGiven, TData, TColumns>
>

interface ExpectedKey<TId, TData, TColumns extends AnyColumns> extends SortKey {
  id: ExpectedName<TId, ColumnId<TColumns>, OtherSortName<TId[], TData, TColumns>>
}

type ExpectedKeys<TGiven, TData, TColumns extends AnyColumns> =
  | WhenGeneric<TGiven, SortKey[]>
  | (TGiven extends Tuple
      ? { [TPlace in keyof TGiven]: ExpectedKey<At<TGiven[TPlace], 'id'>, TData, TColumns> }
      : SortKey[])

/** What `setSorting` takes: keys, or a function that returns `TNext`. */
type CheckedSorting<TGiven, TNext, TData, TColumns extends AnyColumns> = CheckedInMethod<
  TColumns,
  TGiven,
  | ExpectedKeys<TGiven, TData, TColumns>
  | ((last: SortKey[]) => unknown extends TNext ? TNext : ExpectedKeys<TNext, TData, TColumns>),
  Updater<SortKey[]>
>

/** The settings of a table whose route sends the columns. */
export interface DescribedTableOptions<TData>
  extends Omit<ServerTableOptions<TData>, 'columnsConfig'> {
  columnsConfig?: undefined
  /** The opt-in types and operators that the columns use, such as `geo`. */
  extensions?: readonly Extension[]
  /** Controlled filters that can be read only with the columns. `useUrlTable()` gives it. */
  filtersFor?(
    columns: readonly ColumnConfig[],
  ): Pick<FilterOptions<TData>, 'filters' | 'issues' | 'onFiltersChange'>
}

/** What `useServerTable` gives. */
export interface ServerTable<TData, TColumns extends AnyColumns = AnyColumns> {
  /** For `<DataTableFilter {...filter} />` and the other components. */
  filter: FilterSnapshot<TData, Column<TData>, TColumns>
  /** The last page that came. With `infinite`, all that have come. */
  rows: TData[]
  /** The last total that came. */
  total: number | undefined
  /** By column id, over all matching rows. They come with `total`, if the route has any. */
  summaries: Record<string, ColumnSummary> | undefined
  /** By column id, under every condition but the column's own. The sliders and timelines draw them. */
  histograms: Record<string, HistogramBin[]> | undefined
  /** What `rows` and `total` are the answer to, for an export or a bulk action. Nothing until there is one. */
  params: RowParams | undefined
  /** A route's URL with `params` in it, such as for a link to a CSV file. */
  hrefFor(url: string | URL, more?: Pick<TableParams, 'except'>): string | undefined
  /** The first is 0. */
  pageIndex: number
  pageSize: number
  pageCount: number | undefined
  sorting: SortKey[]
  setPageIndex(pageIndex: number): void
  /** Goes to the page that has the current one's first row. */
  setPageSize(pageSize: number): void
  /** Goes to the first page. */
  setSorting<const TKeys extends SortKey[], const TNext extends SortKey[]>(
    sorting: CheckedSorting<TKeys, TNext, TData, TColumns>,
  ): void
  /** Whether the route sorts by a name. True until it has said. */
  canSort(id: string): boolean
  /** With `infinite`: whether rows follow those of the current request. */
  hasMore: boolean
  /** With `infinite`: asks for the next rows, or tries that again. It does nothing while rows load. */
  loadMore(): void
  isLoadingMore: boolean
  isLoading: boolean
  /** Whether `rows` answer an earlier request, because the current one is under way or has failed. */
  isStale: boolean
  /** Why the current request failed. A refusal is a `FilterError`, whose issues are in `filter.issues` too. */
  error: Error | undefined
  /** Asks for the page and the counts again. With `infinite`, for as many rows as there are. */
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
