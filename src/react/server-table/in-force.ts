import type { ReadScope } from '../../columns/read-scope.js'
import { readTree } from '../../formats/read-tree.js'
import type { FilterPath, FiltersState } from '../../model/filters.js'
import { sameItems } from '../../model/same-value.js'
import { editTree } from '../../model/tree.js'

/**
 * What a server is sent: the conditions that are finished, valid and switched on. A route that
 * changes rows refuses any other.
 */
export function inForce(filters: FiltersState, scope: ReadScope): FiltersState {
  const enabled = editTree(filters, (node) => (node.disabled ? undefined : node))
  // A variable is sent as it is. But the page says that one with no value is left out, so it must be.
  const { issues } = readTree(enabled, { ...scope, fillsVariables: true })
  const isRefused = (path: FilterPath): boolean =>
    issues.some((issue) => issue.reason === 'noVariable' && sameItems(issue.path, path))
  return readTree(
    editTree(enabled, (node, path) => (isRefused(path) ? undefined : node)),
    scope,
  ).filters
}
