import type { BuiltInType } from '../model/filters.js'
import type { ColumnType, Operator } from './column-type.js'
import type { ColumnConfig, CustomColumnType, CustomOperator } from './config.js'
import { withOwnOperators } from './later-operators.js'
import { emptyOperators } from './operator-pair.js'
import { isRelated } from './settings.js'
import { booleanType } from './types/boolean.js'
import { dateTimeType, dateType } from './types/date.js'
import { multiOptionType } from './types/multi-option.js'
import { numberType } from './types/number.js'
import { numberRangeType } from './types/number-range.js'
import { optionType } from './types/option.js'
import { relatedType } from './types/related.js'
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
} satisfies Record<BuiltInType, ColumnType>

export const typeNames = Object.keys(columnTypes) as BuiltInType[]

/** The operators of a column type, by their names in the state. */
export type OperatorName<TType extends BuiltInType = BuiltInType> =
  (typeof columnTypes)[TType]['operators'][number]['name']

/** As much of a column, or of a condition, as says which operators it has. */
export type Typed = Pick<ColumnConfig, 'type' | 'operators' | 'extraOperators' | 'customType'>

/** The parts of the public, opaque, extensions that the engine uses. */
export type DefinedOperator = CustomOperator & { entries: Operator[] }
export type DefinedType = CustomColumnType & ColumnType

// For a stored condition whose column, and so whose type, is gone.
const UNKNOWN_TYPE: ColumnType = { ...textType, operators: emptyOperators }

export function typeOf(column: Typed): ColumnType {
  if (isRelated(column)) return relatedType
  const { type, customType, extraOperators } = column
  const base =
    (customType as DefinedType) ??
    (Object.hasOwn(columnTypes, type) ? columnTypes[type as BuiltInType] : UNKNOWN_TYPE)
  if (!extraOperators) return base
  const own = (extraOperators as DefinedOperator[]).flatMap(({ entries }) => entries)
  return { ...base, operators: withOwnOperators(base.operators, own) }
}
