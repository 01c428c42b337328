import type { ColumnConfig } from '../../columns/config.js'
import { checkWhereAndLocks } from '../../formats/narrowing-options.js'
import type { FiltersInput } from '../../model/filters.js'
import { wholePlan } from '../../plan/lower.js'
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
