import type { ColumnConfig } from '../columns/config.js'
import { type ReadScope, scopeOf } from '../columns/read-scope.js'
import type { FilterNode, FiltersInput, FilterValue } from '../model/filters.js'
import { isCondition } from '../model/tree.js'
import type { FilterContext } from '../values/context.js'
import { jsonOperator, writableState } from './writable-state.js'

/** A node of the shared filter JSON. */
export type FilterJSONNode = { disabled?: true } & (
  | { field: string; operator: string; values: FilterValue[] }
  | { and: FilterJSONNode[] }
  | { or: FilterJSONNode[] }
  | { not: FilterJSONNode }
)

function bodyOf(node: FilterNode, scope: ReadScope): FilterJSONNode {
  if (isCondition(node)) {
    return { field: node.columnId, operator: jsonOperator(node, scope), values: node.values }
  }
  const write = (member: FilterNode): FilterJSONNode => writeNode(member, scope)
  if ('not' in node) return { not: write(node.not) }
  return 'and' in node ? { and: node.and.map(write) } : { or: node.or.map(write) }
}

function writeNode(node: FilterNode, scope: ReadScope): FilterJSONNode {
  return { ...bodyOf(node, scope), ...(node.disabled && { disabled: true }) }
}

/**
 * Writes filters as the shared JSON, for APIs and storage. The context matters only for a `Date`
 * on a `date` column, which becomes its day in that time zone.
 */
export function toFilterJSON(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  context?: FilterContext,
): FilterJSONNode[] {
  const scope = scopeOf(columns, context)
  return writableState(filters, scope).map((node) => writeNode(node, scope))
}
