'use client'

import { cloneElement, isValidElement, type ReactNode } from 'react'
import { nodeOf } from '../../formats/or-empty.js'
import { hasColumnValue } from '../../model/refs.js'
import { definePart, PartElement } from '../base/part.js'
import { useUi } from '../context/filter-ui.js'
import { useEditorState } from '../editors/editor-context.js'
import * as Editor from '../editors/index.js'
import { useSection } from './panel-context.js'
import { Calendar, Timeline } from './timeline.js'

/** Under every list of options it would pass for one of them, and options or texts are seldom compared. */
function OtherColumn(): ReactNode {
  const { target, operator } = useEditorState('Panel.Body')
  const isOrdered = operator.kind.name === 'number' || operator.kind.name === 'date'
  const isOffered = isOrdered || target.column.comparesWith || hasColumnValue(target.condition)
  return isOffered && <Editor.OtherColumn />
}

/** Its children, while the section is open. Closed, it has the condition as a sentence, and nothing is counted. */
export const Body = /* @__PURE__ */ definePart<'div'>('Panel.Body', function useBody(given, ref) {
  const { isOpen, isInUse, bodyId } = useSection('Panel.Body')
  const { target } = useEditorState('Panel.Body')
  const { describer } = useUi()

  function closed(): typeof given {
    const summary = isInUse && (
      <div data-filterbar="section-summary" suppressHydrationWarning>
        {describer.sentence([nodeOf(target)])}
      </div>
    )
    const child = given.asChild && isValidElement(given.children) && given.children
    return { ...given, children: child ? cloneElement(child, undefined, summary) : summary }
  }

  return (
    <PartElement
      as="div"
      name="section-body"
      given={isOpen ? given : closed()}
      refs={[ref]}
      id={bodyId}
      data-state={isOpen ? 'open' : 'closed'}
    >
      <Timeline />
      <Editor.Content>
        <Editor.Checklist />
        <Editor.SelectMatching />
        <Editor.Modes />
        <Editor.Fields />
        <Editor.Error />
        <Editor.Slider />
        <Calendar />
        <Editor.Presets />
        <OtherColumn />
      </Editor.Content>
    </PartElement>
  )
})
