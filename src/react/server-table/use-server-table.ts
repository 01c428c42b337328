'use client'

import { useCallback, useEffect, useMemo, useReducer, useRef, useState } from 'react'
import type { ColumnConfig } from '../../columns/config.js'
import type { SortKey } from '../../formats/table/sort-text.js'
import type { FiltersInput } from '../../model/filters.js'
import { stableValue } from '../../model/memo.js'
import type { GivenFilters, WithCheckedFilters } from '../../store/checked-types.js'
import type { FilterSnapshot } from '../../store/snapshot.js'
import { useBrowserLayoutEffect } from '../use-layout-effect.js'
import { initialReplies } from './initial-replies.js'
import {
  hasOutdatedBins,
  isSettled,
  type Keys,
  type Question,
  type Replies,
  refusalsIn,
  stillOfUse,
  withMoreWanted,
} from './replies.js'
import { hrefWith } from './row-params.js'
import type {
  DescribedTableOptions,
  ExpectedRouteSort,
  ServerTable,
  ServerTableOptions,
} from './types.js'
import { useDescription } from './use-description.js'
import { type Dropped, useDropRefused } from './use-drop-refused.js'
import { useFilter } from './use-filter.js'
import { useMeaning } from './use-meaning.js'
import { sortingOf, usePaging } from './use-paging.js'
import { useRequest } from './use-request.js'
import { useSourceKey } from './use-source-key.js'
import { useSuggestion, type WayOut } from './use-suggestion.js'

const NO_ROWS: never[] = []
const NO_REPLIES: Replies = {}

/**
 * A table whose rows stay on a server, and whose route sends the columns too.
 *
 * @example
 * const { filter, rows, total } = useServerTable<Order>({ source: '/api/orders' })
 */
export function useServerTable<TData = Record<string, unknown>>(
  options: DescribedTableOptions<TData>,
): ServerTable<TData>
/**
 * A table whose rows stay on a server: its filter, page, sort, total and counts. `queryTable`
 * answers its requests.
 *
 * @example
 * const { filter, rows, total } = useServerTable({ source: '/api/issues', columnsConfig })
 * return <DataTableFilter {...filter} resultCount={total} />
 */
export function useServerTable<
  TData,
  const TColumns extends readonly ColumnConfig<TData>[],
  const TDefault extends FiltersInput = FiltersInput,
  const TFilters extends FiltersInput = FiltersInput,
  const TLocked extends FiltersInput = FiltersInput,
  TSort extends string = string,
