import type { ReactElement } from 'react'
import type { ColumnConfig } from '../../columns/config.js'
import { withPlainDecimals } from '../../formats/phrases/notation.js'
import type { Phrase } from '../../formats/phrases/phrase.js'
import type { FilterModel } from '../../model/filters.js'
import { Problem } from '../../model/problem.js'
import { lengthName } from '../../values/length-words.js'
import { scaled, toNumeric } from '../../values/number.js'
import { readNumberText } from '../../values/typed/number.js'
import { editorsTable } from '../../wording/editors-table.js'
import { numberFormatOf, numberName } from '../../wording/number-wording.js'
import type { Wording } from '../../wording/wording.js'
import { useUi } from '../context/filter-ui.js'
import { typedScopeOf } from '../context/typed-scope-of.js'
import { type Field, type KindProps, useShapeModes, useValueDraft } from './fields.js'
import { PiecesProvider } from './pieces-context.js'
import { readNumbers } from './read-typed.js'
import { valueFields } from './value-fields.js'

const EDITABLE: Intl.NumberFormatOptions = { useGrouping: false, maximumSignificantDigits: 21 }

/** A number as it is typed. A percentage is stored as 0.25 and typed as 25. */
export function numberText(value: string, column: ColumnConfig, wording: Wording): string {
  if (column.durationUnit) return numberName(toNumeric(value), column, wording)
  const number = scaled(toNumeric(value), numberFormatOf(column).style === 'percent' ? 2 : 0)
  // Intl shows no more than 21 digits.
  if (typeof number !== 'number') return `${number}`.replace('.', wording.number(1.5).charAt(1))
  const text = wording.number(number, EDITABLE)
  const asCells = column.cells?.locale ? readNumberText(text, column.cells.locale) : number
  return asCells === number ? text : withPlainDecimals(text)
}

export function NumberEditor(props: KindProps): ReactElement {
  const ui = useUi()
  const { wording } = ui
  const { target, operator } = props
  const { column } = target
  const label = wording.from(editorsTable)('value')
  const format = numberFormatOf(column)
  const scope = typedScopeOf(ui)
  const toText = (value: string): string => numberText(value, column, wording)

  const fromText = (text: string, { notation, isAlone }: Field): Phrase | Problem =>
    readNumbers(text, column, operator, { ...scope, notation }, isAlone)

  // Another operator would take away the field for the range's other end.
  const isOnTheWay = (_: string[], next: FilterModel): boolean =>
    operator.arity === 'range' && next.operator !== operator.name
  const draft = useValueDraft(props, { toText, fromText, isOnTheWay })
  const modes = useShapeModes(target, operator, label)
  const unit = new Intl.NumberFormat(wording.locale, format)
    .formatToParts(2)
    .find((part) => /currency|unit|percent/.test(part.type))
  const places = operator.arity === 'range' ? 2 : 1
  const hasSlider =
    (operator.arity === 'one' || operator.arity === 'range') && draft.texts.length <= places
  const bounds = hasSlider ? column.getFacetedMinMaxValues() : undefined

  /** One for each thumb. Text such as `5..20` gives both. */
  function thumbValues(): (number | undefined)[] {
    const values = draft
      .readPhrases()
      .flatMap((phrase) => (phrase && !(phrase instanceof Problem) ? phrase.values : [null]))
    return Array.from({ length: places }, (_, index) =>
      values[index] === null || values[index] === undefined ? undefined : Number(values[index]),
    )
  }

  const fields = valueFields({
    draft,
    operator,
    label,
    canGrow: operator.arity === 'many',
    takesCells: !operator.fieldLabels,
    placeholder: column.durationUnit && lengthName(90, 'min', wording.number),
    // The decimal keypad has no minus sign, and no letters.
    inputMode: bounds && bounds[0] >= 0 && !column.durationUnit ? 'decimal' : undefined,
    after: () => unit && <span data-filterbar="unit">{unit.value}</span>,
  })
  const onChange = (values: (number | undefined)[]): void =>
    draft.setTexts(values.map((value) => (value === undefined ? '' : toText(`${value}`))))
  const slider =
    bounds && bounds[0] < bounds[1]
      ? { column, operator, bounds, values: thumbValues(), onChange }
      : undefined
  return (
    <PiecesProvider modes={modes} fields={fields} slider={slider}>
      {props.children}
    </PiecesProvider>
  )
}
