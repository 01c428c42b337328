'use client'

import { parseAsInteger, parseAsString, useQueryStates } from 'nuqs'
import type { ColumnConfig } from '../../columns/config.js'
import type { PagingOptions } from '../../react/server-table/use-paging.js'
import { type UrlFilters, type UrlFiltersOptions, useUrlFilters } from './use-url-filters.js'

/** What `useUrlTable` gives, to be spread into the options of `useServerTable`. */
export type UrlTable = UrlFilters & Required<Pick<PagingOptions, 'paging' | 'onPagingChange'>>

const PARSERS = { page: parseAsInteger, pageSize: parseAsInteger, sort: parseAsString }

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
  const urlKeys = { page: `${prefix}page`, pageSize: `${prefix}pageSize`, sort: `${prefix}sort` }
  const inUrl = useUrlFilters(columns, {
    ...options,
    key: options.key ?? `${prefix}filters`,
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
      // Back must not lead to a page that sends the person forward again.
      setParams(
        { page: page ?? null, pageSize: pageSize ?? null, sort: sort ?? null },
        { history: cause === 'past-end' || cause === 'refused' ? 'replace' : history },
      )
    },
  }
}
