/** What a token's three buttons open. */
import type { ReactElement } from 'react'
import type { Operator } from '../../columns/column-type.js'
import { nodeOf } from '../../formats/or-empty.js'
import { isUnfinished } from '../../formats/read-condition.js'
import { editAt } from '../../model/tree.js'
import { valueOperator, withColumn, withOperator } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import { operatorChoices } from '../../wording/list-operators.js'
import { useUi } from '../context/filter-ui.js'
import { useRootParts } from '../context/root-parts.js'
import { useParent } from '../context/use-parent.js'
import { useEditTarget } from '../editors/edit-target.js'
import { Editor } from '../editors/editor.js'
import { emptinessFor } from '../editors/option-choices.js'
import { SimpleList } from '../list/choice-list.js'
import { columnChoices } from '../menu/column-choices.js'
import { TokenStateContext, useToken } from '../parts/token-provider.js'

export function TokenColumnList(): ReactElement {
  const token = useToken('TokenColumnPicker')
  const ui = useUi()
  const parts = useRootParts()
  const own = token.column!
  const isTaken = ({ id }: Column): boolean =>
    Boolean(ui.scope.isFlat) && id !== own.id && ui.top.nodes.some((node) => node.columnId === id)

  function choose(column: Column): void {
    token.columnPanel.close()
    if (column.id === own.id) return
    const { path, selection } = token.latest.current.token
    const moved = withColumn(selection!.condition, own, column, ui.scope.context)
    const losesEmpty = selection!.withEmpty && !emptinessFor(column, valueOperator(moved, column))
    const condition = losesEmpty ? { ...moved, values: [] } : moved
    const withEmpty = selection!.withEmpty && condition.values.length > 0
    // A token is known by its column, so this one gives way to a new one.
    const others = parts.list('token').map(({ element }) => element)
    parts.focusSoon(() => {
      const made = parts.list('token').find(({ element }) => !others.includes(element))
      if (!isUnfinished(condition, column)) return made?.parts.column.current
      made?.openValue()
      return made?.parts.value.current
    })
    ui.editNodes((nodes) => editAt(nodes, path!, () => nodeOf({ condition, withEmpty })))
  }

  const offered = ui.columns.filter((column) => !isTaken(column))
  return (
    <SimpleList
      label={ui.say('column')}
      initialKey={own.id}
      choices={columnChoices(offered, ui, choose).map((choice) => ({
        ...choice,
        checked: choice.key === own.id,
      }))}
    />
  )
}

export function TokenOperatorList(): ReactElement | null {
  const { column, selection, latest, operatorPanel, valuePanel, wording, say } =
    useToken('TokenOperator')
  if (!column || !selection) return null
  const { condition, withEmpty } = selection
  const { operators, current } = operatorChoices(column, selection)

  const choose = (operator: Operator): void => {
    const { ui, token } = latest.current
    const next = withOperator(condition, operator, column, ui.scope.context)
    ui.editNodes((nodes) =>
      editAt(nodes, token.path!, () => nodeOf({ condition: next, withEmpty })),
    )
    operatorPanel.close()
    if (isUnfinished(next, column) || next.values.includes(null)) valuePanel.setOpen(true)
  }
  return (
    <SimpleList
      label={say('operator')}
      initialKey={current?.name}
      choices={operators.map((operator) => ({
        key: operator.name,
        label: wording.operator(operator),
        checked: operator === current,
        onSelect: () => choose(operator),
      }))}
    />
  )
}

export function TokenEditor(): ReactElement {
  const token = useToken('TokenValue')
  const { column, path } = useParent(TokenStateContext, 'Tokens')
  const target = useEditTarget({ column: column!, path, onRemoved: token.passFocusOn })
  return <Editor target={target} onClose={token.valuePanel.close} />
}
