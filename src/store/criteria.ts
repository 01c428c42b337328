import type { ColumnConfig } from '../columns/config.js'
import { findOperator } from '../columns/operators.js'
import type { ReadScope } from '../formats/read-tree.js'
import type {
  FilterModel,
  FilterNode,
  FilterPath,
  FiltersState,
  FilterValue,
  FilterValueInput,
} from '../model/filters.js'
import { Problem } from '../model/problem.js'
import { conditionsIn, isCondition, nodeAt } from '../model/tree.js'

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

export function idOf(column: ColumnRef): string {
  return typeof column === 'string' ? column : column.id
}

export function isPath(target: FilterTarget): target is FilterPath {
  return Array.isArray(target)
}

/** A value as the condition would store it, so that `0` finds `"0"` and a Date finds its day. */
export function storedValue(
  condition: FilterModel,
  value: FilterValueInput,
  scope: ReadScope,
): FilterValue {
  const column = scope.columns.find(condition.columnId)
  const operator = column instanceof Problem ? undefined : findOperator(column, condition.operator)
  const stored = operator?.kind.read(value, scope.context)
  return (stored === undefined || stored instanceof Problem ? value : stored) as FilterValue
}

function usesOperator(condition: FilterModel, name: string, scope: ReadScope): boolean {
  const column = scope.columns.find(condition.columnId)
  const operator = column instanceof Problem ? undefined : findOperator(column, name)
  return [name, operator?.name, operator?.byCount].includes(condition.operator)
}

export function targetTest(
  target: FilterTarget,
  scope: ReadScope,
): (node: FilterNode, path: FilterPath) => boolean {
  if (isPath(target)) return (_, path) => path.join() === target.join()
  const { column, operator, value, ...others } = target
  const [unknownKey] = Object.keys(others)
  // Ignoring a key such as `columnId` would pick every condition.
  if (unknownKey)
    throw new Error(`filterbar: unknown criterion "${unknownKey}". Use column, operator or value.`)
  return (node) =>
    isCondition(node) &&
    (column === undefined || node.columnId === idOf(column)) &&
    (operator === undefined || usesOperator(node, operator, scope)) &&
    (value === undefined || node.values.includes(storedValue(node, value, scope)))
}

export function hasTarget(filters: FiltersState, target: FilterTarget, scope: ReadScope): boolean {
  if (isPath(target)) return nodeAt(filters, target) !== undefined
  const test = targetTest(target, scope)
  return conditionsIn(filters).some((condition) => test(condition, []))
}
