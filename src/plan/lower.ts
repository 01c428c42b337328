import type { LoweringScope, Operator } from '../columns/column-type.js'
import { typeOf } from '../columns/column-types.js'
import type { ColumnConfig } from '../columns/config.js'
import { requireSubject } from '../columns/measure.js'
import { findOperator } from '../columns/operators.js'
import { type ReadScope, scopeInside } from '../columns/read-scope.js'
import { isRelated, isSearched } from '../columns/settings.js'
import { readTree } from '../formats/read-tree.js'
import {
  type FilterModel,
  type FilterNode,
  type FiltersInput,
  type FiltersState,
  type RelatedCondition,
  SEARCH_ID,
} from '../model/filters.js'
import { FilterError, type FilterIssue } from '../model/issue.js'
import { type GroupKind, viewOf } from '../model/node-kind.js'
import { allOf, anyOf, complementOf, isGroup, type Plan } from '../model/plan.js'
import { Problem } from '../model/problem.js'
import { isVariable } from '../model/refs.js'
import { lowerComparison } from './lower-comparison.js'

/** The plan of one top-level node, with the ids that its active conditions name. */
export interface PlanPart {
  plan: Plan
  columnIds: readonly string[]
  isLocked?: boolean
  /** Where the node is a related condition: the parts of its `where`. */
  where?: PlanPart[]
}

/** Each column among the values is one more test, beside that of the other values. */
function lowerValues(
  operator: Operator,
  { values, refs }: FilterModel,
  lowering: LoweringScope,
  scope: ReadScope,
): Plan {
  if (!refs) return operator.lower(values, lowering)
  const { relation, isAnyOf } = operator
  const written = values.filter((value) => value !== null)
  const isRange = relation === 'between'
  const ownTests = written.length > 0 ? [operator.lower(isRange ? values : written, lowering)] : []
  const comparisons = refs.flatMap((ref, place) => {
    const end = place === 0 ? '>=' : '<='
    if (isVariable(ref)) throw new Problem('noVariable', { name: ref.variable })
    return ref ? lowerComparison(isRange ? end : relation!, lowering.column, ref, scope) : []
  })
  return (isAnyOf ? anyOf : allOf)([...ownTests, ...comparisons])
}

/** A related condition's `where` is given as a plan, or as nothing if it is absent. */
function lowerOperator(
  condition: FilterModel,
  column: ColumnConfig,
  scope: ReadScope,
  where?: Plan,
): Plan {
  const { columns, context } = scope
  const operator = findOperator(column, condition.operator)!
  const lowerOn = (target: ColumnConfig): Plan => {
    const on = { columnId: target.id }
    const plan = lowerValues(operator, condition, { column: target, on, context, where }, scope)
    const isOneCell = target.type !== 'multiOption' && !isRelated(target)
    return isGroup(plan) && isOneCell ? { ...plan, cellOf: target.id } : plan
  }
  const searchIn = (target: ColumnConfig): Plan => {
    const asText = lowerOn(target)
    const { search } = typeOf(target)
    return search && asText.kind === 'text' ? search(asText, target) : asText
  }
  const plan =
    column.id === SEARCH_ID ? anyOf(columns.list.filter(isSearched).map(searchIn)) : lowerOn(column)
  // Negation goes around the whole search: a word is absent only if no column has it.
  return operator.negative ? complementOf(plan) : plan
}

/** For a condition on a measure, this is the test of that. */
export function lowerCondition(condition: FilterModel, scope: ReadScope): Plan {
  return lowerOperator(condition, requireSubject(condition, scope.columns), scope)
}

function lowerWhere({ columnId, where }: RelatedCondition, scope: ReadScope): PlanPart[] {
  return lowerRead(where, scopeInside(scope, columnId))
}

function lowerRelated(condition: RelatedCondition, scope: ReadScope): Plan {
  const { columnId, aggregate, of } = condition
  const parts = lowerWhere(condition, scope)
  const where = wholePlan(parts)
  if (!aggregate)
    return lowerOperator(
      condition,
      scope.columns.get(columnId),
      scope,
      parts.length > 0 ? where : undefined,
    )
  const measure = { aggregate, of, test: lowerCondition(condition, scope) }
  return { kind: 'related', columnId, where, measure }
}

function idsNamedBy({ columnId, refs = [] }: FilterModel): string[] {
  return [columnId, ...refs.flatMap((ref) => ref?.column ?? [])]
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
      columnIds.push(...idsNamedBy(view.condition))
      return lowerCondition(view.condition, scope)
    case 'related':
      columnIds.push(...idsNamedBy(view.condition))
      return lowerRelated(view.condition, scope)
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
    if (!plan) return []
    const view = viewOf(node)
    return view.kind === 'related'
      ? { plan, columnIds, where: lowerWhere(view.condition, scope) }
      : { plan, columnIds }
  })
}

/** Lowers the valid part of the filters to primitives. */
export function lowerValid(
  filters: FiltersInput,
  scope: ReadScope,
): { parts: PlanPart[]; issues: FilterIssue[] } {
  const { filters: nodes, issues } = readTree(filters, { ...scope, fillsVariables: true })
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

/**
 * What the columns of a related column are counted under: the `where` of its first condition for
 * its rows, and every other part for the outer ones.
 */
export function partsAround(
  parts: readonly PlanPart[],
  relatedId: string,
): { outer: PlanPart[]; inner: PlanPart[] } {
  const own = parts.find(
    ({ isLocked, where, columnIds }) => !isLocked && where && columnIds[0] === relatedId,
  )
  return { outer: parts.filter((part) => part !== own), inner: own?.where ?? [] }
}

/** What each table on the way to a column inside related ones is narrowed by, for that column's counts. */
export function plansAlong(parts: readonly PlanPart[], [id, ...rest]: readonly string[]): Plan[] {
  if (rest.length === 0) return [facetPlan(parts, id!)]
  const { outer, inner } = partsAround(parts, id!)
  return [wholePlan(outer), ...plansAlong(inner, rest)]
}

export function lockedPlan(parts: readonly PlanPart[]): Plan {
  return wholePlan(parts.filter((part) => part.isLocked))
}
