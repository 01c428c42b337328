import { SEARCH_ID } from '../../../model/filters.js'
import { readFacets } from '../../facets.js'
import type { Pending } from '../../table/request.js'
import { planFacets, withTotal } from '../facets/facet-plan.js'
import { facetQuery } from '../facets/facet-query.js'
import type { Selection } from './selection.js'

/** The total, the options' counts and the bounds, from one statement. */
export function pendingCounts(selection: Selection): Pending<{ total: number; faceted: object }> {
  const { table, visible, read } = selection
  const { counting, stored } = table
  const readRecords = read(facetQuery(withTotal(planFacets(counting, selection, visible))))
  return async () => {
    const records = await readRecords()
    const counted = records.find(({ facet }) => facet === SEARCH_ID)
    return { total: Number(counted!.count), faceted: readFacets(records, stored.columns.list) }
  }
}
