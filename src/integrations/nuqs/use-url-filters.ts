'use client'

import { type Options, parseAsString, type UseQueryStatesReturn, useQueryStates } from 'nuqs'
import { useCallback, useRef, useState } from 'react'
import type { ColumnConfig } from '../../columns/config.js'
import { type ParseOptions, parseFilters } from '../../formats/parse-filters.js'
import { toQuery } from '../../formats/query/write-query.js'
import type { ParsedFilters } from '../../formats/read-tree.js'
import type { FiltersState } from '../../model/filters.js'
import { stableValue } from '../../model/memo.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { continuesTyping, type Keystroke, keystrokeOf } from '../../store/typing.js'

/** The settings of `useUrlFilters`. nuqs's own apply too, but `history` defaults to `push`. */
export interface UrlFiltersOptions extends Options, Pick<ParseOptions, 'timeZone' | 'limits'> {
  /** The URL parameter. Default: `filters`. */
  key?: string
}

/** To be spread into `useDataTableFilters`. */
export interface UrlFilters extends ParsedFilters {
  onFiltersChange(filters: FiltersState): void
}

// `joinOperator` is only read: it belongs to links that tablecn made.
const PARSERS = { text: parseAsString, joinOperator: parseAsString }

function useParameters(key: string, options: Options): UseQueryStatesReturn<typeof PARSERS> {
  try {
    // biome-ignore lint/correctness/useHookAtTopLevel: always called; the catch only rewords an error
    return useQueryStates(PARSERS, { ...options, urlKeys: { text: key } })
  } catch (cause) {
    if (!(cause instanceof Error && cause.message.includes('NUQS-404'))) throw cause
    throw new Error(
      "filterbar: useUrlFilters needs nuqs's adapter. Wrap your app in <NuqsAdapter>, from 'nuqs/adapters/react' or your framework's.",
      { cause },
    )
  }
}

/**
 * Keeps filters in the URL as query text. A faulty link gives its valid part and `issues`, and
 * stays as it is until the next edit.
 *
 * @example
 * useDataTableFilters({ data, columnsConfig, ...useUrlFilters(columnsConfig) })
 */
export function useUrlFilters(
  columns: readonly ColumnConfig[],
  { key = 'filters', history = 'push', timeZone, limits, ...options }: UrlFiltersOptions = {},
): UrlFilters {
  const [{ text, joinOperator }, setParams] = useParameters(key, options)
  const [stable] = useState(() => stableValue<ParsedFilters>())
  const parsed = stable(
    parseFilters({ filters: text, joinOperator }, columns, { timeZone, limits }),
  )

  const latest = useRef({ columns, text, filters: parsed.filters })
  const sent = useRef<{ text: string | null; filters: FiltersState }>(undefined)
  const lastEdit = useRef<Keystroke>(undefined)
  useBrowserLayoutEffect(() => {
    latest.current = { columns, text, filters: parsed.filters }
  })

  const onFiltersChange = useCallback(
    (filters: FiltersState) => {
      const before = latest.current
      const next = toQuery(filters, before.columns, { timeZone }) || null
      // As it was sent, with its drafts: a field that is emptied and typed in again is one step.
      const from = sent.current?.text === before.text ? sent.current.filters : before.filters
      sent.current = { text: next, filters }
      // A change to a draft leaves the URL as it is, and must not add a step to the history.
      if (next === before.text) return
      const edit = keystrokeOf(from, filters)
      const isTyping = continuesTyping(lastEdit.current, edit)
      lastEdit.current = edit
      latest.current = { ...before, text: next }
      setParams({ text: next }, { history: isTyping ? 'replace' : history })
    },
    [setParams, history, timeZone],
  )

  return { ...parsed, onFiltersChange }
}
