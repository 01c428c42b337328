import { zoneOfCells } from '../../columns/cells/date-cell.js'
import { hasDates } from '../../columns/settings.js'
import type { ResolvedContext } from '../../values/context.js'
import { epochUnit } from '../stored-values.js'
import type { DateOperand } from './dialect.js'
import { type Sql, sql } from './fragment.js'
import type { StoredField } from './stored-field.js'

/** A column of days, whose text may be a day or an instant. */
export const holdsDayText = ({ column, storage }: StoredField): boolean =>
  column.type === 'date' && storage === 'iso'

/** Such text is in the reader's zone unless it has an offset, so that a day is that day everywhere. */
export function dateOperand(stored: StoredField, context: ResolvedContext): DateOperand {
  const { column, cells } = stored
  if (!holdsDayText(stored)) return stored as DateOperand
  return {
    ...stored,
    storage: 'iso',
    cells: { ...cells, timeZone: zoneOfCells(column, context).name },
  }
}

/**
 * Whether a cell is NULL or no date, where it could be one such as `2026-02-30`. This is a test of
 * its own, so that an index on the column still serves the others. `storedField` sees to JSON.
 */
export function isNoDate(stored: StoredField): Sql | undefined {
  const { column, dialect, storage, isFromJSON, sql: value } = stored
  if (!hasDates(column) || isFromJSON || epochUnit(storage)) return undefined
  const isText = storage === 'iso' || dialect.name === 'SQLite'
  return isText ? sql`${dialect.ifShaped(value, 'date')} IS NULL` : dialect.isNoDate?.(value)
}
