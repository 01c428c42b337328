/** For back ends that know only a list of conditions which must all hold, with one for each column. */
import type { ReadScope } from '../columns/read-scope.js'
import { type FilterNode, type FiltersState, SEARCH_ID } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { excerpt, Problem } from '../model/problem.js'
import { isCondition } from '../model/tree.js'
import { type ParsedFilters, readTree } from './read-tree.js'

function opened(node: FilterNode): FilterNode[] {
  return 'and' in node && !node.disabled ? node.and.flatMap(opened) : [node]
}

function problemWith(
  node: FilterNode,
  taken: FiltersState,
  { columns }: ReadScope,
): Problem | undefined {
  if (!isCondition(node) || node.disabled) return new Problem('notFlat', {}, 'unsupported')
  if (node.columnId === SEARCH_ID) return new Problem('noSearch', {}, 'unsupported')
  if (!taken.some(({ columnId }) => columnId === node.columnId)) return undefined
  const found = columns.find(node.columnId)
  const column = found instanceof Problem ? excerpt(node.columnId) : found.displayName
  return new Problem('oneCondition', { column }, 'unsupported')
}

/** In a flat scope, leaves out whatever goes further than such a list. */
export function withinScope(nodes: FiltersState, scope: ReadScope): ParsedFilters {
  if (!scope.isFlat) return { filters: nodes, issues: [] }
  const filters: FiltersState = []
  const issues: FilterIssue[] = []
  for (const [index, topNode] of nodes.entries()) {
    for (const node of opened(topNode)) {
      const problem = problemWith(node, filters, scope)
      if (problem) issues.push(problem.at([index]))
      else filters.push(node)
    }
  }
  return { filters, issues }
}

/** What the app is given. A flat back end would misread a draft, an open range or a faulty condition. */
export function handedOut(filters: FiltersState, scope: ReadScope): FiltersState {
  return scope.isFlat ? readTree(withinScope(filters, scope).filters, scope).filters : filters
}

/** Appends nodes. In a flat scope, a condition takes the place of its column's last one. */
export function withAdded(
  nodes: FiltersState,
  added: FiltersState,
  scope: ReadScope,
): FiltersState {
  if (!scope.isFlat) return [...nodes, ...added]
  const fresh = added.flatMap(opened)
  const replaced = nodes.map((old) => fresh.find((node) => node.columnId === old.columnId) ?? old)
  return [...replaced, ...fresh.filter((node) => !replaced.includes(node))]
}
