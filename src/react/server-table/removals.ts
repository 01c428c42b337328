import type { ReadScope } from '../../columns/read-scope.js'
import { selectionOf } from '../../formats/or-empty.js'
import { topLevelOf } from '../../formats/top-level.js'
import type { FilterNode, FilterPath, FiltersState } from '../../model/filters.js'
import { kindOf } from '../../model/node-kind.js'
import { childrenOf } from '../../model/tree.js'
import { inForce } from './in-force.js'

/** A node whose removal could be suggested. */
export interface Removal {
  node: FilterNode
  path: FilterPath
  /** Where it is in the request, which has the locks in front and only what is in force. */
  sentPath: FilterPath
}

/** The ones that `bestRemoval` weighs in the browser, in its order. */
export function removalsOf(filters: FiltersState, locksSent: number, scope: ReadScope): Removal[] {
  function among(nodes: FiltersState, group?: Removal): Removal[] {
    const sent = [...nodes.entries()].filter(([, node]) => inForce([node], scope).length > 0)
    function sentPathAt(place: number): FilterPath {
      if (!group) return [locksSent + place]
      // A group of one is sent as its member.
      return sent.length === 1 ? group.sentPath : [...group.sentPath, place]
    }
    return sent.flatMap(([index, node], place) => {
      const removal = { node, path: [...(group?.path ?? []), index], sentPath: sentPathAt(place) }
      const isOneThing = kindOf(node) === 'not' || selectionOf(node) !== undefined
      const inner = isOneThing ? [] : among(childrenOf(node), removal)
      // Of alternatives that all fail, none is to blame by itself. Under "match any", the top-level group is all of the filters.
      const isExempt = group ? kindOf(group.node) === 'or' : topLevelOf(filters).match === 'any'
      return isExempt || (!isOneThing && kindOf(node) === 'and') ? inner : [...inner, removal]
    })
  }
  return among(filters)
}
