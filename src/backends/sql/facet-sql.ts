import type { AnyColumns } from '../../checks/checked.js'
import type { CheckedFilters } from '../../checks/filters.js'
import type { ColumnConfig } from '../../columns/config.js'
import { checkWhereAndLocks } from '../../formats/narrowing-options.js'
import type { FiltersInput } from '../../model/filters.js'
import type { CheckedBackEnd, GivenLists } from '../checked-options.js'
import { someFacetPaths } from '../facets.js'
import { lowerFor } from '../prepare.js'
import { appCondition } from './app-condition.js'
import { countingOf, type FacetSqlOptions, planFacets } from './facets/facet-plan.js'
import { facetQuery } from './facets/facet-query.js'
import { type SqlStatement, statementOf } from './statement.js'
import { storedColumns } from './stored-columns.js'

/**
 * One query for the cross-filtered option counts and the bounds of number columns. Pass its rows
 * to `readFacets`.
 */
export function toFacetSQL<
  TParam = never,
  const TColumns extends AnyColumns = AnyColumns,
  const TFilters extends FiltersInput = FiltersInput,
  const TLocked extends FiltersInput = FiltersInput,
  const TFacets extends readonly string[] = readonly string[],
>(
  filters: CheckedFilters<TFilters, TColumns>,
  columns: TColumns,
  options: CheckedBackEnd<FacetSqlOptions<TParam>, TColumns, GivenLists<TLocked, TFacets>>,
): SqlStatement<TParam>
export function toFacetSQL<TParam = never>(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  options: FacetSqlOptions<TParam>,
): SqlStatement<TParam> {
  checkWhereAndLocks(options)
  const stored = storedColumns(columns, options)
  const prepared = lowerFor(stored, filters, options)
  if (!options.from)
    throw new Error('filterbar: toFacetSQL needs the table to count in. Pass it as from.')
  const counting = countingOf(stored, someFacetPaths(options, stored), options)
  const where = appCondition(options.where, stored.dialect)
  return statementOf(facetQuery(planFacets(counting, prepared, where)), options)
}
