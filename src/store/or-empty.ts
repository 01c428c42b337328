import { findOperator } from '../columns/operators.js'
import { hasOptions } from '../columns/settings.js'
import type { FilterModel, FilterNode } from '../model/filters.js'
import { childrenOf, isCondition } from '../model/tree.js'

/** A condition on options, with "empty" as one more choice among them. */
export interface Selection {
  condition: FilterModel
  withEmpty: boolean
}

/** "To do or empty" is an `or`; its complement, "neither To do nor empty", is an `and`. */
function emptyPart(condition: FilterModel): { key: 'and' | 'or'; operator: string } {
  return findOperator(condition, condition.operator)?.negative
    ? { key: 'and', operator: 'is not empty' }
    : { key: 'or', operator: 'is empty' }
}

/** Sees a condition, or a pair that adds "empty" to its options, as the one thing it is to a person. */
export function selectionOf(node: FilterNode): Selection | undefined {
  if (isCondition(node)) return { condition: node, withEmpty: false }
  const [condition, empty, ...rest] = childrenOf(node)
  if (!condition || !empty || rest.length > 0 || condition.disabled || empty.disabled)
    return undefined
  if (!isCondition(condition) || !hasOptions(condition)) return undefined
  const { key, operator } = emptyPart(condition)
  const isPair = key in node && empty.columnId === condition.columnId && empty.operator === operator
  if (!isPair || findOperator(condition, condition.operator)?.kind.name !== 'option')
    return undefined
  return { condition: { ...condition, ...(node.disabled && { disabled: true }) }, withEmpty: true }
}

export function nodeOf({ condition, withEmpty }: Selection): FilterNode {
  if (!withEmpty || findOperator(condition, condition.operator)?.kind.name !== 'option')
    return condition
  const { disabled, ...enabled } = condition
  const { key, operator } = emptyPart(condition)
  const empty = { ...enabled, operator, values: [] }
  const node = condition.values.length > 0 ? { [key]: [enabled, empty] } : empty
  return { ...node, ...(disabled && { disabled }) } as FilterNode
}
