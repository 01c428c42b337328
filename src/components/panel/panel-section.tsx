import { type ReactElement, useId, useRef, useState } from 'react'
import { nodeOf } from '../../formats/or-empty.js'
import { isUnfinished } from '../../formats/read-condition.js'
import type { Column } from '../../store/live-column.js'
import { operatorChoices } from '../../wording/list-operators.js'
import { tablePartsTable } from '../../wording/table-parts-table.js'
import { Glyph, Icon } from '../base/icons.js'
import { flag } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useListedPart } from '../context/root-parts.js'
import { useEditorState } from '../editors/editor-context.js'
import * as Editor from '../editors/index.js'
import { Timeline } from './timeline.js'
import { useTimeline } from './use-timeline.js'

function SectionBody(): ReactElement {
  const { target } = useEditorState('Panel.Body')
  const bins = useTimeline(target.column)
  return (
    <>
      {bins && <Timeline target={target} bins={bins} />}
      <Editor.Content>
        <Editor.Checklist />
        <Editor.SelectMatching />
        <Editor.Modes />
        <Editor.Fields />
        <Editor.Error />
        <Editor.Slider />
        {!bins && <Editor.Calendar />}
        <Editor.Presets />
      </Editor.Content>
    </>
  )
}

interface PanelSectionProps {
  column: Column
  isOpenAtFirst: boolean
}

/** One column. While it is closed, nothing of it is counted. */
export function PanelSection(props: PanelSectionProps): ReactElement {
  return (
    <Editor.Root column={props.column.id}>
      <Section {...props} />
    </Editor.Root>
  )
}

function Section({ column, isOpenAtFirst }: PanelSectionProps): ReactElement {
  const { describer, wording } = useUi()
  const { target } = useEditorState('Panel.Section')
  const isInUse = target.withEmpty || !isUnfinished(target.condition, column)
  const [isOpen, setOpen] = useState(isOpenAtFirst || isInUse)
  const toggle = useRef<HTMLButtonElement>(null)
  useListedPart('sectionToggle', toggle, {})
  const bodyId = useId()
  const name = describer.columnName(column)

  function clear(): void {
    toggle.current?.focus()
    target.remove()
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset would bring its own borders and join a form
    <div
      data-filterbar="section"
      data-column={column.id}
      data-active={flag(isInUse)}
      data-state={isOpen ? 'open' : 'closed'}
      role="group"
      aria-label={name}
    >
      <div data-filterbar="section-header">
        <button
          type="button"
          data-filterbar="section-toggle"
          aria-expanded={isOpen}
          aria-controls={bodyId}
          ref={toggle}
          onClick={() => setOpen(!isOpen)}
        >
          <Glyph name="down" />
          <Icon icon={column.icon} />
          <span data-filterbar="page-title">{name}</span>
        </button>
        {isOpen && operatorChoices(column, target).operators.length > 1 && <Editor.Operator />}
        {isInUse && (
          <button
            type="button"
            data-filterbar="icon-button"
            aria-label={wording.from(tablePartsTable)('clearColumn', { column: name })}
            onClick={clear}
          >
            <Glyph name="close" />
          </button>
        )}
      </div>
      <div data-filterbar="section-body" id={bodyId}>
        {isOpen ? (
          <SectionBody />
        ) : (
          isInUse && (
            <div data-filterbar="section-summary" suppressHydrationWarning>
              {describer.sentence([nodeOf(target)])}
            </div>
          )
        )}
      </div>
    </div>
  )
}
