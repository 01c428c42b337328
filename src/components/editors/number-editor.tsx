import type { ReactElement } from 'react'
import { Problem } from '../../model/problem.js'
import { toNumeric } from '../../values/number.js'
import { readNumberText } from '../../values/typed/number.js'
import { editorsTable } from '../../wording/built-in.js'
import { numberFormatOf } from '../../wording/describe.js'
import { ModeSwitch } from '../base/mode-switch.js'
import { onDemand } from '../base/on-demand.js'
import { useUi } from '../context/filter-ui.js'
import { Fields, useShapeModes, useValueDraft, type ValueEditorProps } from './fields.js'

const NumberSlider = onDemand(async () => (await import('./number-slider.js')).NumberSlider)

const EDITABLE: Intl.NumberFormatOptions = { useGrouping: false, maximumSignificantDigits: 21 }

/** Moves the decimal point in text, since 0.07 × 100 is not 7. */
function scaled(value: number | bigint, exponent: number): number | bigint {
  if (exponent === 0) return value
  const [digits, power = 0] = String(value).split('e')
  return Number(`${digits}e${Number(power) + exponent}`)
}

export function NumberEditor(props: ValueEditorProps): ReactElement {
  const { wording } = useUi()
  const { target, operator } = props
  const { column } = target
  const label = wording.from(editorsTable)('value')
  const format = numberFormatOf(column)
  // A percentage is stored as 0.25 and typed as 25.
  const exponent = format.style === 'percent' ? 2 : 0
  const toText = (value: string): string =>
    wording.number(scaled(toNumeric(value), exponent), EDITABLE)
  const numberIn = (text: string): number | bigint | undefined => {
    const number = readNumberText(text, wording.locale)
    return number instanceof Problem ? undefined : scaled(number, -exponent)
  }
  const draft = useValueDraft(props, { toText, fromText: (text) => numberIn(text) ?? text })
  const modes = useShapeModes(target, operator, label)
  const unit = new Intl.NumberFormat(wording.locale, format)
    .formatToParts(2)
    .find((part) => /currency|unit|percent/.test(part.type))
  const bounds =
    operator.arity === 'many' || operator.arity === 'list'
      ? undefined
      : column.getFacetedMinMaxValues()

  return (
    <>
      <ModeSwitch modes={modes} />
      <Fields
        draft={draft}
        operator={operator}
        label={label}
        canGrow={operator.arity === 'many'}
        // The decimal keypad has no minus sign.
        inputMode={bounds && bounds[0] >= 0 ? 'decimal' : undefined}
        after={() => unit && <span data-filterbar="unit">{unit.value}</span>}
      />
      {bounds && bounds[0] < bounds[1] && (
        <NumberSlider
          fallback={<div data-filterbar="slider-area" />}
          column={column}
          operator={operator}
          bounds={bounds}
          values={draft.texts
            .map((text) => numberIn(text))
            .map((number) => (number === undefined ? undefined : Number(number)))}
          onChange={(values) =>
            draft.setTexts(
              values.map((value, index) =>
                value === undefined ? draft.texts[index]! : toText(`${value}`),
              ),
            )
          }
        />
      )}
    </>
  )
}
