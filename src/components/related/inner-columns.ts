import { scopeInside } from '../../columns/read-scope.js'
import type { FilterPath, FiltersState } from '../../model/filters.js'
import { allOf } from '../../model/plan.js'
import { lowerValid, type PlanPart } from '../../plan/lower.js'
import { widestParts } from '../../store/async/async-plan.js'
import type { Column } from '../../store/live-column.js'
import { liveColumnWithRelated } from '../../store/related-columns.js'
import type { FilterUi } from '../context/filter-ui.js'

/** How many conditions in force on the column come before a place. Nothing where not all must hold, as in a group. */
export function turnAt(
  { top, scope }: FilterUi,
  id: string,
  place: FilterPath,
): number | undefined {
  if (place.length > 1 || top.match === 'any') return undefined
  const before = top.nodes.slice(0, place[0]).filter(({ columnId }) => columnId === id)
  return lowerValid(before, scope).parts.length
}

/** The columns of a related column's rows, counted under `where`. With a `turn`, that is the `where` of that condition. */
export function columnsUnder(
  column: Column,
  where: FiltersState,
  turn: number | undefined,
  { scope }: FilterUi,
): readonly Column[] {
  const inputs = column.inputs!
  const isOwn = (part: PlanPart): boolean =>
    !part.isLocked && part.where !== undefined && part.columnIds[0] === column.id
  const own = turn === undefined ? undefined : inputs.others.filter(isOwn)[turn]
  const first: PlanPart = own ?? {
    plan: allOf([]),
    columnIds: [column.id],
    where: widestParts(lowerValid(where, scopeInside(scope, column.id)).parts),
  }
  const others = [first, ...inputs.others.filter((part) => part !== own)]
  return liveColumnWithRelated({ ...inputs, others }).relatedColumns!
}

const unknown = (): undefined => undefined

export const withoutCounts = (column: Column): Column => ({
  ...column,
  getFacetedUniqueValues: unknown,
  getFacetedEmptyCount: unknown,
})
