import type { ColumnConfig } from '../columns/config.js'
import type { Numeric } from '../model/plan.js'
import { lengthName } from '../values/length-words.js'
import type { Wording } from './wording.js'

export function numberFormatOf({ format }: ColumnConfig): Intl.NumberFormatOptions {
  const given = typeof format === 'object' ? format : {}
  // A bound is never rounded, and a year has no separator.
  return {
    maximumFractionDigits: 20,
    useGrouping: given.style ? 'auto' : 'min2',
    ...given,
  } as Intl.NumberFormatOptions
}

export function numberName(value: Numeric, column: ColumnConfig, wording: Wording): string {
  return column.durationUnit
    ? lengthName(Number(value), column.durationUnit, wording.number)
    : wording.number(value, numberFormatOf(column))
}
