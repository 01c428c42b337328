import { type KeyboardEvent, type ReactElement, useRef } from 'react'
import { findOperator } from '../../columns/operators.js'
import type { FilterPath } from '../../model/filters.js'
import { withOperator } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import { operatorChoices } from '../../wording/list-operators.js'
import { Glyph, Icon } from '../base/icons.js'
import { useAutoFocus } from '../base/panel.js'
import { useUi } from '../context/filter-ui.js'
import { useEditTarget } from '../editors/edit-target.js'
import { Editor } from '../editors/editor.js'

interface EditorPageProps {
  column: Column
  /** The condition to edit; without it, the first edit adds one to `parent`. */
  initialPath?: FilterPath
  parent?: FilterPath
  onAddAnother(): void
  onBack(): void
  onClose(): void
}

export function EditorPage({
  column,
  initialPath,
  parent,
  onAddAnother,
  onBack,
  onClose,
}: EditorPageProps): ReactElement {
  const { say, wording, scope, describer } = useUi()
  const target = useEditTarget({ column, path: initialPath, parent })
  const { condition, withEmpty } = target
  const page = useAutoFocus()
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

  function goBackOnBackspace(event: KeyboardEvent): void {
    const inputs = [...page.current!.querySelectorAll('input')]
    const isInEmptyField =
      inputs.some((input) => input === event.target && input.type === 'text') &&
      inputs.every((input) => !input.value)
    if (event.key !== 'Backspace' || event.repeat || !isInEmptyField) return
    event.preventDefault()
    onBack()
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears keys from the fields within
    <div data-filterbar="page" ref={page} onKeyDown={goBackOnBackspace}>
      <div data-filterbar="page-header">
        <button
          type="button"
          data-filterbar="icon-button"
          aria-label={say('back')}
          onClick={onBack}
        >
          <Glyph name="back" />
        </button>
        <Icon icon={column.icon} />
        <span data-filterbar="page-title">{describer.columnName(column)}</span>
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
      </div>
      <Editor target={target} onClose={onClose} />
      {initialPath && !scope.isFlat && (
        <button type="button" data-filterbar="page-footer" onClick={onAddAnother}>
          <Glyph name="plus" />
          {say('addAnother')}
        </button>
      )}
    </div>
  )
}
