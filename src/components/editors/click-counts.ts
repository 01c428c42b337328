import { takesSeveral } from '../../columns/operators.js'
import { nodeOf, type Selection } from '../../formats/or-empty.js'
import { readTree } from '../../formats/read-tree.js'
import type { FilterPath, FiltersState } from '../../model/filters.js'
import { conditionsIn } from '../../model/tree.js'
import { valueOperator } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import { type OptionTally, tallyUnder } from '../../store/tally-under.js'
import { isBlank } from '../../values/fold.js'
import type { FilterUi } from '../context/filter-ui.js'
import { countOf } from './option-choices.js'

/** By option; `""` is the empty cells. Nothing where the number would not say what a click does. */
export type ClickCounts = (value: string) => number | undefined

const NONE: ClickCounts = () => undefined

const countIn = ({ counts }: OptionTally, value: string): number =>
  counts.get(isBlank(value) ? '' : value) ?? 0

/**
 * The number to show beside each option of the condition at `path`, which may be past the last node.
 * Where ticked options add up, it is the rows that the option adds. Otherwise it is the rows that
 * there will be with the option ticked.
 */
export function clickCounts(
  ui: FilterUi,
  column: Column,
  selection: Selection,
  path: FilterPath,
): ClickCounts {
  if (path.length > 1) return NONE
  const operator = valueOperator(selection.condition, column)
  const isAnyOf = ['is', 'is_any_of'].includes(operator.json)
  const isNoneOf = ['is_not', 'is_not_any_of'].includes(operator.json)
  const tally = (filters: FiltersState): OptionTally | undefined =>
    tallyUnder(ui.store.getFrame(), filters, column.id)
  const others = readTree(
    ui.top.nodes.filter((_, index) => index !== path[0]),
    ui.scope,
  ).filters.filter((node) => !node.disabled)
  // A click adds to the ticked options, or takes the place of the one.
  const kept = takesSeveral(column, operator) ? [nodeOf(selection)] : []

  if (ui.top.match === 'any' && others.length > 0) {
    const union = { or: [...others, ...kept] }
    const outside = isAnyOf ? tally([{ not: union }]) : undefined
    const total = outside && ui.snapshot.count([union])
    return outside ? (value) => total! + countIn(outside, value) : NONE
  }
  if (isAnyOf) {
    // The hook's counts leave out every condition on this column, and not only this one.
    const hasSibling = others.some((node) =>
      conditionsIn([node]).every(({ columnId }) => columnId === column.id),
    )
    if (!hasSibling)
      return (value) => (isBlank(value) ? column.getFacetedEmptyCount() : countOf(column, value))
    const under = tally(others)
    return under ? (value) => countIn(under, value) : NONE
  }
  const now = isNoneOf || operator.json === 'includes_all' ? tally([...others, ...kept]) : undefined
  if (!now) return NONE
  if (isNoneOf) return (value) => now.total - countIn(now, value)
  return (value) => (isBlank(value) || selection.withEmpty ? undefined : countIn(now, value))
}
