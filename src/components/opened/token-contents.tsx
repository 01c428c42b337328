/** What a token's column and operator open. */
import type { ReactElement } from 'react'
import { operatorChoices } from '../../wording/list-operators.js'
import { useUi } from '../context/filter-ui.js'
import { useRootParts } from '../context/root-parts.js'
import { SimpleList } from '../list/choice-list.js'
import { columnChoices } from '../menu/column-choices.js'
import { changeColumn, changeOperator, columnsToMoveTo } from '../parts/token-edits.js'
import { useShownToken } from '../parts/token-provider.js'

interface ContentProps {
  onClose(): void
}

export function TokenColumnList({ onClose }: ContentProps): ReactElement {
  const token = useShownToken('TokenColumnPicker')
  const ui = useUi()
  const parts = useRootParts()
  const ownId = token.column!.id
  const choices = columnChoices(columnsToMoveTo(ui, ownId), ui, (column) => {
    onClose()
    changeColumn(token, column, parts)
  })
  return (
    <SimpleList
      label={ui.say('column')}
      initialKey={ownId}
      choices={choices.map((choice) => ({ ...choice, checked: choice.key === ownId }))}
    />
  )
}

export function TokenOperatorList({ onClose }: ContentProps): ReactElement {
  const token = useShownToken('TokenOperator')
  const { operators, current } = operatorChoices(token.column!, token.selection!)
  const choices = operators.map((operator) => ({
    key: operator.name,
    label: token.wording.operator(operator),
    checked: operator === current,
    onSelect() {
      const lacksValue = changeOperator(token, operator)
      onClose()
      if (lacksValue) token.refs.openValue.current?.()
    },
  }))
  return <SimpleList label={token.say('operator')} initialKey={current?.name} choices={choices} />
}
