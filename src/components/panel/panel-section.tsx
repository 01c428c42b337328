import { type ReactElement, useId, useRef, useState } from 'react'
import { nodeOf } from '../../formats/or-empty.js'
import type { Column } from '../../store/live-column.js'
import { operatorChoices } from '../../wording/list-operators.js'
import { tablePartsTable } from '../../wording/table-parts-table.js'
import { Glyph, Icon } from '../base/icons.js'
import { flag } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useListedPart } from '../context/root-parts.js'
import type { EditTarget } from '../editors/edit-target.js'
import { Editor } from '../editors/editor.js'
import { InlineContext } from '../editors/inline-context.js'
import { OperatorSelect } from '../editors/operator-select.js'
import { CheckList } from './check-list.js'
import { Timeline } from './timeline.js'
import { useSectionTarget } from './use-section-target.js'
import { useTimeline } from './use-timeline.js'

function stayOpen(): void {}

function SectionBody({ target }: { target: EditTarget }): ReactElement {
  const bins = useTimeline(target.column)
  return (
    <InlineContext.Provider value={{ List: CheckList, hasTimeline: Boolean(bins) }}>
      {bins && <Timeline target={target} bins={bins} />}
      <Editor target={target} onClose={stayOpen} />
    </InlineContext.Provider>
  )
}

interface PanelSectionProps {
  column: Column
  isOpenAtFirst: boolean
}

/** One column. While it is closed, nothing of it is counted. */
export function PanelSection({ column, isOpenAtFirst }: PanelSectionProps): ReactElement {
  const { describer, wording } = useUi()
  const target = useSectionTarget(column)
  const [isOpen, setOpen] = useState(isOpenAtFirst || target.isInUse)
  const toggle = useRef<HTMLButtonElement>(null)
  useListedPart('sectionToggle', toggle, {})
  const bodyId = useId()
  const name = describer.columnName(column)

  function clear(): void {
    toggle.current?.focus()
    target.clear()
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset would bring its own borders and join a form
    <div
      data-filterbar="section"
      data-column={column.id}
      data-active={flag(target.isInUse)}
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
        {isOpen && operatorChoices(column, target).operators.length > 1 && (
          <OperatorSelect target={target} />
        )}
        {target.isInUse && (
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
          <SectionBody target={target} />
        ) : (
          target.isInUse && (
            <div data-filterbar="section-summary" suppressHydrationWarning>
              {describer.sentence([nodeOf(target)])}
            </div>
          )
        )}
      </div>
    </div>
  )
}
