import type { ColumnConfig } from '../columns/config.js'
import { type ReadScope, scopeOf } from '../columns/read-scope.js'
import type { FilterNode, FiltersInput, FilterValue } from '../model/filters.js'
import { viewOf } from '../model/node-kind.js'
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
  const write = (member: FilterNode): FilterJSONNode => writeNode(member, scope)
  const view = viewOf(node)
  switch (view.kind) {
    case 'condition': {
      const { columnId, values } = view.condition
      return { field: columnId, operator: jsonOperator(view.condition, scope), values }
    }
    case 'and':
      return { and: view.members.map(write) }
    case 'or':
      return { or: view.members.map(write) }
    case 'not':
      return { not: write(view.members[0]!) }
  }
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
