import type { KeyboardEvent, ReactElement, ReactNode } from 'react'
import type { FilterPath } from '../../model/filters.js'
import type { Column } from '../../store/live-column.js'
import { useAutoFocus } from '../base/first-field.js'
import { Glyph, Icon } from '../base/icons.js'
import { useUi } from '../context/filter-ui.js'
import { useEditTarget } from '../editors/edit-target.js'
import { Editor } from '../editors/editor.js'
import { OperatorSelect } from '../editors/operator-select.js'

interface EditorPageProps {
  column: Column
  /** The condition to edit; without it, the first edit adds one to `parent`. */
  initialPath?: FilterPath
  parent?: FilterPath
  /** Where the page has a list of columns behind it. */
  onBack?(): void
  onClose(): void
  /** Goes under the editor. */
  children?: ReactNode
}

/** A column's name, operator and editor, as a popover has them. */
export function EditorPage({
  column,
  initialPath,
  parent,
  onBack,
  onClose,
  children,
}: EditorPageProps): ReactElement {
  const { say, describer } = useUi()
  const target = useEditTarget({ column, path: initialPath, parent })
  const page = useAutoFocus()

  function goBackOnBackspace(event: KeyboardEvent): void {
    const inputs = [...page.current!.querySelectorAll('input')]
    const isInEmptyField =
      inputs.some((input) => input === event.target && input.type === 'text') &&
      inputs.every((input) => !input.value)
    if (!onBack || event.key !== 'Backspace' || event.repeat || !isInEmptyField) return
    event.preventDefault()
    onBack()
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears keys from the fields within
    <div data-filterbar="page" ref={page} onKeyDown={goBackOnBackspace}>
      <div data-filterbar="page-header">
        {onBack && (
          <button
            type="button"
            data-filterbar="icon-button"
            aria-label={say('back')}
            onClick={onBack}
          >
            <Glyph name="back" />
          </button>
        )}
        <Icon icon={column.icon} />
        <span data-filterbar="page-title">{describer.columnName(column)}</span>
        <OperatorSelect target={target} />
      </div>
      <Editor target={target} onClose={onClose} />
      {children}
    </div>
  )
}
