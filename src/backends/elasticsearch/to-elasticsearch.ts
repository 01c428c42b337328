import type { AnyColumns } from '../../checks/checked.js'
import type { CheckedFilters } from '../../checks/filters.js'
import type { ColumnConfig } from '../../columns/config.js'
import { checkWhereAndLocks } from '../../formats/narrowing-options.js'
import type { FiltersInput } from '../../model/filters.js'
import { wholePlan } from '../../plan/lower.js'
import type { CheckedBackEnd, GivenLists } from '../checked-options.js'
import { lowerFor } from '../prepare.js'
import { appQuery } from './app-query.js'
import { finished } from './cluster-limits.js'
import type { ElasticsearchOptions, ElasticsearchQuery } from './options.js'
import { and } from './queries.js'
import { storedColumns } from './stored-columns.js'

/**
 * Compiles filters to a query for Elasticsearch or OpenSearch. It throws a `FilterError` for a
 * condition that is invalid, needs a missing time zone, or needs what the cluster does not allow.
 */
export function toElasticsearch<
  const TColumns extends AnyColumns = AnyColumns,
  const TFilters extends FiltersInput = FiltersInput,
  const TLocked extends FiltersInput = FiltersInput,
>(
  filters: CheckedFilters<TFilters, TColumns>,
  columns: TColumns,
  options?: CheckedBackEnd<ElasticsearchOptions, TColumns, GivenLists<TLocked>>,
): ElasticsearchQuery
export function toElasticsearch(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  options: ElasticsearchOptions = {},
): ElasticsearchQuery {
  checkWhereAndLocks(options)
  const stored = storedColumns(columns, options)
  const { parts, scope } = lowerFor(stored, filters, options)
  return finished(and(appQuery(options.where), stored.compile(wholePlan(parts), scope)), options)
}
