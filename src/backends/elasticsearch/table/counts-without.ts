import { checkLimit } from '../../../formats/limits.js'
import { workOf } from '../../../formats/work.js'
import type { FilterPath } from '../../../model/filters.js'
import { editAt } from '../../../model/tree.js'
import { lowerRead } from '../../../plan/lower.js'
import type { Pending } from '../../table/request.js'
import { rowCount, searchFor, together } from './figure.js'
import type { Selection } from './selection.js'

/** How many rows there would be without each of some nodes of the filter. Each count is a query of its own. */
export function pendingCountsWithout(selection: Selection, paths: FilterPath[]): Pending<number[]> {
  const { table, filters, scope, visible, queryOf } = selection
  checkLimit(table.allowance.limits, 'work', paths.length * Math.max(1, workOf(filters, scope) - 1))
  const counts = paths.map((path, place) => {
    const rest = editAt(filters, path, () => undefined)
    return rowCount(`without${place}`, queryOf(lowerRead(rest, scope)))
  })
  return async () => [...(await searchFor(selection, visible, together(counts)))]
}
