'use client'

import { type ChangeEvent, type KeyboardEvent, useRef } from 'react'
import { findOperator } from '../../columns/operators.js'
import { operatorChoices } from '../../wording/list-operators.js'
import { definePart, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { withChosenOperator } from './chosen-operator.js'
import { useEditorState } from './editor-context.js'

/** A native select of the column's operators. For a menu of your own, `useEditor` lists them. */
export const Operator = /* @__PURE__ */ definePart<'select'>(
  'Editor.Operator',
  function useOperator(given, ref) {
    const { target } = useEditorState('Editor.Operator')
    const { say, wording, scope } = useUi()
    const { column, condition, withEmpty } = target
    const { operators, current } = operatorChoices(column, target)

    // Arrow keys change a closed select at once, and must be able to go on to the next operator.
    const isStepping = useRef(false)

    function chooseOperator(name: string): void {
      target.write(
        withChosenOperator(condition, findOperator(column, name)!, column, scope.context),
        withEmpty,
      )
      if (!isStepping.current) target.refocus()
    }

    return (
      <PartElement
        as="select"
        name="select"
        given={given}
        refs={[ref]}
        aria-label={say('operator')}
        value={current?.name}
        onChange={(event: ChangeEvent<HTMLSelectElement>) => chooseOperator(event.target.value)}
        onKeyDown={(event: KeyboardEvent) => {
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
      </PartElement>
    )
  },
)
