import type { AnyColumns } from '../checks/checked.js'
import type { CheckedFilters } from '../checks/filters.js'
import type { ColumnConfig } from '../columns/config.js'
import { type ReadScope, scopeInside, scopeOf } from '../columns/read-scope.js'
import type {
  Aggregate,
  FilterModel,
  FilterNode,
  FiltersInput,
  FilterValue,
  RelatedCondition,
} from '../model/filters.js'
import { viewOf } from '../model/node-kind.js'
import { operandsOf } from '../model/refs.js'
import type { FilterContext } from '../values/context.js'
import { jsonOperator, writableState } from './writable-state.js'

/**
 * A node of the shared filter JSON. Among a condition's `values`, another column is a `ColumnValue`.
 * A related condition has `where`, and `values` only beside an `aggregate`.
 */
export type FilterJSONNode = { disabled?: true } & (
  | {
      field: string
      operator: string
      values: FilterValue[]
      where?: FilterJSONNode[]
      aggregate?: Aggregate
      of?: string
    }
  | { and: FilterJSONNode[] }
  | { or: FilterJSONNode[] }
  | { not: FilterJSONNode }
)

type ConditionJSON = Extract<FilterJSONNode, { field: string }>

function conditionJSON(condition: FilterModel, scope: ReadScope): ConditionJSON {
  const values = operandsOf(condition) as FilterValue[]
  return { field: condition.columnId, operator: jsonOperator(condition, scope), values }
}

function relatedJSON(condition: RelatedCondition, scope: ReadScope): ConditionJSON {
  const { aggregate, of } = condition
  const { field, operator, values } = conditionJSON(condition, scope)
  const inside = scopeInside(scope, field)
  return {
    field,
    ...(aggregate !== undefined && { aggregate }),
    ...(of !== undefined && { of }),
    operator,
    ...((aggregate !== undefined || values.length > 0) && { values }),
    where: condition.where.map((node) => writeNode(node, inside)),
  } as ConditionJSON
}

function bodyOf(node: FilterNode, scope: ReadScope): FilterJSONNode {
  const write = (member: FilterNode): FilterJSONNode => writeNode(member, scope)
  const view = viewOf(node)
  switch (view.kind) {
    case 'condition':
      return conditionJSON(view.condition, scope)
    case 'related':
      return relatedJSON(view.condition, scope)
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
export function toFilterJSON<
  const TColumns extends AnyColumns = AnyColumns,
  const TFilters extends FiltersInput = FiltersInput,
>(
  filters: CheckedFilters<TFilters, TColumns>,
  columns: TColumns,
  context?: FilterContext,
): FilterJSONNode[]
export function toFilterJSON(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  context?: FilterContext,
): FilterJSONNode[] {
  const scope = scopeOf(columns, context)
  return writableState(filters, scope).map((node) => writeNode(node, scope))
}
