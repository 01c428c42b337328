import { findOperator } from '../columns/operators.js'
import { hasOptions } from '../columns/settings.js'
import type { FilterModel, FilterNode } from '../model/filters.js'
import { kindOf } from '../model/node-kind.js'
import { hasColumnValue } from '../model/refs.js'
import { childrenOf, isCondition } from '../model/tree.js'

/** A condition on options, with "empty" as one more choice among them. */
export interface Selection {
  condition: FilterModel
  withEmpty: boolean
}

/**
 * "To do or empty" is an `or`; its complement, "neither To do nor empty", is an `and`. A condition
 * that is not on options, or is against another column, has no such part.
 */
function emptyPart(condition: FilterModel): [key: 'and' | 'or', operator: string] | [] {
  const operator = findOperator(condition, condition.operator)
  if (!hasOptions(condition) || operator?.kind.name !== 'option' || hasColumnValue(condition))
    return []
  return operator.negative ? ['and', 'is not empty'] : ['or', 'is empty']
}

/** Sees a condition, or a pair that adds "empty" to its options, as the one thing it is to a person. */
export function selectionOf(node: FilterNode): Selection | undefined {
  if (isCondition(node)) return { condition: node, withEmpty: false }
  const [condition, empty, third] = childrenOf(node)
  if (
    !condition ||
    !empty ||
    third ||
    condition.disabled ||
    empty.disabled ||
    !isCondition(condition)
  )
    return undefined
  const [key, operator] = emptyPart(condition)
  return kindOf(node) === key &&
    empty.columnId === condition.columnId &&
    empty.operator === operator
    ? { condition: { ...condition, ...(node.disabled && { disabled: true }) }, withEmpty: true }
    : undefined
}

export function nodeOf({ condition, withEmpty }: Selection): FilterNode {
  const [key, operator] = emptyPart(condition)
  if (!withEmpty || !key) return condition
  const { disabled, ...enabled } = condition
  const empty = { ...enabled, operator, values: [] }
  const node = condition.values.length > 0 ? { [key]: [enabled, empty] } : empty
  return { ...node, ...(disabled && { disabled }) } as FilterNode
}
