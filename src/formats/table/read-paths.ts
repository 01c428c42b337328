import type { FilterPath, FiltersState } from '../../model/filters.js'
import { kindOf } from '../../model/node-kind.js'
import { Problem } from '../../model/problem.js'
import { childrenOf } from '../../model/tree.js'
import type { FilterLimits } from '../limits.js'
import type { RequestFields } from '../request/request-fields.js'
import { listIn } from './read-params.js'

/** It may lead into `and` and `or` groups. A `not` is one thing. */
function leadsToNode([index, ...rest]: unknown[], nodes: FiltersState): boolean {
  const node = typeof index === 'number' ? nodes[index] : undefined
  if (!node) return false
  return rest.length === 0 || (kindOf(node) !== 'not' && leadsToNode(rest, childrenOf(node)))
}

/** The nodes of the filters that a request's `without` names. Throws a `Problem` for a path that leads to none. */
export function pathsIn(
  fields: RequestFields,
  filters: FiltersState,
  limits: FilterLimits,
): FilterPath[] {
  return (listIn(fields, 'without', limits) ?? []).map((path, place) => {
    if (Array.isArray(path) && leadsToNode(path, filters)) return path
    throw new Problem('notPath', { position: place + 1 })
  })
}
