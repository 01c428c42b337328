'use client'

import { parseAsInteger, parseAsString, useQueryStates } from 'nuqs'
import type { ColumnConfig } from '../../columns/config.js'
import type { PagingOptions } from '../../react/server-table/use-paging.js'
import { type UrlFilters, type UrlFiltersOptions, useFiltersParameter } from './use-url-filters.js'

/** What `useUrlTable` gives, to be spread into the options of `useServerTable`. */
export type UrlTable = UrlFilters & Required<Pick<PagingOptions, 'paging' | 'onPagingChange'>>

const PARSERS = {
  page: parseAsInteger,
  pageSize: parseAsInteger,
  sort: parseAsString,
  filters: parseAsString,
}

/**
 * Keeps a server table's filters, page, page size and sort in the URL. It takes the settings of
 * `useUrlFilters`, and a `prefix` for the names of the four parameters.
 *
 * @example
 * useServerTable({ source, columnsConfig, ...useUrlTable(columnsConfig) })
 */
export function useUrlTable(
  columns: readonly ColumnConfig[],
  { prefix = '', ...options }: UrlFiltersOptions & { prefix?: string } = {},
): UrlTable {
  const urlKeys = {
    page: `${prefix}page`,
    pageSize: `${prefix}pageSize`,
    sort: `${prefix}sort`,
    filters: options.key ?? `${prefix}filters`,
  }
  const { inUrl, latestText } = useFiltersParameter(columns, {
    ...options,
    key: urlKeys.filters,
    resetKeys: [urlKeys.page, ...(options.resetKeys ?? [])],
  })
  // A debounce is for typing. A click on "Next" is written at once.
  const { history = 'push', shallow, scroll, startTransition } = options
  const [params, setParams] = useQueryStates(PARSERS, { urlKeys, shallow, scroll, startTransition })
  return {
    ...inUrl,
    paging: {
      page: params.page ?? undefined,
      pageSize: params.pageSize ?? undefined,
      sort: params.sort ?? undefined,
    },
    onPagingChange({ page, pageSize, sort }, cause) {
      // `resetKeys` has removed the page, in the edit's own step of the history.
      if (cause === 'edit') return
      const next = { page: page ?? null, pageSize: pageSize ?? null, sort: sort ?? null }
      // Back must not lead to a page that sends the person forward again.
      if (cause === 'past-end' || cause === 'refused') setParams(next, { history: 'replace' })
      // An edit that waits out a debounce comes along, or a saved view would make two steps.
      else setParams({ ...next, filters: latestText() }, { history })
    },
  }
}
