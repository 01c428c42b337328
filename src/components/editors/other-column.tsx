'use client'

import { canCompare } from '../../columns/column-value.js'
import type { FilterModel } from '../../model/filters.js'
import {
  hasColumnValue,
  isColumnValue,
  type Operand,
  operandsOf,
  storedOperands,
} from '../../model/refs.js'
import type { Column } from '../../store/live-column.js'
import { editorsTable } from '../../wording/editors-table.js'
import { Glyph } from '../base/icons.js'
import { definePart, PartElement } from '../base/part.js'
import { type FilterUi, useUi } from '../context/filter-ui.js'
import { useEditorState } from './editor-context.js'
import type { ValueEditorProps } from './fields.js'

/** The columns on offer that may stand as the operator's value. */
export function comparableColumns(
  { target: { column }, operator }: ValueEditorProps,
  { columns, scope }: FilterUi,
): Column[] {
  if (scope.isFlat) return []
  return columns.filter((other) => other.id !== column.id && canCompare(column, operator, other))
}

/** Of a range, it takes the first blank end, or else the upper one. */
function withColumnIn({ values }: FilterModel, isRange: boolean, column: string): Operand[] {
  const [from = null, to = null] = values
  if (!isRange) return [{ column }]
  return from === null ? [{ column }, to] : [from, { column }]
}

/** Puts another column in place of the value, or goes back to a value. Absent where no column fits. */
export const OtherColumn = /* @__PURE__ */ definePart<'button'>(
  'Editor.OtherColumn',
  function useOtherColumn(given, ref) {
    const state = useEditorState('Editor.OtherColumn')
    const ui = useUi()
    const { target, operator } = state
    const { refs: _, ...condition } = target.condition
    const isComparison = hasColumnValue(target.condition)
    const [first] = comparableColumns(state, ui)
    if (!isComparison && !first) return null

    function toggle(): void {
      const values = isComparison
        ? operandsOf(target.condition).map((value) => (isColumnValue(value) ? null : value))
        : withColumnIn(condition, operator.arity === 'range', first!.id)
      const hasAny = values.some((value) => value !== null)
      target.write({
        ...condition,
        operator: operator.name,
        ...storedOperands(hasAny ? values : []),
      })
      target.refocus()
    }
    return (
      <PartElement
        as="button"
        name="page-footer"
        given={given}
        refs={[ref]}
        data-action="other-column"
        onClick={toggle}
      >
        <Glyph name={isComparison ? 'pencil' : 'columns'} />
        {ui.wording.from(editorsTable)(isComparison ? 'backToValue' : 'otherColumn')}
      </PartElement>
    )
  },
)
