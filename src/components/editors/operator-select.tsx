import { type ReactElement, useRef } from 'react'
import { findOperator } from '../../columns/operators.js'
import { withOperator } from '../../store/condition-edits.js'
import { operatorChoices } from '../../wording/list-operators.js'
import { useUi } from '../context/filter-ui.js'
import type { EditTarget } from './edit-target.js'

export function OperatorSelect({ target }: { target: EditTarget }): ReactElement {
  const { say, wording, scope } = useUi()
  const { column, condition, withEmpty } = target
  const { operators, current } = operatorChoices(column, target)

  // Arrow keys change a closed select at once, and must be able to go on to the next operator.
  const isStepping = useRef(false)

  function chooseOperator(name: string): void {
    target.write(
      withOperator(condition, findOperator(column, name)!, column, scope.context),
      withEmpty,
    )
    if (!isStepping.current) target.refocus()
  }

  return (
    <select
      data-filterbar="select"
      aria-label={say('operator')}
      value={current?.name}
      onChange={(event) => chooseOperator(event.target.value)}
      onKeyDown={(event) => {
        isStepping.current = event.key !== 'Enter' && event.key !== ' ' && !event.altKey
        if (event.key !== 'Enter') return
        event.preventDefault()
        target.refocus()
      }}
      onKeyUp={() => {
        isStepping.current = false
      }}
      onPointerDown={() => {
        isStepping.current = false
      }}
    >
      {operators.map((operator) => (
        <option key={operator.name} value={operator.name}>
          {wording.operator(operator)}
        </option>
      ))}
    </select>
  )
}
