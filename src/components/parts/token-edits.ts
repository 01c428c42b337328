/** What a token's operator and column lists do, and `useToken` offers. */
import type { Operator } from '../../columns/column-type.js'
import { nodeOf } from '../../formats/or-empty.js'
import { isUnfinished } from '../../formats/read-condition.js'
import { editAt } from '../../model/tree.js'
import { valueOperator, withColumn } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import type { FilterUi } from '../context/filter-ui.js'
import type { RootParts } from '../context/root-parts.js'
import { withChosenOperator } from '../editors/chosen-operator.js'
import { emptinessFor } from '../editors/option-choices.js'
import type { ShownToken } from './token-provider.js'

/** Returns whether the condition now lacks a value. */
export function changeOperator({ latest }: ShownToken, operator: Operator): boolean {
  const { ui, token } = latest.current
  const { condition, withEmpty } = token.selection!
  const next = withChosenOperator(condition, operator, token.column!, ui.scope.context)
  ui.editNodes((nodes) => editAt(nodes, token.path!, () => nodeOf({ condition: next, withEmpty })))
  return isUnfinished(next, token.column!) || next.values.includes(null)
}

/** Those that a condition on `ownId` may move to. Under `flat`, each column has room for one. */
export function columnsToMoveTo({ columns, scope, top }: FilterUi, ownId: string): Column[] {
  const isTaken = (id: string): boolean => top.nodes.some((node) => node.columnId === id)
  return columns.filter(({ id }) => !scope.isFlat || id === ownId || !isTaken(id))
}

export function changeColumn({ latest }: ShownToken, column: Column, parts: RootParts): void {
  const { ui, token } = latest.current
  const own = token.column!
  const selection = token.selection!
  if (column.id === own.id) return
  const moved = withColumn(selection.condition, own, column, ui.scope.context)
  const losesEmpty = selection.withEmpty && !emptinessFor(column, valueOperator(moved, column))
  const condition = losesEmpty ? { ...moved, values: [] } : moved
  const withEmpty = selection.withEmpty && condition.values.length > 0
  // A token is known by its column, so this one gives way to a new one.
  const others = parts.list('token').map(({ element }) => element)
  parts.focusSoon(() => {
    const made = parts.list('token').find(({ element }) => !others.includes(element))
    if (!isUnfinished(condition, column)) return made?.parts.column.current
    made?.openValue()
    return made?.parts.value.current
  })
  ui.editNodes((nodes) => editAt(nodes, token.path!, () => nodeOf({ condition, withEmpty })))
}
