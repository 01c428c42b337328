import type { FiltersState } from '../model/filters.js'
import { kindOf } from '../model/node-kind.js'
import { childrenOf } from '../model/tree.js'
import { selectionOf } from './or-empty.js'

/** Whether a row must satisfy all of the top-level conditions, or any of them. */
export type FilterMatch = 'all' | 'any'

export interface TopLevel {
  match: FilterMatch
  nodes: FiltersState
}

/** The members of a group that stands alone. One column's "or empty" is no group to a person. */
function soleGroup(filters: FiltersState, kind: 'and' | 'or'): FiltersState | undefined {
  const [sole, other] = filters
  return sole && !other && kindOf(sole) === kind && !sole.disabled && !selectionOf(sole)
    ? childrenOf(sole)
    : undefined
}

export function topLevelOf(filters: FiltersState): TopLevel {
  const members = soleGroup(filters, 'or')
  if (members) return { match: 'any', nodes: members }
  const wrapped = soleGroup(filters, 'and')
  return { match: 'all', nodes: wrapped && soleGroup(wrapped, 'or') ? wrapped : filters }
}

export function withTopLevel(match: FilterMatch, nodes: FiltersState): FiltersState {
  const filters = match === 'any' ? [{ or: nodes }] : nodes
  if (topLevelOf(filters).match === match) return filters
  // The plain form would be taken for the other mode. A one-member group settles it.
  return [match === 'any' ? { or: filters } : { and: filters }]
}
