/** Number and date columns, as the numbers that are summed and put into bins. */

import { hasDates } from '../../../columns/settings.js'
import type { ColumnSummary } from '../../../formats/table/exchange.js'
import type { ResolvedContext } from '../../../values/context.js'
import { mistake } from '../../prepare.js'
import { epochUnit } from '../../stored-values.js'
import { integer, type Sql, sql } from '../fragment.js'
import type { StoredColumns } from '../stored-columns.js'
import { dateOperand } from '../stored-dates.js'
import type { StoredField } from '../stored-field.js'
import type { TableOptions } from './table-options.js'

export type Statistic = keyof ColumnSummary

export interface Summarized {
  stored: StoredField
  statistics: readonly Statistic[]
}

/** Throws for a column that is no one number or date. `option` is the one that names it. */
export function measuredField(columns: StoredColumns, id: string, option: string): StoredField {
  const { type } = columns.columns.get(id)
  const stored = columns.field(id)
  if (type !== 'number' && !hasDates({ type }))
    throw mistake(
      stored.column,
      `is of type ${type}, and no number or date. Take it out of ${option}.`,
    )
  if (stored.relation)
    throw mistake(
      stored.column,
      `has a join, so a row may have several cells. For ${option}, join its table in from.`,
    )
  return stored
}

export function summarizedOf(
  columns: StoredColumns,
  { summaries = {} }: TableOptions,
): Summarized[] {
  return Object.entries(summaries).map(([id, statistics]) => {
    const stored = measuredField(columns, id, 'summaries')
    const possible = hasDates(stored.column) ? ['min', 'max'] : ['sum', 'avg', 'min', 'max']
    if (Array.isArray(statistics) && statistics.every((name) => possible.includes(name)))
      return { stored, statistics }
    throw mistake(
      stored.column,
      `has ${JSON.stringify(statistics)} in summaries. Give a list of any of: ${possible.join(', ')}.`,
    )
  })
}

/** A number as it is, and a date in milliseconds since 1970. */
export function measureOf(stored: StoredField, context: ResolvedContext): Sql {
  const { column, dialect, storage } = stored
  if (column.type === 'number') return dialect.asNumber(stored)
  const unit = epochUnit(storage)
  if (!unit) return dialect.milliseconds(dateOperand(stored, context))
  // In 32 bits, the product would overflow.
  return sql`(${dialect.asDouble(dialect.asNumber(stored))} * ${integer(unit)})`
}
