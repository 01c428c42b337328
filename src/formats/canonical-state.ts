import type { ReadScope } from '../columns/read-scope.js'
import { type ParsedFilters, type ReadOptions, readTree } from './read-tree.js'
import { topLevelOf, withTopLevel } from './top-level.js'

/**
 * Reads a tree for storing or opening. A lone `or` group under "match all" stays wrapped in an `and`.
 * Bare, it would open as "match any", and the next filter would widen the result.
 */
export function canonicalState(
  nodes: readonly unknown[],
  scope: ReadScope,
  { keepFaulty }: Pick<ReadOptions, 'keepFaulty'> = {},
): ParsedFilters {
  const { filters, issues } = readTree(nodes, scope, { keepFaulty })
  if (topLevelOf(filters).match === 'all') return { filters, issues }
  const given = topLevelOf(readTree(nodes, scope, { keepFaulty, keepDrafts: true }).filters)
  return { filters: given.match === 'all' ? withTopLevel('all', filters) : filters, issues }
}