>(
  options: WithCheckedFilters<
    ServerTableOptions<TData, TColumns> & { columnsConfig: readonly ColumnConfig<TData>[] },
    TColumns,
    GivenFilters<TDefault, TFilters, TLocked> & { defaultSort?: TSort },
    { defaultSort: ExpectedRouteSort<TSort, TData, TColumns> }
  >,
): ServerTable<TData, TColumns>
export function useServerTable<TData>(
  given: ServerTableOptions<TData> | DescribedTableOptions<TData>,
): ServerTable<TData> {
  const sourceKey = useSourceKey(given.source, given.sourceKey)
  const description = useDescription(given, sourceKey)
  const { options, canSort } = description
  const { source, initialReply, columnsConfig, infinite = false } = options
  const [replies, setReplies] = useState(NO_REPLIES)
  const [refreshes, refresh] = useReducer((count: number) => count + 1, 0)

  const [dropped, setDropped] = useState<Dropped[]>([])
  const [wayOut, setWayOut] = useState<WayOut>()
  const refusals = refusalsIn(replies)
  const filter = useFilter({ ...options, suggester: wayOut?.suggest }, sourceKey, replies, [
    ...new Set([...refusals, ...dropped.map(({ issue }) => issue)]),
  ])
  const { filters, calendar } = useMeaning(filter as FilterSnapshot<unknown>)
  const topic = JSON.stringify([sourceKey, filters])
  const [position, actions] = usePaging(options, topic, filter)
  const { page, pageSize, sort } = position
  const { timeZone, weekStartsOn } = filter.context

  // Filters that wait for the columns are missing from `filters`, so no reply is known to answer them.
  const awaitsColumns = filter.isPending
  const occasion = JSON.stringify([calendar, refreshes, awaitsColumns])
  const slice = JSON.stringify([position, infinite])
  const keys: Keys = {
    source: sourceKey,
    list: topic + slice,
    counts: topic + occasion,
    page: topic + occasion + slice,
  }
  const params = useMemo(
    () => ({ filters, timeZone, weekStartsOn, sort }),
    [filters, timeZone, weekStartsOn, sort],
  )
  const question: Question = { keys, params: awaitsColumns ? undefined : params }

  // `initialReply` may come late, but it answers only what the first render asked.
  const firstPageKey = useRef<string | undefined>(keys.page)
  useBrowserLayoutEffect(() => {
    if (firstPageKey.current !== keys.page) firstPageKey.current = undefined
  })
  const isFirst = replies === NO_REPLIES && firstPageKey.current === keys.page
  // The keys follow from the filter, which needs the replies. So React renders once more, unseen.
  const current =
    isFirst && initialReply
      ? initialReplies(options, question, description.wanted === 'columns')
      : stillOfUse(replies, keys)
  if (current !== replies) setReplies(current)

  useRequest({
    source,
    keys,
    params,
    position,
    infinite,
    awaitsColumns,
    isReady: columnsConfig.length > 0 || description.wanted === 'columns',
    description,
    replies,
    setReplies,
  })

  const rows = (replies.page?.rows ?? NO_ROWS) as TData[]
  const { total, summaries, histograms } = replies.counts ?? {}
  const pageCount = total === undefined ? undefined : Math.ceil(total / pageSize)
  const isAnswered = !awaitsColumns && replies.page?.keys.page === keys.page
  const lastPageIndex = Math.max(pageCount ?? 0, 1) - 1
  const isPastEnd = isAnswered && rows.length === 0 && page - 1 > lastPageIndex
  useEffect(() => {
    if (isPastEnd) actions.fallBackTo(lastPageIndex)
  }, [isPastEnd, lastPageIndex, actions])

  const needsNewBins = isAnswered && hasOutdatedBins(replies, params)
  useEffect(() => {
    if (needsNewBins) refresh()
  }, [needsNewBins])

  useDropRefused([dropped, setDropped], { refusals, topic, position, options, isAnswered, actions })

  const isStuck = total === 0 && !awaitsColumns && replies.counts?.keys.counts === keys.counts
  useSuggestion([wayOut, setWayOut], {
    key: isStuck ? keys.counts : undefined,
    source,
    params,
    filter: filter as FilterSnapshot<unknown>,
  })

  const shownParams = isAnswered ? params : replies.page?.params
  const hasMore = infinite && isAnswered && replies.page?.nextCursor !== undefined
  // It is new for each page, so that an effect which calls it for a visible end runs again.
  const lastPage = hasMore ? replies.page : undefined
  const loadMore = useCallback(
    () => setReplies((last) => withMoreWanted(last, lastPage)),
    [lastPage],
  )
  const pagination = useMemo(() => ({ pageIndex: page - 1, pageSize }), [page, pageSize])
  const [stableSorting] = useState(() => stableValue<SortKey[]>())
  const sorting = stableSorting(sortingOf(sort, columnsConfig))
  const tableOptions = useMemo(
    (): ServerTable<TData>['tableOptions'] => ({
      data: rows,
      rowCount: total,
      state: { pagination, sorting },
      onPaginationChange: actions.setPagination,
      onSortingChange: actions.setSorting,
      manualFiltering: true,
      manualPagination: true,
      manualSorting: true,
      autoResetPageIndex: false,
    }),
    [rows, total, pagination, sorting, actions],
  )
  return {
    filter,
    rows,
    total,
    summaries,
    histograms,
    params: shownParams,
    hrefFor: (url, more) => shownParams && hrefWith(url, { ...shownParams, ...more }),
    ...pagination,
    pageCount,
    sorting,
    setPageIndex: actions.setPageIndex,
    setPageSize: actions.setPageSize,
    setSorting: actions.setSorting,
    canSort,
    hasMore,
    loadMore,
    isLoadingMore: replies.more === 'wanted',
    isLoading: (awaitsColumns && !replies.failure) || isPastEnd || !isSettled(replies, keys),
    isStale: replies.page !== undefined && !isAnswered,
    error: replies.more instanceof Error ? replies.more : replies.failure?.error,
    refresh,
    tableOptions,
  }
}
