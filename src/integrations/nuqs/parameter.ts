import type { AnyColumns, CheckedOptions, WhenGeneric } from '../../checks/checked.js'
import type { ExpectedFilters } from '../../checks/filters.js'
import type { ColumnConfig } from '../../columns/config.js'
import { toQuery } from '../../formats/query/write-query.js'
import { attempt } from '../../model/attempt.js'
import type { FiltersInput, FiltersState } from '../../model/filters.js'
import type { FilterContext } from '../../values/context.js'

export interface DefaultFilters {
  /** The filters, or their query text, for a URL without the parameter. "No filters" is then an empty one. */
  defaultFilters?: FiltersInput | string
}

/** Options whose `defaultFilters` are checked against the columns. Query text is not. */
export type WithCheckedDefaults<TOptions, TColumns extends AnyColumns, TDefault> = CheckedOptions<
  TColumns,
  TOptions,
  { defaultFilters?: TDefault },
  {
    defaultFilters:
      | ExpectedFilters<TDefault, TColumns[number]>
      | Extract<TDefault, string>
      | WhenGeneric<TDefault, string>
  }
>

function readsAsValue(query: string): boolean {
  const isNumber = query !== '' && !Number.isNaN(Number(query))
  return isNumber || attempt(() => JSON.parse(query)) !== undefined
}

/**
 * Query text for a URL. TanStack Router parses any parameter that it can, and would turn a search for
 * `1.50` into one for `1.5`. Brackets prevent that, and mean nothing.
 */
export function toParameter(
  filters: FiltersState,
  columns: readonly ColumnConfig[],
  context?: FilterContext,
): string {
  const query = toQuery(filters, columns, context)
  return readsAsValue(query) ? `(${query})` : query
}
