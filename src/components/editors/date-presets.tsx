import type { ReactElement } from 'react'
import type { Operator } from '../../columns/column-type.js'
import { findAllowed } from '../../columns/operators.js'
import { Problem } from '../../model/problem.js'
import { editorsTable } from '../../wording/built-in.js'
import { dateName } from '../../wording/date-wording.js'
import { useUi } from '../context/filter-ui.js'
import type { ValueEditorProps } from './fields.js'

const PERIODS = ['today', 'today-1d', 'week', 'month', 'month-1', 'year']

const WINDOWS = [
  ['last7Days', 'is in the last', '7d'],
  ['last30Days', 'is in the last', '30d'],
  ['next7Days', 'is in the next', '7d'],
] as const

export function DatePresets({ target, operator, onClose }: ValueEditorProps): ReactElement {
  const { wording, scope } = useUi()
  const say = wording.from(editorsTable)
  const { column, condition } = target
  const takesDate = operator.arity === 'one' && operator.kind.name === 'date'
  const forPeriods = takesDate ? operator : findAllowed(column, operator.negative ? 'is not' : 'is')
  // "Before" with "last 7 days" would have to drop the "before".
  const takesWindows =
    operator.kind.name === 'duration' || operator.symbol === '=' || operator.symbol === '..'
  const presets: { label: string; operator?: Operator; value: string }[] = [
    ...PERIODS.map((value) => ({
      label: dateName(value, wording, scope.context),
      operator: forPeriods,
      value,
    })),
    ...(takesWindows ? WINDOWS : []).map(([key, name, value]) => ({
      label: say(key),
      operator: findAllowed(column, name),
      value,
    })),
  ]
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset would bring its own borders and join a form
    <div data-filterbar="quick-choices" role="group" aria-label={say('presets')}>
      {presets.map(({ label, operator, value }) => {
        if (!operator || operator.kind.read(value, scope.context) instanceof Problem) return null
        return (
          <button
            type="button"
            data-filterbar="quick-choice"
            key={label}
            aria-pressed={condition.operator === operator.name && condition.values[0] === value}
            onClick={() => {
              target.write({ ...condition, operator: operator.name, values: [value] })
              onClose()
            }}
          >
            {label.replace(/^./u, (first) => first.toLocaleUpperCase(wording.locale))}
          </button>
        )
      })}
    </div>
  )
}
