import type { ResolvedContext } from '../../values/context.js'
import { epochUnit } from '../stored-values.js'
import { integer, type Sql, sql } from './fragment.js'
import { dateOperand } from './stored-dates.js'
import type { StoredField } from './stored-field.js'

/** A number as it is, and a date in milliseconds since 1970. */
export function measureOf(stored: StoredField, context: ResolvedContext): Sql {
  const { column, dialect, storage } = stored
  if (column.type === 'number') return dialect.asNumber(stored)
  const unit = epochUnit(storage)
  if (!unit) return dialect.milliseconds(dateOperand(stored, context))
  // In 32 bits, the product would overflow.
  return sql`(${dialect.asDouble(dialect.asNumber(stored))} * ${integer(unit)})`
}
