import type { ReadScope } from '../../columns/read-scope.js'
import { readTree } from '../../formats/read-tree.js'
import type { FiltersState } from '../../model/filters.js'
import { editTree } from '../../model/tree.js'

/**
 * What a server is sent: the conditions that are finished, valid and switched on. A route that
 * changes rows refuses any other.
 */
export function inForce(filters: FiltersState, scope: ReadScope): FiltersState {
  const enabled = editTree(filters, (node) => (node.disabled ? undefined : node))
  return readTree(enabled, scope).filters
}
