import type { ReactElement } from 'react'
import { isRelated } from '../../columns/settings.js'
import { isShown } from '../base/focus.js'
import { Glyph } from '../base/icons.js'
import { barLayer } from '../base/layers.js'
import { Panel } from '../base/panel.js'
import { usePanel } from '../base/panel-state.js'
import { useUi } from '../context/filter-ui.js'
import { useListedPart, useRootParts } from '../context/root-parts.js'

interface PinnedColumnProps {
  columnId: string
  /** Takes the button's place once the column is in use. The button's popover stays open through that. */
  token?: ReactElement
}

export function PinnedColumn({ columnId, token }: PinnedColumnProps): ReactElement {
  const ui = useUi()
  const column = ui.columnOf(columnId)!
  const parts = useRootParts()
  const panel = usePanel(barLayer, {
    fallback() {
      const held = parts.list('token').find((other) => other.columnId === columnId && !other.locked)
      const value = held?.parts.value.current
      return value && isShown(value) ? value : parts.home()
    },
  })
  useListedPart('pinned', panel.trigger, {})
  const name = ui.describer.columnName(column)
  return (
    <>
      {token}
      {!token && !ui.readOnly && !(ui.scope.isFlat && isRelated(column)) && (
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
      <Panel state={panel} name="pinned" isEditor aria-label={name}>
        {({ EditorPage }) => <EditorPage column={columnId} />}
      </Panel>
    </>
  )
}
