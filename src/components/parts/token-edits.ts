/** What a token's operator and column lists do, and `useToken` offers. */
import type { ColumnSet } from '../../columns/column-set.js'
import type { Operator } from '../../columns/column-type.js'
import { isRelated } from '../../columns/settings.js'
import { asPath, fromPath } from '../../formats/one-related-row.js'
import { nodeOf } from '../../formats/or-empty.js'
import { isUnfinished } from '../../formats/read-condition.js'
import type { FilterNode } from '../../model/filters.js'
import { viewOf } from '../../model/node-kind.js'
import { editAt } from '../../model/tree.js'
import { valueOperator } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import type { FilterUi } from '../context/filter-ui.js'
import type { RootParts } from '../context/root-parts.js'
import { withChosenOperator } from '../editors/chosen-operator.js'
import { emptinessFor } from '../editors/option-choices.js'
import type { ShownToken } from './token-provider.js'
import { withColumn } from './with-column.js'

/** Puts a node in the place of what the token shows, which may be inside conditions on one related row. */
export function changeSubject({ latest }: ShownToken, next: FilterNode): void {
  const { ui, token } = latest.current
  function replace(node: FilterNode, columns: ColumnSet, depth: number): FilterNode {
    const view = viewOf(node)
    const path = depth > 0 && view.kind === 'related' && asPath(view.condition, columns)
    if (!path) return next
    const inside = columns.inside(columns.get(path.columnId))
    return fromPath({ ...path, where: [replace(path.where[0]!, inside, depth - 1)] }, columns)
  }
  const depth = token.subject!.through.length
  ui.editNodes((nodes) =>
    editAt(nodes, token.path!, (node) => replace(node, ui.scope.columns, depth)),
  )
}

/** Returns whether the condition now lacks a value. */
export function changeOperator(shown: ShownToken, operator: Operator): boolean {
  const { ui, token } = shown.latest.current
  const { column, selection } = token.subject!
  const condition = withChosenOperator(selection.condition, operator, column, ui.scope.context)
  changeSubject(shown, nodeOf({ ...selection, condition }))
  return isUnfinished(condition, column) || condition.values.includes(null)
}

/** Those that a condition on `ownId` may move to. Under `flat`, each column has room for one. */
export function columnsToMoveTo({ columns, scope, top }: FilterUi, ownId: string): Column[] {
  const isTaken = (id: string): boolean => top.nodes.some((node) => node.columnId === id)
  return columns.filter(({ id }) => !scope.isFlat || id === ownId || !isTaken(id))
}

export function changeColumn({ latest }: ShownToken, column: Column, parts: RootParts): void {
  const { ui, token } = latest.current
  const { column: own, selection } = token.subject!
  if (column.id === token.column!.id) return
  const moved = withColumn(
    { ...selection.condition, disabled: token.node.disabled },
    own,
    column,
    ui.scope.context,
  )
  const losesEmpty = selection.withEmpty && !emptinessFor(column, valueOperator(moved, column))
  const condition = losesEmpty ? { ...moved, values: [] } : moved
  const withEmpty = selection.withEmpty && condition.values.length > 0
  // A token is known by its column, so this one gives way to a new one.
  const others = parts.list('token').map(({ element }) => element)
  parts.focusSoon(() => {
    const made = parts.list('token').find(({ element }) => !others.includes(element))
    if (!isUnfinished(condition, column) && !isRelated(column)) return made?.parts.column.current
    made?.openValue()
    return made?.parts.value.current ?? made?.parts.column.current
  })
  ui.editNodes((nodes) => editAt(nodes, token.path!, () => nodeOf({ condition, withEmpty })))
}
