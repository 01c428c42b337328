/** What a token's column and operator open. */
import { type ReactElement, useContext } from 'react'
import { scopeInside } from '../../columns/read-scope.js'
import { isRelated } from '../../columns/settings.js'
import { operatorChoices } from '../../wording/list-operators.js'
import { useUi } from '../context/filter-ui.js'
import { useRootParts } from '../context/root-parts.js'
import { SimpleList } from '../list/choice-list.js'
import { columnChoices } from '../menu/column-choices.js'
import {
  changeColumn,
  changeOperator,
  changeSubject,
  columnsToMoveTo,
} from '../parts/token-edits.js'
import { TokenStateContext, useShownToken } from '../parts/token-provider.js'
import { formKey, formsOf } from '../related/forms.js'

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

/** One, none or all of the related rows, or a measure of them. */
function FormList({ onClose }: ContentProps): ReactElement {
  const token = useShownToken('TokenOperator')
  const ui = useUi()
  const { column, selection, through } = useContext(TokenStateContext)!.subject!
  const scope = through.reduce((outer, { id }) => scopeInside(outer, id), ui.scope)
  const current = formKey(selection.condition)
  const choices = formsOf(column, selection.condition, { ...ui, scope }).map(
    ({ key, label, condition }) => ({
      key,
      label,
      checked: key === current,
      onSelect() {
        changeSubject(token, condition)
        onClose()
        if (condition.aggregate) token.refs.openValue.current?.()
      },
    }),
  )
  return <SimpleList label={token.say('operator')} initialKey={current} choices={choices} />
}

export function TokenOperatorList({ onClose }: ContentProps): ReactElement {
  const token = useShownToken('TokenOperator')
  const { column, selection } = token.subject!
  if (isRelated(column)) return <FormList onClose={onClose} />
  const { operators, current } = operatorChoices(column, selection)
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
