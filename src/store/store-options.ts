import type { IdOfType } from '../checks/names.js'
import type { ColumnConfig, ColumnOption } from '../columns/config.js'
import { checkNarrowing } from '../formats/narrowing-options.js'
import type { HistogramBin } from '../formats/table/exchange.js'
import type { FiltersInput, FiltersState } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import type { FilterContext } from '../values/context.js'
import type { Suggester } from './suggest-removal.js'

/** Who filters the rows: the store, or a server that is sent the filters. */
export type FilterStrategy = 'client' | 'server'

type PathsInside<TColumn> = `${IdOfType<TColumn, 'related'>}.${string}`

type Counts = ReadonlyMap<string, number> | Readonly<Record<string, number>>
type Extent = readonly [min: number, max: number]

/** With no such column, `{}` would accept any key. */
type ById<TId extends string, TValue> = [TId] extends [never]
  ? Record<string, never>
  : { [TKey in TId]?: TValue }

/** How `readFacets` names the columns of which only the most common options were counted. */
export interface CappedColumns {
  '*'?: { capped: readonly string[] }
}

export type Faceted<
  TColumn,
  TCounted extends string =
    | IdOfType<TColumn, 'option' | 'multiOption' | 'boolean'>
    | PathsInside<TColumn>,
  TBounded extends string = IdOfType<TColumn, 'number' | 'numberRange'> | PathsInside<TColumn>,
> = [TCounted | TBounded] extends [never]
  ? Record<string, never>
  : {
      [TKey in TCounted | TBounded]?:
        | (TKey extends TCounted ? Counts : never)
        | (TKey extends TBounded ? Extent : never)
    }

/** The settings of `useDataTableFilters` and `createFilterStore`. */
export interface FilterOptions<
  TData,
  TColumns extends readonly ColumnConfig<TData>[] = readonly ColumnConfig<TData>[],
> extends FilterContext {
  /** Defaults to `client`. Under `server`, `data` is taken as already filtered. */
  strategy?: FilterStrategy
  /** The rows. Give a new array when they change. */
  data?: readonly TData[]
  /** A promise that a changed row is a new object, as in React state. Only such rows are then read again. */
  immutableRows?: boolean
  /** For tree data: a row's children. Rows at every depth are then tested and counted. */
  getSubRows?: (row: NoInfer<TData>) => readonly NoInfer<TData>[] | null | undefined
  columnsConfig: TColumns
  /** The filters to start with. Unused beside `filters`. */
  defaultFilters?: FiltersInput
  /** The filters, when controlled. Needs `onFiltersChange`. */
  filters?: FiltersInput
  /** Called with the next state after each edit. If it returns a promise, the edit is awaited until that settles. */
  onFiltersChange?: (filters: FiltersState) => void
  /** Conditions that always hold. They are apart from the state, so no action or Clear touches them. One that lacks a value allows no rows. */
  lockedFilters?: FiltersInput
  /** For a back end that knows only a list of conditions which must all hold: one for each column, and no groups. */
  flat?: boolean
  /** Holds edits back, in `editedFilters`, until `actions.apply()`. */
  manualApply?: boolean
  /** Options by column id, in place of the declared or inferred ones. They may arrive late. */
  options?: ById<IdOfType<TColumns[number], 'option' | 'multiOption'>, readonly ColumnOption[]>
  /** Counts or `[min, max]` by column id, as from a server. The key `""` counts empty cells. */
  faceted?: Faceted<TColumns[number]> | (Faceted<TColumns[number]> & CappedColumns)
  /** Issues from reading `filters` elsewhere, such as from the URL, to be shown with the rest. */
  issues?: readonly FilterIssue[]
  /** @internal What `useServerTable` was sent, by column id. */
  histograms?: Record<string, HistogramBin[]>
  /** @internal From `useServerTable`, while no row matches. */
  suggester?: Suggester
}

export function checkOptions<TData>(options: FilterOptions<TData>): void {
  const { strategy = 'client', filters, defaultFilters, onFiltersChange, columnsConfig } = options
  checkNarrowing(options, ['lockedFilters', 'defaultFilters'], 'Use lockedFilters.')
  if (!Array.isArray(columnsConfig)) {
    throw new TypeError(
      'filterbar: columnsConfig must be an array of columns. While they load, pass [].',
    )
  }
  if (!Array.isArray(options.data ?? []))
    throw new TypeError('filterbar: data must be an array of rows.')
  if (strategy !== 'client' && strategy !== 'server') {
    throw new Error(`filterbar: strategy is "${strategy}". Use "client" or "server".`)
  }
  if (filters && !onFiltersChange) {
    throw new Error(
      'filterbar: filters was given without onFiltersChange, so it could never change. Add onFiltersChange, or use defaultFilters.',
    )
  }
  // Only a reader such as `useUrlFilters` gives `issues`. Its filters are never absent, so the defaults would never apply.
  if (filters && options.issues && defaultFilters?.length) {
    throw new Error(
      'filterbar: filters and defaultFilters were both given, so the defaults would never apply. For a URL, write useUrlFilters(columns, { defaultFilters }).',
    )
  }
}
