'use client'

import { type Options, parseAsString, type UseQueryStatesReturn, useQueryStates } from 'nuqs'
import { useCallback, useRef, useState } from 'react'
import type { AnyColumns } from '../../checks/checked.js'
import type { ColumnConfig } from '../../columns/config.js'
import { checkCarrierOptions } from '../../formats/narrowing-options.js'
import { type ParseOptions, readInput } from '../../formats/parse-filters.js'
import type { ParsedFilters } from '../../formats/read-tree.js'
import type { FiltersInput, FiltersState } from '../../model/filters.js'
import { stableValue } from '../../model/memo.js'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { continuesTyping, type Keystroke, keystrokeOf } from '../../store/typing.js'
import { type DefaultFilters, toParameter, type WithCheckedDefaults } from './parameter.js'

/** The settings of `useUrlFilters`. nuqs's own apply too, but `history` defaults to `push`. */
export interface UrlFiltersOptions
  extends Options,
    DefaultFilters,
    Pick<ParseOptions, 'timeZone' | 'limits'> {
  /** The URL parameter. Default: `filters`. */
  key?: string
  /** Parameters that an edit removes in the same step, such as `['page']`. */
  resetKeys?: readonly string[]
}

/** To be spread into `useDataTableFilters`. */
export interface UrlFilters extends ParsedFilters {
  onFiltersChange(filters: FiltersState): void
}

type Parsers = Record<string, typeof parseAsString>

const resetName = (key: string): string => `reset ${key}`

function useParameters(
  key: string,
  resetKeys: readonly string[],
  options: Options,
): UseQueryStatesReturn<Parsers> {
  const urlKeys = {
    text: key,
    // Only read: it belongs to links that tablecn made.
    joinOperator: 'joinOperator',
    ...Object.fromEntries(resetKeys.map((other) => [resetName(other), other])),
  }
  const parsers = Object.fromEntries(Object.keys(urlKeys).map((name) => [name, parseAsString]))
  try {
    // biome-ignore lint/correctness/useHookAtTopLevel: always called; the catch only rewords an error
    return useQueryStates(parsers, { ...options, urlKeys })
  } catch (cause) {
    if (!(cause instanceof Error && cause.message.includes('NUQS-404'))) throw cause
    throw new Error(
      "filterbar: useUrlFilters and useUrlTable need nuqs's adapter. Wrap your app in <NuqsAdapter>, from 'nuqs/adapters/next/app', 'nuqs/adapters/react' or your router's.",
      { cause },
    )
  }
}

type Columns = readonly ColumnConfig[]

interface InUrl {
  text: string | null
  joinOperator: string | null | undefined
  /** What the text was written from, until the URL gives it back. */
  written?: FiltersState
}

interface FiltersParameter {
  /** Reading and writing take the columns, which may be known only later in the render. */
  filtersFor(columns: Columns): UrlFilters
  /** The parameter's text, with any edit that has yet to be written to the URL. */
  latestText(): string | null
}

export function useFiltersParameter({
  key = 'filters',
  history = 'push',
  defaultFilters = [],
  resetKeys = [],
  timeZone,
  limits,
  ...options
}: UrlFiltersOptions): FiltersParameter {
  checkCarrierOptions(options)
  const [{ text = null, joinOperator, ...toReset }, setParams] = useParameters(
    key,
    resetKeys,
    options,
  )
  function read({ text, joinOperator, written }: InUrl, columns: Columns): ParsedFilters {
    if (written) return { filters: written, issues: [] }
    const input = text === null ? defaultFilters : { filters: text, joinOperator }
    return readInput(input, columns, { timeZone, limits })
  }

  // What the URL holds, or soon will.
  const inUrl = useRef<InUrl>({ text, joinOperator })
  const lastEdit = useRef<Keystroke>(undefined)
  const owesStep = useRef(false)
  const sent = useRef<{ text: string | null; filters: FiltersState }>(undefined)
  useBrowserLayoutEffect(() => {
    inUrl.current = { text, joinOperator }
  })

  function textFor(filters: FiltersState, columns: Columns): string | null {
    const write = (state: FiltersState): string => toParameter(state, columns, { timeZone })
    const query = write(filters)
    const isDefault = query === write(read({ text: null, joinOperator }, columns).filters)
    return isDefault && (query === '' || options.clearOnDefault !== false) ? null : query
  }

  const onChange = useLatest((filters: FiltersState, columns: Columns): void => {
    const before = { text: inUrl.current.text, ...read(inUrl.current, columns) }
    const next = textFor(filters, columns)
    // As it was sent, with its drafts: a field that is emptied and typed in again is one step.
    const ownLast = sent.current?.text === before.text ? sent.current : undefined
    // Only Clear has a reason to rewrite a faulty link without changing what it means.
    const isClear = filters.length === 0 && before.issues.length > 0
    const isSame = !isClear && next === textFor(before.filters, columns)
    sent.current = { text: isSame ? before.text : next, filters }
    // A change to a draft leaves the URL as it is, and must not add a step to the history.
    if (isSame) return
    const edit = keystrokeOf(ownLast?.filters ?? before.filters, filters)
    const isOwnStep =
      ownLast !== undefined && Object.values(toReset).every((value) => value === null)
    const isTyping = isOwnStep && continuesTyping(lastEdit.current, edit)
    lastEdit.current = edit
    inUrl.current = { text: next, joinOperator, written: filters }
    // A debounce keeps only the last update, so the step is asked for until one has been written.
    owesStep.current ||= !isTyping
    const resets = Object.fromEntries(resetKeys.map((other) => [resetName(other), null]))
    const settle = (): void => {
      owesStep.current = false
    }
    setParams({ text: next }, { history: owesStep.current ? history : 'replace' }).then(
      settle,
      settle,
    )
    // Each parameter is debounced by itself, so these may be written just after the step that they belong to.
    if (resetKeys.length > 0) setParams(resets, { history: 'replace' })
  })

  return {
    filtersFor: (columns) => ({
      ...read({ text, joinOperator }, columns),
      onFiltersChange: (filters) => onChange.current(filters, columns),
    }),
    latestText: () => inUrl.current.text,
  }
}

/** The same filters and callback from one render to the next, for an app's dependency lists. */
export function useStableFilters({ onFiltersChange, ...parsed }: UrlFilters): UrlFilters {
  const [stable] = useState(() => stableValue<ParsedFilters>())
  const onChange = useLatest(onFiltersChange)
  return {
    ...stable(parsed),
    onFiltersChange: useCallback((filters) => onChange.current(filters), [onChange]),
  }
}

/**
 * Keeps filters in the URL as query text. A faulty link gives its valid part and `issues`, and
 * stays as it is until the next edit.
 *
 * @example
 * useDataTableFilters({ data, columnsConfig, ...useUrlFilters(columnsConfig) })
 */
export function useUrlFilters<
  const TColumns extends AnyColumns = AnyColumns,
  const TDefault extends FiltersInput | string = FiltersInput | string,
>(
  columns: TColumns,
  options?: WithCheckedDefaults<UrlFiltersOptions, TColumns, TDefault>,
): UrlFilters
export function useUrlFilters(
  columns: readonly ColumnConfig[],
  options: UrlFiltersOptions = {},
): UrlFilters {
  return useStableFilters(useFiltersParameter(options).filtersFor(columns))
}
