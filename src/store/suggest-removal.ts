import type { ColumnarIndex } from '../engine/columnar-index.js'
import { selectionOf } from '../formats/or-empty.js'
import { topLevelOf } from '../formats/top-level.js'
import type { FilterNode, FilterPath, FiltersState } from '../model/filters.js'
import { lazily } from '../model/memo.js'
import { childrenOf, editAt } from '../model/tree.js'
import { wholePlan } from '../plan/lower.js'
import { hasAsyncCondition } from './async/async-plan.js'
import { lowerWithLocks, type Terms } from './stages/plans.js'

/** One condition whose removal brings rows back. */
export interface RemovalSuggestion {
  node: FilterNode
  /** Where it is in the filters, for `actions.remove`. */
  path: FilterPath
  /** The rows that there are without it. */
  count: number
}

export interface SuggestionInputs extends Terms {
  filters: FiltersState
  /** Nothing unless the filters are known to give no rows. */
  index: ColumnarIndex<unknown> | undefined
}

type Candidate = Omit<RemovalSuggestion, 'count'>

/** What a person sees as one thing: a condition at any depth, or a whole `or` or `not`. */
function candidatesIn(nodes: FiltersState, parent: FilterPath): Candidate[] {
  return nodes.flatMap((node, index) => {
    const path = [...parent, index]
    if (node.disabled) return []
    if (selectionOf(node) || 'not' in node) return { node, path }
    const members = candidatesIn(childrenOf(node), path)
    // Of alternatives that all fail, none is to blame by itself.
    const alternatives = members.filter((member) => member.path.length > path.length + 1)
    return 'and' in node ? members : [...alternatives, { node, path }]
  })
}

export function removalSuggester({
  filters,
  index,
  ...terms
}: SuggestionInputs): () => RemovalSuggestion | undefined {
  return lazily(() => {
    if (!index) return undefined
    const whole = lowerWithLocks(filters, terms)
    // Under "match any", the top-level group is all of the filters and not one of them.
    const isEverything = ({ path }: Candidate): boolean =>
      path.length === 1 && topLevelOf(filters).match === 'any'
    let best: RemovalSuggestion | undefined
    for (const candidate of candidatesIn(filters, []).filter((other) => !isEverything(other))) {
      const rest = editAt(filters, candidate.path, () => undefined)
      const plan = wholePlan(lowerWithLocks(rest, terms, whole).parts)
      // An async operator's rows cannot be counted ahead.
      const count = hasAsyncCondition(plan) ? 0 : index.count(plan)
      if (count >= (best?.count ?? 1)) best = { ...candidate, count }
    }
    return best
  })
}
