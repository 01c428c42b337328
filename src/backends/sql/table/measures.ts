/** Number and date columns, as the numbers that are summed and put into bins. */

import type { ResolvedContext } from '../../../values/context.js'
import { mistake } from '../../prepare.js'
import { epochUnit } from '../../stored-values.js'
import { checkMeasurable } from '../../table/measures.js'
import { integer, type Sql, sql } from '../fragment.js'
import type { StoredColumns } from '../stored-columns.js'
import { dateOperand } from '../stored-dates.js'
import type { StoredField } from '../stored-field.js'

/** Throws for a column that is no one number or date. `option` is the one that names it. */
export function measuredField(columns: StoredColumns, id: string, option: string): StoredField {
  checkMeasurable(columns.columns.get(id), option)
  const stored = columns.field(id)
  if (stored.relation)
    throw mistake(
      stored.column,
      `has a join, so a row may have several cells. For ${option}, join its table in from.`,
    )
  return stored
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
