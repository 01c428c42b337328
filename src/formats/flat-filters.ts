/** For back ends that know only a list of conditions which must all hold, with one for each column. */

import type { ReadScope } from '../columns/read-scope.js'
import {
  type FilterModel,
  type FilterNode,
  type FiltersState,
  SEARCH_ID,
} from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { kindOf, viewOf } from '../model/node-kind.js'
import { excerpt, Problem } from '../model/problem.js'
import { childrenOf } from '../model/tree.js'
import { valuesInOrder } from './range-order.js'
import { type ParsedFilters, readTree } from './read-tree.js'

function opened(node: FilterNode): FilterNode[] {
  return kindOf(node) === 'and' && !node.disabled ? childrenOf(node).flatMap(opened) : [node]
}

function conditionProblem(
  { columnId, refs }: FilterModel,
  taken: FiltersState,
  { columns }: ReadScope,
): Problem | undefined {
  if (refs) return new Problem('notOneCell', {}, 'unsupported')
  if (columnId === SEARCH_ID) return new Problem('noSearch', {}, 'unsupported')
  if (!taken.some((other) => other.columnId === columnId)) return undefined
  const found = columns.find(columnId)
  const column = found instanceof Problem ? excerpt(columnId) : found.displayName
  return new Problem('oneCondition', { column }, 'unsupported')
}

function problemWith(node: FilterNode, taken: FiltersState, scope: ReadScope): Problem | undefined {
  if (node.disabled) return new Problem('notFlat', {}, 'unsupported')
  const view = viewOf(node)
  switch (view.kind) {
    case 'condition':
      return conditionProblem(view.condition, taken, scope)
    case 'related':
      return new Problem('notOneCell', {}, 'unsupported')
    case 'and':
    case 'or':
    case 'not':
      return new Problem('notFlat', {}, 'unsupported')
  }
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

/** What the app is given. A flat back end would misread a draft, an open or reversed range, or a faulty condition. */
export function handedOut(filters: FiltersState, scope: ReadScope): FiltersState {
  if (!scope.isFlat) return filters
  const conditions = readTree(withinScope(filters, scope).filters, scope).filters as FilterModel[]
  return conditions.map((condition) => ({
    ...condition,
    values: valuesInOrder(condition, scope.columns.get(condition.columnId), scope.context),
  }))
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
