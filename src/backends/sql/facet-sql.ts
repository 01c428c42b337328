import type { ColumnConfig } from '../../columns/config.js'
import type { FiltersInput } from '../../model/filters.js'
import { type FacetSqlOptions, planFacets } from './facets/facet-plan.js'
import { facetQuery } from './facets/facet-query.js'
import { type SqlStatement, statementOf } from './statement.js'
import { checkSqlNarrowing, prepareSql } from './to-sql.js'

/**
 * One query for the cross-filtered option counts and the bounds of number columns. Pass its rows
 * to `readFacets`.
 */
export function toFacetSQL<TParam = never>(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  options: FacetSqlOptions<TParam>,
): SqlStatement<TParam> {
  checkSqlNarrowing(options)
  const { parts, scope } = prepareSql(filters, columns, options)
  return statementOf(facetQuery(planFacets(parts, scope, options)), options)
}
