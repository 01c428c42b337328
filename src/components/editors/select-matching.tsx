'use client'

import type { MouseEvent } from 'react'
import { fitToCount } from '../../columns/operators.js'
import { DEFAULT_LIMITS } from '../../formats/limits.js'
import { withRefsInPlace } from '../../model/refs.js'
import { editorsTable } from '../../wording/editors-table.js'
import { Glyph } from '../base/icons.js'
import { definePart, PartElement } from '../base/part.js'
import { useWords } from '../context/words.js'
import { useEditorState } from './editor-context.js'
import { usePieces } from './pieces-context.js'

/** Ticks all of a search's results or, once they are ticked, unticks them. Absent with fewer than two. */
export const SelectMatching = /* @__PURE__ */ definePart<'button'>(
  'Editor.SelectMatching',
  function useSelectMatching(given, ref) {
    const { matching } = usePieces('Editor.SelectMatching')
    const { target, operator } = useEditorState('Editor.SelectMatching')
    const say = useWords().wording.from(editorsTable)
    if (!matching) return null
    const { column } = target
    const condition = withRefsInPlace(target.condition)
    const ticked = new Set(condition.values.map(String))
    const found = new Set(matching.values)
    const missing = [...found].filter((value) => !ticked.has(value))
    const values =
      missing.length > 0
        ? [...condition.values, ...missing]
        : condition.values.filter((value) => !found.has(`${value}`))
    // A link with more values than that would not open.
    if (found.size < 2 || values.length > DEFAULT_LIMITS.values) return null
    const { name } = fitToCount(column, operator, values.length) ?? operator
    return (
      <PartElement
        as="button"
        name="page-footer"
        given={given}
        refs={[ref]}
        data-action="select-matching"
        // The search keeps the focus, as it does when a row is clicked.
        onMouseDown={(event: MouseEvent) => event.preventDefault()}
        onClick={() => target.write({ ...condition, operator: name, values }, matching.withEmpty)}
      >
        <Glyph name={missing.length > 0 ? 'check' : 'close'} />
        {say(missing.length > 0 ? 'selectMatching' : 'deselectMatching', { count: found.size })}
      </PartElement>
    )
  },
)
