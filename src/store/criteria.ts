import type { Operator } from '../columns/column-type.js'
import type { ColumnConfig } from '../columns/config.js'
import { subjectOf } from '../columns/measure.js'
import { findOperator } from '../columns/operators.js'
import type { ReadScope } from '../columns/read-scope.js'
import type {
  FilterModel,
  FilterNode,
  FilterPath,
  FiltersInput,
  FiltersState,
  FilterValue,
  FilterValueInput,
} from '../model/filters.js'
import { Problem } from '../model/problem.js'
import { sameItems } from '../model/same-value.js'
import { editTree, isCondition } from '../model/tree.js'

/** A column, as its id or its config. */
export type ColumnRef = string | Pick<ColumnConfig, 'id'>

/** Picks the conditions, at any depth, that fit all that is given. */
export interface FilterCriteria {
  column?: ColumnRef
  /** By either name. On option types, `is` also finds `is any of`. */
  operator?: string
  /** One of the condition's values. */
  value?: FilterValueInput
}

/** One node by its path, or conditions by what they hold. */
export type FilterTarget = FilterPath | FilterCriteria

/** What `update` changes. A group has only `disabled`. */
export interface FilterChange {
  operator?: string
  values?: readonly FilterValueInput[]
  /** Of a related condition. */
  where?: FiltersInput
  disabled?: boolean
}

export function idOf(column: ColumnRef): string {
  return typeof column === 'string' ? column : column.id
}

export const isPath = Array.isArray as (target: FilterTarget) => target is FilterPath

/** Nothing where the condition's column, or the operator, is gone. */
export function operatorOf(
  condition: FilterModel,
  scope: ReadScope,
  name = condition.operator,
): Operator | undefined {
  const column = subjectOf(condition, scope.columns)
  return column instanceof Problem ? undefined : findOperator(column, name)
}

/** A value as the condition would store it, so that `0` finds `"0"` and a Date finds its day. */
export function storedValue(
  condition: FilterModel,
  value: FilterValueInput,
  scope: ReadScope,
): FilterValue {
  const stored = operatorOf(condition, scope)?.kind.read(value, scope.context) ?? value
  return (stored instanceof Problem ? value : stored) as FilterValue
}

function fits(
  node: FilterNode,
  { column, operator, value }: FilterCriteria,
  scope: ReadScope,
): boolean {
  if (!isCondition(node)) return false
  const named = operatorOf(node, scope, operator)
  return (
    (column === undefined || node.columnId === idOf(column)) &&
    (operator === undefined || [operator, named?.name, named?.byCount].includes(node.operator)) &&
    (value === undefined || node.values.includes(storedValue(node, value, scope)))
  )
}

/** Ignoring a key such as `columnId` would pick every condition. */
function checkCriteria(criteria: FilterCriteria): void {
  const unknown = Object.keys(criteria).find(
    (key) => !['column', 'operator', 'value'].includes(key),
  )
  if (unknown)
    throw new Error(`filterbar: unknown criterion "${unknown}". Use column, operator or value.`)
}

/** Replaces each node that the target picks, or removes it where `edit` gives nothing. */
export function editTargets(
  filters: FiltersState,
  target: FilterTarget,
  scope: ReadScope,
  edit: (node: FilterNode) => FilterNode | undefined,
): FiltersState {
  if (!isPath(target)) checkCriteria(target)
  return editTree(filters, (node, path) =>
    (isPath(target) ? sameItems(path, target) : fits(node, target, scope)) ? edit(node) : node,
  )
}

export function hasTarget(filters: FiltersState, target: FilterTarget, scope: ReadScope): boolean {
  return editTargets(filters, target, scope, () => undefined) !== filters
}
