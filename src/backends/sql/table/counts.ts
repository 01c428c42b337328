import { SEARCH_ID } from '../../../model/filters.js'
import { readFacets } from '../../facets.js'
import { planFacets, withTotal } from '../facets/facet-plan.js'
import { facetQuery } from '../facets/facet-query.js'
import { raw } from '../fragment.js'
import type { Pending } from './run.js'
import type { Selection } from './selection.js'

/** The total and the counts, from one statement. */
export function pendingCounts(selection: Selection): Pending<{ total: number; faceted: object }> {
  const { table, visible, where, read } = selection
  const { from, counting, stored } = table
  if (counting.fields.length === 0) {
    const count = read({ columns: { filterbartotal: raw('count(*)') }, from, where })
    return async () => {
      const [counted] = await count()
      return { total: Number(counted!.filterbartotal), faceted: {} }
    }
  }
  const readRecords = read(facetQuery(withTotal(planFacets(counting, selection, visible))))
  return async () => {
    const records = await readRecords()
    const counted = records.find(({ facet }) => facet === SEARCH_ID)
    return { total: Number(counted!.count), faceted: readFacets(records, stored.columns.list) }
  }
}
