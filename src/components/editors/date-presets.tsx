'use client'

import type { Operator } from '../../columns/column-type.js'
import { findAllowed, findOperator, withSignOf } from '../../columns/operators.js'
import { Problem } from '../../model/problem.js'
import { sameValue } from '../../model/same-value.js'
import { namedPeriods } from '../../values/named-periods.js'
import { sentenceTable } from '../../wording/built-in.js'
import { dateName } from '../../wording/date-wording.js'
import { editorsTable } from '../../wording/editors-table.js'
import { vocabularyOf } from '../../wording/vocabulary.js'
import { definePart, flag, PartElement } from '../base/part.js'
import { type FilterUi, useUi } from '../context/filter-ui.js'
import { useEditorState } from './editor-context.js'
import type { ValueEditorProps } from './fields.js'
import { usePieces } from './pieces-context.js'

const PERIODS = ['today', 'today-1d', 'week', 'month', 'month-1', 'year']

export interface Preset {
  label: string
  operator: Operator
  values: string[]
}

/** Those that go with the operator, and that the column allows. */
export function presetsFor(
  { target: { column }, operator }: ValueEditorProps,
  { wording, scope }: FilterUi,
): Preset[] {
  const takesDate = operator.arity === 'one' && operator.kind.name === 'date'
  const forPeriods = takesDate ? operator : findAllowed(column, operator.negative ? 'is not' : 'is')
  // "Before" with "last 7 days" would have to drop the "before".
  const { symbol } = (operator.negative && findOperator(column, operator.twin)) || operator
  const takesWindows = operator.kind.name === 'duration' || symbol === '=' || symbol === '..'
  const windowOperator = (name: string): Operator | undefined => {
    const positive = findOperator(column, name)
    return positive && findAllowed(column, withSignOf(column, positive, operator).name)
  }
  return [
    ...PERIODS.map((value) => ({
      label: dateName(value, wording, scope.context),
      operator: forPeriods,
      values: [value],
    })),
    ...namedPeriods(column.fiscalYearStart).map(({ name, values }) => ({
      label: wording.from(sentenceTable)(name),
      operator: values.length === 1 ? forPeriods : takesWindows && windowOperator('is between'),
      values,
    })),
    ...(takesWindows ? vocabularyOf(wording).windows : []).map(
      ({ label, operator: name, duration }) => ({
        label,
        operator: windowOperator(name),
        values: [duration],
      }),
    ),
  ].filter(
    (preset): preset is Preset =>
      !!preset.operator &&
      !(preset.operator.kind.read(preset.values[0], scope.context) instanceof Problem),
  )
}

/** Buttons for dates such as "Today" and "Last 7 days". */
export const Presets = /* @__PURE__ */ definePart<'div'>(
  'Editor.Presets',
  function usePresets(given, ref) {
    const { presets } = usePieces('Editor.Presets')
    const props = useEditorState('Editor.Presets')
    const ui = useUi()
    if (!presets) return null
    const { found } = presets
    const { wording } = ui
    const { target, onClose } = props
    const { condition } = target
    return (
      <PartElement
        as="div"
        name="quick-choices"
        given={given}
        refs={[ref]}
        role="group"
        aria-label={wording.from(editorsTable)('presets')}
      >
        {(found.length > 0 ? found : presetsFor(props, ui)).map((preset) => (
          <button
            type="button"
            data-filterbar="quick-choice"
            data-highlighted={flag(preset === found[0])}
            key={preset.label}
            aria-pressed={
              condition.operator === preset.operator.name &&
              sameValue(condition.values, preset.values)
            }
            // Pressing must not take the focus first: the typed text would be read, and the buttons would move.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => {
              target.write({ ...condition, operator: preset.operator.name, values: preset.values })
              onClose()
            }}
          >
            {preset.label.replace(/^./u, (first) => first.toLocaleUpperCase(wording.locale))}
          </button>
        ))}
      </PartElement>
    )
  },
)
