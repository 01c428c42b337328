/** A value or another column, as the fields of the comparison editor hold it. */
import { readShift } from '../../columns/column-value.js'
import { excerpt, Problem } from '../../model/problem.js'
import { isColumnValue, isVariable, type Operand } from '../../model/refs.js'
import { type Duration, type DurationUnit, durationText } from '../../values/relative-date.js'
import { plainText } from '../../values/typed/plain-text.js'
import { dateName } from '../../wording/date-wording.js'
import type { FilterUi } from '../context/filter-ui.js'
import { typedScopeOf } from '../context/typed-scope-of.js'
import type { ValueEditorProps } from './fields.js'
import { numberText } from './number-editor.js'
import { phraseIn } from './read-typed.js'

/** With a column's id, `text` is the amount that is added to it. With none, it is the value. */
export type OperandTexts = [columnId: string, text: string, unit: DurationUnit]

export function textsOf(
  operand: Operand,
  { target: { column }, operator: { kind } }: ValueEditorProps,
  { wording, scope, findOption }: FilterUi,
): OperandTexts {
  if (isVariable(operand)) return ['', `@${operand.variable}`, 'day']
  const isColumn = isColumnValue(operand)
  const id = isColumn ? operand.column : ''
  const value = `${(isColumn ? operand.plus : operand) ?? ''}`
  if (!value) return [id, '', 'day']
  if (kind.name === 'number') return [id, numberText(value, column, wording), 'day']
  if (isColumn) {
    const { amount, unit } = readShift(value) as Duration
    return [id, `${amount}`, unit]
  }
  if (kind.name === 'date')
    return [id, dateName(value, wording, scope.context, column.fiscalYearStart), 'day']
  return [id, (kind.name === 'option' && findOption(column, value)?.label) || value, 'day']
}

export function readOperand(
  [columnId, text, unit]: OperandTexts,
  { target: { column }, operator }: ValueEditorProps,
  ui: FilterUi,
): Operand | Problem {
  if (!text.trim()) return columnId ? { column: columnId } : null
  const isDate = operator.kind.name === 'date'
  if (columnId && isDate) {
    const amount = plainText(text).trim()
    if (!/^[+-]?\d+$/.test(amount)) return new Problem('notWholeNumber', { value: excerpt(text) })
    return { column: columnId, plus: durationText({ amount: Number(amount), unit }) }
  }
  const phrase = phraseIn(text, column, operator, typedScopeOf(ui))
  if (phrase instanceof Problem) return phrase
  // One field of several cannot name an operator, or hold a list.
  if (phrase.operator || phrase.values.length > 1)
    return new Problem(isDate ? 'notDate' : 'notNumber', { value: excerpt(text) })
  const [value] = phrase.values
  return (columnId ? { column: columnId, plus: value } : value) as Operand
}
