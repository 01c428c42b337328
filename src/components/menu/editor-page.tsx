import type { KeyboardEvent, ReactElement, ReactNode, Ref } from 'react'
import { useAutoFocus } from '../base/first-field.js'
import { Icon } from '../base/icons.js'
import { PartElement, type PartProps } from '../base/part.js'
import { Content } from '../editors/editor.js'
import { useEditorState } from '../editors/editor-context.js'
import { Root } from '../editors/editor-root.js'
import { Operator } from '../editors/operator-select.js'
import { Title } from '../editors/pieces.js'

interface EditorPageElementProps {
  given?: PartProps<'div'>
  forwardedRef?: Ref<HTMLDivElement>
  /** Where the page has a list of columns behind it. */
  backButton?: ReactNode
  onBack?(): void
  /** Goes under the editor. */
  children?: ReactNode
}

/** A column's name, operator and editor, as a popover has them. */
export function EditorPageElement({
  given = {},
  forwardedRef = null,
  backButton,
  onBack,
  children,
}: EditorPageElementProps): ReactElement {
  const { column } = useEditorState('Menu.Editor').target
  const page = useAutoFocus()

  function goBackOnBackspace(event: KeyboardEvent): void {
    // A related column's editor has popovers of its own.
    const popoverOf = (element: Element): Element | null =>
      element.closest('[data-filterbar=popover]')
    if (popoverOf(event.target as Element) !== popoverOf(page.current!)) return
    const inputs = [...page.current!.querySelectorAll('input')]
    const isInEmptyField =
      inputs.some((input) => input === event.target && input.type === 'text') &&
      inputs.every((input) => !input.value)
    if (!onBack || event.key !== 'Backspace' || event.repeat || !isInEmptyField) return
    event.preventDefault()
    onBack()
  }

  return (
    <PartElement
      as="div"
      name="page"
      given={given}
      refs={[forwardedRef, page]}
      onKeyDown={goBackOnBackspace}
    >
      <div data-filterbar="page-header">
        {backButton}
        <Icon icon={column.icon} />
        <Title />
        <Operator />
      </div>
      <Content />
      {children}
    </PartElement>
  )
}

/** The page of a pinned column or a table's header. */
export function EditorPage({
  column,
  children,
}: {
  column: string
  children?: ReactNode
}): ReactElement {
  return (
    <Root column={column}>
      <EditorPageElement>{children}</EditorPageElement>
    </Root>
  )
}
