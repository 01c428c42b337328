import type { ReactElement } from 'react'
import type { ColumnOption } from '../../columns/config.js'
import { fitToCount } from '../../columns/operators.js'
import { DEFAULT_LIMITS } from '../../formats/limits.js'
import { editorsTable } from '../../wording/built-in.js'
import { Glyph } from '../base/icons.js'
import { useWords } from '../context/words.js'
import type { ValueEditorProps } from './fields.js'

interface SelectMatchingProps extends Omit<ValueEditorProps, 'onClose'> {
  /** All that the search finds. */
  matches: readonly ColumnOption[]
  withEmpty: boolean
}

/** Ticks all of a search's results or, once they are ticked, unticks them. */
export function SelectMatching({
  target,
  operator,
  matches,
  withEmpty,
}: SelectMatchingProps): ReactElement | null {
  const say = useWords().wording.from(editorsTable)
  const { column, condition } = target
  const ticked = new Set(condition.values.map(String))
  const found = new Set(matches.map(({ value }) => value))
  const missing = [...found].filter((value) => !ticked.has(value))
  const values =
    missing.length > 0 ? [...ticked, ...missing] : [...ticked].filter((value) => !found.has(value))
  // A link with more values than that would not open.
  if (found.size < 2 || values.length > DEFAULT_LIMITS.values) return null
  const { name } = fitToCount(column, operator, values.length) ?? operator
  return (
    <button
      type="button"
      data-filterbar="page-footer"
      data-action="select-matching"
      // The search keeps the focus, as it does when a row is clicked.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => target.write({ ...condition, operator: name, values }, withEmpty)}
    >
      <Glyph name={missing.length > 0 ? 'check' : 'close'} />
      {say(missing.length > 0 ? 'selectMatching' : 'deselectMatching', { count: found.size })}
    </button>
  )
}
