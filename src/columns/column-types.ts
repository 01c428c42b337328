import type { ColumnDataType } from '../model/filters.js'
import type { ColumnType } from './column-type.js'
import { booleanType } from './types/boolean.js'
import { dateTimeType, dateType } from './types/date.js'
import { multiOptionType } from './types/multi-option.js'
import { numberType } from './types/number.js'
import { numberRangeType } from './types/number-range.js'
import { optionType } from './types/option.js'
import { textType } from './types/text.js'
import { timeType } from './types/time.js'

export const columnTypes = {
  text: textType,
  number: numberType,
  date: dateType,
  dateTime: dateTimeType,
  option: optionType,
  multiOption: multiOptionType,
  boolean: booleanType,
  time: timeType,
  numberRange: numberRangeType,
} satisfies Record<ColumnDataType, ColumnType>

export const typeNames = Object.keys(columnTypes) as ColumnDataType[]

/** The operators of a column type, by their names in the state. */
export type OperatorName<TType extends ColumnDataType = ColumnDataType> =
  (typeof columnTypes)[TType]['operators'][number]['name']

export function typeOf(column: { type: ColumnDataType }): ColumnType {
  return columnTypes[column.type]
}
