import { findOperator } from '../columns/operators.js'
import { type ReadScope, scopeInside } from '../columns/read-scope.js'
import { isSearched } from '../columns/settings.js'
import {
  type FilterModel,
  type FilterNode,
  type FiltersState,
  SEARCH_ID,
} from '../model/filters.js'
import { viewOf } from '../model/node-kind.js'

/** A cell is folded once for all of a condition's patterns, and that takes as long as to try this many. */
const PATTERNS_IN_A_TEST = 10

/** A pass over another table, which is mostly the longer one. */
const RELATED_WORK = 10

function testsOfOneCell(
  { columnId, operator: name, values, refs = [] }: FilterModel,
  scope: ReadScope,
): number {
  const operator = findOperator(scope.columns.get(columnId), name)!
  // Exact text, options and numbers are looked up in a set, however many there are.
  const isLookedUp = operator.kind.name !== 'text' || ['is', 'is not'].includes(operator.name)
  const tests = isLookedUp ? 1 : Math.max(1, Math.ceil(values.length / PATTERNS_IN_A_TEST))
  return tests + refs.filter(Boolean).length
}

/**
 * How many tests a database must plan for valid filters, and then make on each row. Tests of text,
 * numbers, dates and joins count alike, since PostgreSQL's JIT takes about as long over each.
 */
export function workOf(filters: FiltersState, scope: ReadScope): number {
  const searchedColumns = scope.columns.list.filter(isSearched).length
  function workOfNode(node: FilterNode): number {
    if (node.disabled) return 0
    const view = viewOf(node)
    switch (view.kind) {
      case 'condition':
        return (
          testsOfOneCell(view.condition, scope) *
          (node.columnId === SEARCH_ID ? searchedColumns : 1)
        )
      case 'related': {
        const { columnId, where, refs = [] } = view.condition
        const inner = workOf(where, scopeInside(scope, columnId))
        // Each column that a measure is compared with takes it anew.
        return (RELATED_WORK + inner) * Math.max(1, refs.filter(Boolean).length)
      }
      case 'and':
      case 'or':
      case 'not':
        return workOf(view.members, scope)
    }
  }
  return filters.reduce((work, node) => work + workOfNode(node), 0)
}
