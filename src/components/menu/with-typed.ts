import type { Operator } from '../../columns/column-type.js'
import { findOperator } from '../../columns/operators.js'
import { type ReadScope, scopeInside } from '../../columns/read-scope.js'
import { asPath } from '../../formats/one-related-row.js'
import { selectionOf } from '../../formats/or-empty.js'
import { readTree } from '../../formats/read-tree.js'
import {
  type FilterModel,
  type FilterNode,
  type FiltersState,
  SEARCH_ID,
} from '../../model/filters.js'
import { hasColumnValue, operandsOf } from '../../model/refs.js'
import { sameValue } from '../../model/same-value.js'

/** Whether a lower and an upper bound leave something between them. */
function leaveRoom(
  lower: FilterModel,
  upper: FilterModel,
  { columns, context }: ReadScope,
): boolean {
  if (lower.refs || upper.refs) return true
  const column = columns.get(lower.columnId)
  const [from, to] = [lower, upper].map(({ operator, values }) =>
    findOperator(column, operator)!.lower(values, { column, context, on: { columnId: column.id } }),
  )
  return from?.kind !== 'range' || to?.kind !== 'range' || from.min! < to.max!
}

/** Whether a typed condition is said instead of an old one on its column, and not as well. */
function takesPlaceOf(typed: FilterModel, old: FilterModel, scope: ReadScope): boolean {
  const column = scope.columns.get(typed.columnId)
  const [next, last] = [typed, old].map(({ operator }) => findOperator(column, operator)!) as [
    Operator,
    Operator,
  ]
  const isOpposite = next.twin === last.name && sameValue(operandsOf(typed), operandsOf(old))
  if (isOpposite || [next.name, last.name].includes('is empty')) return true
  if (next.negative && last.negative) return false
  if (column.type === 'option' || column.type === 'boolean') return true
  if (next.negative || last.negative) return false
  // A text or a list can well have two things in it.
  if (next.kind.name === 'text' || next.kind.name === 'option')
    return [next, last].some(({ json }) => json === 'is' || json === 'includes_exactly')
  const sides = `${next.symbol?.[0]}${last.symbol?.[0]}`
  if (sides === '><') return !leaveRoom(typed, old, scope)
  if (sides === '<>') return !leaveRoom(old, typed, scope)
  // A weekday or a time of day narrows a period.
  const isPlace = ({ symbol, kind, json }: Operator): boolean =>
    Boolean(symbol) || kind.name === 'duration' || json === 'is_any_of'
  return next === last || (isPlace(next) && isPlace(last))
}

/** Nothing for a node that is off, a draft, a search or a comparison with another column. */
function conditionOf(node: FilterNode, scope: ReadScope): FilterModel | undefined {
  const condition = selectionOf(node)?.condition
  const isInForce = condition && !node.disabled && readTree([node], scope).filters.length > 0
  if (!isInForce || hasColumnValue(condition)) return undefined
  return condition.columnId === SEARCH_ID ? undefined : condition
}

function replaces(typedNode: FilterNode, oldNode: FilterNode, scope: ReadScope): boolean {
  const [typed, old] = [typedNode, oldNode].map((node) => conditionOf(node, scope))
  if (!old || typed?.columnId !== old.columnId) return false
  if (!old.where) return takesPlaceOf(typed, old, scope)
  // Two conditions on many related rows can both hold. On one row, they are as a column's own.
  const [typedInside, oldInside] = [typed, old].map(
    (condition) => asPath(condition, scope.columns)?.where?.[0],
  )
  if (!typedInside || !oldInside) return false
  return replaces(typedInside, oldInside, scopeInside(scope, old.columnId))
}

/** Adds nodes that must all hold. `status is done` takes the place of a Status token, and `< 10` joins `> 5`. */
export function withTyped(
  nodes: FiltersState,
  added: FiltersState,
  scope: ReadScope,
): FiltersState {
  const successors = nodes.map((old) => added.find((typed) => replaces(typed, old, scope)) ?? old)
  return [...new Set([...successors, ...added])]
}
