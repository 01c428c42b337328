import type { ReactElement } from 'react'
import { isShown } from '../base/focus.js'
import { Glyph } from '../base/icons.js'
import { Panel, usePanel } from '../base/panel.js'
import { useUi } from '../context/filter-ui.js'
import { EditorPage } from '../menu/editor-page.js'

interface PinnedColumnProps {
  columnId: string
  /** Takes the button's place once the column is in use. The button's popover stays open through that. */
  token?: ReactElement
}

export function PinnedColumn({ columnId, token }: PinnedColumnProps): ReactElement {
  const ui = useUi()
  const column = ui.columnOf(columnId)!
  const tokenOfColumn = (): HTMLElement | undefined =>
    ui
      .elements('token')
      .find((element) => element.dataset.column === columnId && !element.matches('[data-locked]'))
  const panel = usePanel(() => {
    const value = tokenOfColumn()?.querySelector<HTMLElement>('[data-filterbar=token-value]')
    return value && isShown(value) ? value : ui.home()
  })
  const name = ui.describer.columnName(column)
  return (
    <>
      {token}
      {!token && !ui.readOnly && (
        <button
          type="button"
          data-filterbar="pinned"
          data-column={columnId}
          aria-label={ui.say('filterBy', { column: name })}
          ref={panel.trigger}
          {...panel.triggerProps}
        >
          <Glyph name="plus" />
          {name}
        </button>
      )}
      <Panel state={panel} name="pinned" aria-label={name}>
        <EditorPage column={column} onClose={panel.close} />
      </Panel>
    </>
  )
}
