import { typeOf } from '../columns/column-types.js'
import type { ColumnConfig } from '../columns/config.js'
import { findOperator } from '../columns/operators.js'
import type { ReadScope } from '../columns/read-scope.js'
import { isSearched } from '../columns/settings.js'
import { readTree } from '../formats/read-tree.js'
import {
  type FilterModel,
  type FilterNode,
  type FiltersInput,
  type FiltersState,
  SEARCH_ID,
} from '../model/filters.js'
import { FilterError, type FilterIssue } from '../model/issue.js'
import { type GroupKind, viewOf } from '../model/node-kind.js'
import { allOf, anyOf, complementOf, isGroup, type Plan } from '../model/plan.js'

/** The plan of one top-level node, with the ids that its active conditions name. */
export interface PlanPart {
  plan: Plan
  columnIds: readonly string[]
  isLocked?: boolean
}

export function lowerCondition(
  { columnId, operator: name, values }: FilterModel,
  { columns, context }: ReadScope,
): Plan {
  const column = columns.get(columnId)
  const operator = findOperator(column, name)!
  const lowerOn = (target: ColumnConfig): Plan => {
    const plan = operator.lower(values, { column: target, on: { columnId: target.id }, context })
    return isGroup(plan) && target.type !== 'multiOption' ? { ...plan, cellOf: target.id } : plan
  }
  const searchIn = (target: ColumnConfig): Plan => {
    const asText = lowerOn(target)
    const { search } = typeOf(target)
    return search && asText.kind === 'text' ? search(asText, target) : asText
  }
  const plan =
    columnId === SEARCH_ID ? anyOf(columns.list.filter(isSearched).map(searchIn)) : lowerOn(column)
  // Negation goes around the whole search: a word is absent only if no column has it.
  return operator.negative ? complementOf(plan) : plan
}

const GROUP_PLANS: Record<GroupKind, (plans: Plan[]) => Plan> = {
  and: allOf,
  or: anyOf,
  not: ([plan]) => complementOf(plan!),
}

/** Gives nothing for a node that is absent: disabled, or made only of such nodes. */
function lowerNode(node: FilterNode, scope: ReadScope, columnIds: string[]): Plan | undefined {
  if (node.disabled) return undefined
  const view = viewOf(node)
  switch (view.kind) {
    case 'condition':
      columnIds.push(view.condition.columnId)
      return lowerCondition(view.condition, scope)
    case 'and':
    case 'or':
    case 'not': {
      const plans = view.members.flatMap((member) => lowerNode(member, scope, columnIds) ?? [])
      return plans.length > 0 ? GROUP_PLANS[view.kind](plans) : undefined
    }
  }
}

/** For filters that came from `readTree`, with no drafts. */
export function lowerRead(nodes: FiltersState, scope: ReadScope): PlanPart[] {
  return nodes.flatMap((node) => {
    const columnIds: string[] = []
    const plan = lowerNode(node, scope, columnIds)
    return plan ? { plan, columnIds } : []
  })
}

/** Lowers the valid part of the filters to primitives. */
export function lowerValid(
  filters: FiltersInput,
  scope: ReadScope,
): { parts: PlanPart[]; issues: FilterIssue[] } {
  const { filters: nodes, issues } = readTree(filters, scope)
  return { parts: lowerRead(nodes, scope), issues }
}

/** Lowers all of the filters, or throws. */
export function lowerAll(filters: FiltersInput, scope: ReadScope): PlanPart[] {
  const { parts, issues } = lowerValid(filters, scope)
  if (issues.length > 0) throw new FilterError(issues)
  return parts
}

export function wholePlan(parts: readonly PlanPart[]): Plan {
  return allOf(parts.map((part) => part.plan))
}

/** What a column's counts are taken under: the locks, and every node but those that name only it. */
export function otherParts(parts: readonly PlanPart[], columnId: string): PlanPart[] {
  return parts.filter(
    ({ isLocked, columnIds }) => isLocked || columnIds.some((id) => id !== columnId),
  )
}

export function facetPlan(parts: readonly PlanPart[], columnId: string): Plan {
  return wholePlan(otherParts(parts, columnId))
}

export function lockedPlan(parts: readonly PlanPart[]): Plan {
  return wholePlan(parts.filter((part) => part.isLocked))
}
