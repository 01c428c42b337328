'use client'

import { parseAsInteger, parseAsString, useQueryStates } from 'nuqs'
import type { AnyColumns } from '../../checks/checked.js'
import type { ColumnConfig } from '../../columns/config.js'
import type { FiltersInput } from '../../model/filters.js'
import type { PagingOptions } from '../../react/server-table/use-paging.js'
import type { WithCheckedDefaults } from './parameter.js'
import {
  type UrlFilters,
  type UrlFiltersOptions,
  useFiltersParameter,
  useStableFilters,
} from './use-url-filters.js'

type UrlPaging = Required<Pick<PagingOptions, 'paging' | 'onPagingChange'>>
/** The settings of `useUrlTable`. */
export type UrlTableOptions = UrlFiltersOptions & { prefix?: string }

/** What `useUrlTable` gives, to be spread into the options of `useServerTable`. */
export type UrlTable = UrlFilters & UrlPaging

/** The link is read once `useServerTable` has the columns. */
type UnreadUrlTable = UrlPaging & { filtersFor(columns: readonly ColumnConfig[]): UrlFilters }

const PARSERS = {
  page: parseAsInteger,
  pageSize: parseAsInteger,
  sort: parseAsString,
  filters: parseAsString,
}

/**
 * For a table whose route sends the columns.
 *
 * @example
 * useServerTable({ source, ...useUrlTable() })
 */
export function useUrlTable(columns?: undefined, options?: UrlTableOptions): UnreadUrlTable
/**
 * Keeps a server table's filters, page, page size and sort in the URL. It takes the settings of
 * `useUrlFilters`, and a `prefix` for the names of the four parameters.
 *
 * @example
 * useServerTable({ source, columnsConfig, ...useUrlTable(columnsConfig) })
 */
export function useUrlTable<
  const TColumns extends AnyColumns = AnyColumns,
  const TDefault extends FiltersInput | string = FiltersInput | string,
>(columns: TColumns, options?: WithCheckedDefaults<UrlTableOptions, TColumns, TDefault>): UrlTable
export function useUrlTable(
  columns?: readonly ColumnConfig[],
  { prefix = '', ...options }: UrlTableOptions = {},
): UrlTable | UnreadUrlTable {
  const urlKeys = {
    page: `${prefix}page`,
    pageSize: `${prefix}pageSize`,
    sort: `${prefix}sort`,
    filters: options.key ?? `${prefix}filters`,
  }
  const { filtersFor, latestText } = useFiltersParameter({
    ...options,
    key: urlKeys.filters,
    resetKeys: [urlKeys.page, ...(options.resetKeys ?? [])],
  })
  const inUrl = useStableFilters(filtersFor(columns ?? []))
  // A debounce is for typing. A click on "Next" is written at once.
  const { history = 'push', shallow, scroll, startTransition } = options
  const [params, setParams] = useQueryStates(PARSERS, { urlKeys, shallow, scroll, startTransition })
  return {
    ...(columns ? inUrl : { filtersFor }),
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
