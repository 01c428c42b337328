import type { AnyColumns } from '../checks/checked.js'
import type { CheckedFilters } from '../checks/filters.js'
import type { ColumnSet } from '../columns/column-set.js'
import type { ColumnConfig } from '../columns/config.js'
import { scopeOf } from '../columns/read-scope.js'
import type { FiltersInput } from '../model/filters.js'
import type { Plan, PrimitiveOf } from '../model/plan.js'
import { isGroup } from '../model/plan.js'
import type { FilterContext } from '../values/context.js'
import { matchedRanges, type TextRange } from '../values/text-ranges.js'
import { lowerValid, type PlanPart } from './lower.js'

/** Under a negation, a text that is found is what a row must not have. */
function wantedTexts(plan: Plan, isNegated = false): PrimitiveOf<'text'>[] {
  if (plan.kind === 'not') return wantedTexts(plan.plan, !isNegated)
  if (isGroup(plan)) return plan.plans.flatMap((member) => wantedTexts(member, isNegated))
  return plan.kind === 'text' && !isNegated ? [plan] : []
}

export function highlighterFor(
  parts: readonly PlanPart[],
  columns: ColumnSet,
): (columnId: string, text: string) => TextRange[] {
  const wanted = parts.flatMap(({ plan, isLocked }) => (isLocked ? [] : wantedTexts(plan)))
  return (columnId, text) => {
    const { id } = columns.get(columnId)
    return matchedRanges(
      text,
      wanted.filter((match) => match.columnId === id),
    )
  }
}

/**
 * Finds what the filters matched in a cell's text, with case and accents folded as the filters fold them.
 *
 * @example
 * createHighlighter(filters, columns)('title', 'Crème brûlée') // [[6, 11]] for "brule"
 */
export function createHighlighter<
  const TColumns extends AnyColumns = AnyColumns,
  const TFilters extends FiltersInput = FiltersInput,
>(
  filters: CheckedFilters<TFilters, TColumns>,
  columns: TColumns,
  context?: FilterContext,
): (columnId: string, text: string) => [start: number, end: number][]
export function createHighlighter(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  context?: FilterContext,
): (columnId: string, text: string) => [start: number, end: number][] {
  const scope = scopeOf(columns, context)
  return highlighterFor(lowerValid(filters, scope).parts, scope.columns)
}
