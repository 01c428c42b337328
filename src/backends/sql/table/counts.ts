import type { ReadScope } from '../../../columns/read-scope.js'
import { SEARCH_ID } from '../../../model/filters.js'
import type { PlanPart } from '../../../plan/lower.js'
import { facetColumns, hasFacet, readFacets } from '../../facets.js'
import { dialectOf } from '../dialects.js'
import { narrowed, planFacets, withTotal } from '../facets/facet-plan.js'
import { facetQuery } from '../facets/facet-query.js'
import { type Sql, sql } from '../fragment.js'
import { fromSql } from '../names.js'
import { type Pending, pendingRows } from './run.js'
import type { QueryTableOptions } from './table-options.js'

/** A table may have nothing to count but its rows. */
function hasFacets({ columns }: ReadScope, { facets }: QueryTableOptions): boolean {
  if (facets) return facets.length > 0
  return columns.list.some(hasFacet)
}

/** Throws for a `facets` that is wrong, so that the app's mistake is not taken for the request's. */
export function checkFacets(scope: ReadScope, options: QueryTableOptions): void {
  if (hasFacets(scope, options)) facetColumns(options, scope)
}

/** The total and the counts, from one statement. */
export function pendingCounts(
  { parts, scope }: { parts: PlanPart[]; scope: ReadScope },
  { visible, where }: { visible: Sql; where: Sql },
  options: QueryTableOptions,
): Pending<{ total: number; faceted: object }> {
  if (!hasFacets(scope, options)) {
    const from = fromSql(options.from, dialectOf(options))
    const count = pendingRows(
      sql`SELECT count(*) AS filterbartotal FROM ${from} WHERE ${where}`,
      options,
    )
    return async () => {
      const [counted] = await count()
      return { total: Number(counted!.filterbartotal), faceted: {} }
    }
  }
  const plan = withTotal(narrowed(planFacets(parts, scope, options), visible))
  const readRecords = pendingRows(facetQuery(plan), options)
  return async () => {
    const records = await readRecords()
    const counted = records.find(({ facet }) => facet === SEARCH_ID)
    return { total: Number(counted!.count), faceted: readFacets(records, scope.columns.list) }
  }
}
