/** Under `flat`, a view opens as a plain list of conditions. Saving over it must not lose the rest. */
import type { ReadScope } from '../columns/read-scope.js'
import type { FilterJSONNode } from '../formats/filter-json.js'
import { withinScope } from '../formats/flat-filters.js'
import { isFields } from '../model/fields.js'
import type { FiltersState } from '../model/filters.js'

/** Stored text may hold anything. */
function conjuncts(node: unknown): FilterJSONNode[] {
  const isAnd = isFields(node) && !node.disabled && Array.isArray(node.and)
  return isAnd ? (node.and as unknown[]).flatMap(conjuncts) : [node as FilterJSONNode]
}

/** Divides a view's nodes into those that a flat scope holds, and those that it rules out. `open` reads one. */
export function splitByFlat(
  stored: readonly FilterJSONNode[],
  open: (node: FilterJSONNode) => FiltersState,
  scope: ReadScope,
): { held: FilterJSONNode[]; ruledOut: FilterJSONNode[] } {
  const nodes = stored.flatMap(conjuncts)
  const opened = nodes.map((node) => ({ and: open(node) }))
  const places = new Set(withinScope(opened, scope).issues.map(({ path }) => path[0]))
  return {
    held: nodes.filter((_, place) => !places.has(place)),
    ruledOut: nodes.filter((_, place) => places.has(place)),
  }
}
