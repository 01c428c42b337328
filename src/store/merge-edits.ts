import type { ReadScope } from '../columns/read-scope.js'
import { hasOptions } from '../columns/settings.js'
import { selectionOf } from '../formats/or-empty.js'
import { topLevelOf, withTopLevel } from '../formats/top-level.js'
import type { FilterNode, FiltersState } from '../model/filters.js'
import { sameValue } from '../model/same-value.js'
import { isCondition } from '../model/tree.js'
import { operatorOf } from './criteria.js'
import { storedFilters } from './edit-state.js'

function without<TItem>(items: readonly TItem[], others: readonly TItem[]): TItem[] {
  return items.filter((item) => !others.some((other) => sameValue(item, other)))
}

/** What either list added to `base` is in the result, and what either took out of it is not. */
function mergeLists<TItem>(
  base: readonly TItem[],
  earlier: readonly TItem[],
  later: readonly TItem[],
): TItem[] {
  return [...without(earlier, without(base, later)), ...without(without(later, base), earlier)]
}

const columnOf = (node: FilterNode): string | undefined => selectionOf(node)?.condition.columnId

/** Options that were ticked in either both count. Of any other two changes, the later one does. */
function mergeNodes(
  base: FilterNode | undefined,
  earlier: FilterNode,
  later: FilterNode,
  scope: ReadScope,
): FilterNode {
  if (!isCondition(earlier) || !isCondition(later) || !hasOptions(later)) return later
  if (earlier.refs || later.refs) return later
  const operator = operatorOf(later, scope)
  if (![operator?.name, operator?.byCount].includes(earlier.operator)) return later
  return { ...later, values: mergeLists(base?.values ?? [], earlier.values, later.values) }
}

/** Makes two sets of edits, each of which started from `base`, into one. */
export function mergeEdits(
  base: FiltersState,
  earlier: FiltersState,
  later: FiltersState,
  scope: ReadScope,
): FiltersState {
  if (sameValue(earlier, base)) return later
  if (sameValue(later, base)) return earlier
  const [from, first, second] = [topLevelOf(base), topLevelOf(earlier), topLevelOf(later)]
  const byFirst = without(first.nodes, [...from.nodes, ...second.nodes])
  const bySecond = without(second.nodes, [...from.nodes, ...first.nodes])
  const beside = (node: FilterNode, nodes: FiltersState): FilterNode | undefined =>
    nodes.find((other) => columnOf(node) !== undefined && columnOf(other) === columnOf(node))

  const nodes = mergeLists(from.nodes, first.nodes, second.nodes).flatMap((node) => {
    // Where both changed a column, its later node stands for the two.
    if (byFirst.includes(node) && beside(node, bySecond)) return []
    const rival = bySecond.includes(node) && beside(node, byFirst)
    return rival ? mergeNodes(beside(node, from.nodes), rival, node, scope) : node
  })
  const match = second.match === from.match ? first.match : second.match
  return storedFilters(withTopLevel(match, nodes), scope).filters
}
