'use client'

import { operatorChoices } from '../../wording/list-operators.js'
import { tablePartsTable } from '../../wording/table-parts-table.js'
import { Glyph, Icon } from '../base/icons.js'
import { definePart, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useListedPart, useRootParts } from '../context/root-parts.js'
import { useEditorState } from '../editors/editor-context.js'
import * as Editor from '../editors/index.js'
import { useSection } from './panel-context.js'

/** The column's name, which opens and closes the section. */
export const Toggle = /* @__PURE__ */ definePart<'button'>(
  'Panel.Toggle',
  function useToggle(given, ref) {
    const { isOpen, setOpen, toggle, bodyId } = useSection('Panel.Toggle')
    const { column } = useEditorState('Panel.Toggle').target
    useListedPart('sectionToggle', toggle, {})
    return (
      <PartElement
        as="button"
        name="section-toggle"
        given={given}
        refs={[ref, toggle]}
        aria-expanded={isOpen}
        aria-controls={bodyId}
        data-state={isOpen ? 'open' : 'closed'}
        onClick={() => setOpen(!isOpen)}
      >
        <Glyph name="down" />
        <Icon icon={column.icon} />
        <Editor.Title />
      </PartElement>
    )
  },
)

/** `Editor.Operator`, but absent while the section is closed or there is nothing to choose. */
export const Operator = /* @__PURE__ */ definePart<'select'>(
  'Panel.Operator',
  function useOperator(props, ref) {
    const { isOpen } = useSection('Panel.Operator')
    const { target } = useEditorState('Panel.Operator')
    const hasChoice = isOpen && operatorChoices(target.column, target).operators.length > 1
    return hasChoice && <Editor.Operator {...props} ref={ref} />
  },
)

/** Removes the section's condition. Absent while it has none. */
export const Clear = /* @__PURE__ */ definePart<'button'>(
  'Panel.Clear',
  function useClear(given, ref) {
    const { isInUse, toggle } = useSection('Panel.Clear')
    const { target } = useEditorState('Panel.Clear')
    const { describer, wording } = useUi()
    const parts = useRootParts()
    if (!isInUse) return null

    function clear(): void {
      // This button is about to go.
      const next = toggle.current ?? parts.home()
      next?.focus()
      target.remove()
    }
    const column = describer.columnName(target.column)
    return (
      <PartElement
        as="button"
        name="icon-button"
        given={given}
        refs={[ref]}
        aria-label={wording.from(tablePartsTable)('clearColumn', { column })}
        onClick={clear}
      >
        <Glyph name="close" />
      </PartElement>
    )
  },
)
