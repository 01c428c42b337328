import type { FiltersState } from '../model/filters.js'
import { selectionOf } from './or-empty.js'

/** Whether a row must satisfy all of the top-level conditions, or any of them. */
export type FilterMatch = 'all' | 'any'

export interface TopLevel {
  match: FilterMatch
  nodes: FiltersState
}

/** A sole `or` means "match any", unless it is one column's "or empty". */
function membersOfAny([sole, ...rest]: FiltersState): FiltersState | undefined {
  return sole && rest.length === 0 && 'or' in sole && !sole.disabled && !selectionOf(sole)
    ? sole.or
    : undefined
}

export function topLevelOf(filters: FiltersState): TopLevel {
  const members = membersOfAny(filters)
  if (members) return { match: 'any', nodes: members }
  const [sole] = filters
  const isWrapper =
    filters.length === 1 && sole && 'and' in sole && !sole.disabled && membersOfAny(sole.and)
  return { match: 'all', nodes: isWrapper ? sole.and : filters }
}

export function withTopLevel(match: FilterMatch, nodes: FiltersState): FiltersState {
  const filters = match === 'any' ? [{ or: nodes }] : nodes
  if (topLevelOf(filters).match === match) return filters
  // The plain form would be taken for the other mode. A one-member group settles it.
  return [match === 'any' ? { or: filters } : { and: filters }]
}
