/** Number and date columns, as the numbers that are summed and put into bins. */

import { mistake } from '../../prepare.js'
import { checkMeasurable } from '../../table/measures.js'
import type { StoredColumns } from '../stored-columns.js'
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
