'use client'

import { useEffect, useMemo, useReducer, useRef, useState } from 'react'
import type { ColumnConfig } from '../../columns/config.js'
import { readSort } from '../../formats/table/sort-text.js'
import type { FilterIssue } from '../../model/issue.js'
import type { FilterSnapshot } from '../../store/snapshot.js'
import type { FilterOptions } from '../../store/store-options.js'
import { useFilterStore } from '../use-filter-store.js'
import { useBrowserLayoutEffect } from '../use-layout-effect.js'
import { type AskForOptions, withLoaders } from './remote-columns.js'
import {
  initialReplies,
  isSettled,
  type Keys,
  type Replies,
  refusalsIn,
  stillOfUse,
} from './replies.js'
import { ask } from './source.js'
import type { ServerTable, ServerTableOptions } from './types.js'
import { useMeaning } from './use-meaning.js'
import { refusedPart, usePaging } from './use-paging.js'
import { useRequest } from './use-request.js'
import { useSourceKey } from './use-source-key.js'

const NO_ROWS: never[] = []
const NO_REPLIES: Replies = {}

/** The filter, with the server's counts, issues and option search. */
function useFilter<TData>(
  options: ServerTableOptions<TData>,
  origin: string,
  { counts }: Replies,
  refusals: readonly FilterIssue[],
): FilterSnapshot<TData> {
  const { columnsConfig, remoteOptions = [], source, issues } = options
  const askForOptions = useRef<AskForOptions>(undefined)
  const ids = JSON.stringify(remoteOptions)
  // biome-ignore lint/correctness/useExhaustiveDependencies: an inline list is new on each render, so its text stands for it
  const columns = useMemo(
    () =>
      withLoaders(columnsConfig, remoteOptions, origin, (...args) =>
        askForOptions.current!(...args),
      ),
    [columnsConfig, ids, origin],
  )
  const filter = useFilterStore<TData>({
    ...options,
    strategy: 'server',
    columnsConfig: columns,
    faceted: counts?.faceted as FilterOptions<TData>['faceted'],
    issues: refusals.length > 0 ? [...(issues ?? []), ...refusals] : issues,
    // They are unused beside `filters`, and our issues must not make them look like a URL's mistake.
    defaultFilters: options.filters && !issues ? undefined : options.defaultFilters,
  })
  const { timeZone, weekStartsOn } = filter.context
  useBrowserLayoutEffect(() => {
    // The server's locks may need the zone.
    askForOptions.current = (params, signal) =>
      ask(source, { ...params, timeZone, weekStartsOn }, signal)
  })
  return filter
}

/**
 * A table whose rows stay on a server: its filter, page, sort, total and counts. `queryTable`
 * answers its requests.
 *
 * @example
 * const { filter, rows, total } = useServerTable({ source: '/api/issues', columnsConfig })
 * return <DataTableFilter {...filter} resultCount={total} />
 */
export function useServerTable<TData, const TColumns extends readonly ColumnConfig<TData>[]>(
  given: ServerTableOptions<TData, TColumns> & { columnsConfig: readonly ColumnConfig<TData>[] },
): ServerTable<TData> {
  const options = given as ServerTableOptions<TData>
  const { source, initialReply, columnsConfig } = options
  const sourceKey = useSourceKey(source, options.sourceKey)
  const [replies, setReplies] = useState(NO_REPLIES)
  const [refreshes, refresh] = useReducer((count: number) => count + 1, 0)

  // Why a part of the paging was dropped. It is shown until the filters change.
  const [dropped, setDropped] = useState<{ topic: string; issue: FilterIssue }>()
  const refusals = refusalsIn(replies)
  const filter = useFilter(options, sourceKey, replies, [
    ...new Set([...refusals, ...(dropped ? [dropped.issue] : [])]),
  ])
  const { filters, calendar } = useMeaning(filter as FilterSnapshot<unknown>)
  const topic = JSON.stringify([sourceKey, filters])
  const [position, actions] = usePaging(options, topic, filter.actions)
  // Filters that wait for the columns are missing from `filters`, so no reply is known to answer them.
  const awaitsColumns = filter.isPending
  const countsKey = topic + JSON.stringify([calendar, refreshes, awaitsColumns])
  const keys: Keys = {
    source: sourceKey,
    counts: countsKey,
    page: countsKey + JSON.stringify(position),
  }

  // `initialReply` may come late, but it answers only what the first render asked.
  const firstPageKey = useRef<string | undefined>(keys.page)
  useBrowserLayoutEffect(() => {
    if (firstPageKey.current !== keys.page) firstPageKey.current = undefined
  })
  const isFirst = replies === NO_REPLIES && firstPageKey.current === keys.page
  // The keys follow from the filter, which needs the replies. So React renders once more, unseen.
  const current =
    isFirst && initialReply
      ? initialReplies(initialReply, keys, Boolean(options.issues?.length))
      : stillOfUse(replies, keys)
  if (current !== replies) setReplies(current)

  const { timeZone, weekStartsOn } = filter.context
  useRequest({
    source,
    params: { filters, timeZone, weekStartsOn, ...position },
    keys,
    isReady: columnsConfig.length > 0,
    replies,
    setReplies,
  })

  const rows = (replies.page?.rows ?? NO_ROWS) as TData[]
  const total = replies.counts?.total
  const { page, pageSize, sort } = position
  const pageCount = total === undefined ? undefined : Math.ceil(total / pageSize)
  const isAnswered = !awaitsColumns && replies.page?.keys.page === keys.page
  const lastPageIndex = Math.max(pageCount ?? 0, 1) - 1
  const isPastEnd = isAnswered && rows.length === 0 && page - 1 > lastPageIndex
  useEffect(() => {
    if (isPastEnd) actions.fallBackTo(lastPageIndex)
  }, [isPastEnd, lastPageIndex, actions])

  // A stale link's sort or page size must not be a dead end: no control on the page may be able to change it.
  const [refusal] = refusals
  const partToDrop = refusal && refusedPart(refusal, position, options)
  if (dropped && dropped.topic !== topic) setDropped(undefined)
  useEffect(() => {
    if (!partToDrop) return
    setDropped({ topic, issue: refusal })
    actions.drop(partToDrop)
  }, [partToDrop, refusal, topic, actions])

  const pagination = useMemo(() => ({ pageIndex: page - 1, pageSize }), [page, pageSize])
  const sorting = useMemo(() => readSort(sort), [sort])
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
    ...pagination,
    pageCount,
    sorting,
    setPageIndex: actions.setPageIndex,
    setPageSize: actions.setPageSize,
    setSorting: actions.setSorting,
    isLoading: awaitsColumns || isPastEnd || !isSettled(replies, keys),
    isStale: replies.page !== undefined && !isAnswered,
    error: replies.failure?.error,
    refresh,
    tableOptions,
  }
}
