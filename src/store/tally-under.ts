import type { FiltersState } from '../model/filters.js'
import { allOf } from '../model/plan.js'
import { wholePlan } from '../plan/lower.js'
import { widestParts } from './async/async-plan.js'
import type { Frame } from './frame.js'
import { lowerWithLocks } from './stages/plans.js'

export interface OptionTally {
  total: number
  /** By option. The key `""` counts the empty cells. */
  counts: Map<string, number>
}

/** Counts a column's options among the rows that match any filters. Nothing under the server strategy. */
export function tallyUnder(
  { count }: Frame<unknown>,
  filters: FiltersState,
  columnId: string,
): OptionTally | undefined {
  const { index, ...terms } = count.inputs
  if (!index) return undefined
  const plan = wholePlan(widestParts(lowerWithLocks(filters, terms).parts))
  const counts = index.tally(plan, columnId)
  counts.set('', index.count(allOf([plan, { kind: 'empty', columnId }])))
  return { total: index.count(plan), counts }
}
