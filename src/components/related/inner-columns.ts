import { scopeInside } from '../../columns/read-scope.js'
import type { FilterPath, FiltersState } from '../../model/filters.js'
import { lazily } from '../../model/memo.js'
import { allOf, complementOf } from '../../model/plan.js'
import { lowerValid, type PlanPart, wholePlan } from '../../plan/lower.js'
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

/** It gives nothing where the count is not known, as on a server. */
type Count = () => number | undefined

interface PathColumn extends Column {
  /** The rows that lack a related row on the way to this column. */
  countUnreached?: Count
}

function sumOf(one: Count, other: Count = () => 0): Count {
  return lazily(() => {
    const [first, second] = [one(), other()]
    return first === undefined || second === undefined ? undefined : first + second
  })
}

/**
 * The columns of a related column's rows, counted under `where`. With a `turn`, that is the `where` of that condition.
 * A column that `isOnPath` is also empty in the rows that have no related row.
 */
export function columnsUnder(
  column: PathColumn,
  where: FiltersState,
  turn: number | undefined,
  isOnPath: (inner: Column) => boolean,
  { scope }: FilterUi,
): readonly PathColumn[] {
  const inputs = column.inputs!
  const isOwn = (part: PlanPart): boolean =>
    !part.isLocked && part.where !== undefined && part.columnIds[0] === column.id
  const own = turn === undefined ? undefined : inputs.others.filter(isOwn)[turn]
  const first: PlanPart = own ?? {
    plan: allOf([]),
    columnIds: [column.id],
    where: widestParts(lowerValid(where, scopeInside(scope, column.id)).parts),
  }
  const outer = inputs.others.filter((part) => part !== own)
  const hasNone = complementOf({ kind: 'related', columnId: column.id, where: allOf([]) })
  const countUnreached = sumOf(
    () => inputs.index?.count(allOf([wholePlan(outer), hasNone])),
    column.countUnreached,
  )
  const { relatedColumns } = liveColumnWithRelated({ ...inputs, others: [first, ...outer] })
  return relatedColumns!.map((inner) => {
    if (!isOnPath(inner)) return inner
    const getFacetedEmptyCount = sumOf(inner.getFacetedEmptyCount, countUnreached)
    return { ...inner, getFacetedEmptyCount, countUnreached }
  })
}

const unknown = (): undefined => undefined

export const withoutCounts = (column: Column): Column => ({
  ...column,
  getFacetedUniqueValues: unknown,
  getFacetedEmptyCount: unknown,
})
