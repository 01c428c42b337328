/** Number and date columns, which can be summed up and put into bins. */
import type { ColumnConfig } from '../../columns/config.js'
import { hasDates } from '../../columns/settings.js'
import type { ColumnSummary } from '../../formats/table/exchange.js'
import { mistake } from '../prepare.js'
import type { CommonTableOptions } from './options.js'

export type Statistic = keyof ColumnSummary

export interface Summarized<TField> {
  stored: TField
  statistics: readonly Statistic[]
}

/** `option` is the one that names the column. */
export function checkMeasurable(column: ColumnConfig, option: string): void {
  if (column.type === 'number' || hasDates(column)) return
  throw mistake(
    column,
    `is of type ${column.type}, and no number or date. Take it out of ${option}.`,
  )
}

export function summarizedOf<TField extends { column: ColumnConfig }>(
  { summaries = {} }: CommonTableOptions,
  measuredField: (id: string) => TField,
): Summarized<TField>[] {
  return Object.entries(summaries).map(([id, statistics]) => {
    const stored = measuredField(id)
    const possible = hasDates(stored.column) ? ['min', 'max'] : ['sum', 'avg', 'min', 'max']
    if (Array.isArray(statistics) && statistics.every((name) => possible.includes(name)))
      return { stored, statistics }
    throw mistake(
      stored.column,
      `has ${JSON.stringify(statistics)} in summaries. Give a list of any of: ${possible.join(', ')}.`,
    )
  })
}
