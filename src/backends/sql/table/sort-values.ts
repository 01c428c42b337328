import { holdsNumbers, isStorable } from '../../stored-values.js'
import { sortOrderOf } from '../../table/order.js'
import { isEmpty } from '../compile.js'
import { integer, join, type Sql, sql } from '../fragment.js'
import { mayBeText } from '../plain-value.js'
import type { StoredField } from '../stored-field.js'
import { TABLE_DIALECTS } from './dialects/index.js'
import { firstRelated } from './first-related.js'
import type { TableOptions } from './table-options.js'

/** One of the values that a column is sorted by. */
export interface SortValue {
  /** NULL for every kind of empty cell, so that they tie. */
  value: Sql
  /** The same where the cell is not empty, in a form that an index on the column can serve. */
  ifFilled: Sql
}

/** An option that is not declared comes after those that are. */
function declaredPlace(stored: StoredField): Sql {
  const { column, dialect } = stored
  const values = (column.options ?? []).map(({ value }) => String(value)).filter(isStorable)
  const cases = values.map(
    (value, place) => sql`WHEN ${dialect.isOption(stored, [value])} THEN ${integer(place)}`,
  )
  return sql`CASE ${join(cases, ' ')} ELSE ${integer(values.length)} END`
}

function cellValues(stored: StoredField, options: TableOptions): Sql[] {
  const { column, dialect, storage, label } = stored
  const plain = holdsNumbers(column, storage) ? dialect.asNumber(stored) : (label ?? stored.sql)
  const order = sortOrderOf(column, options)
  if (order === undefined) return [plain]
  if (order === 'declared') return [declaredPlace(stored), plain]
  return [TABLE_DIALECTS[options.dialect].lowerCase(plain, options)]
}

export function sortValues(stored: StoredField, options: TableOptions): SortValue[] {
  const { column, dialect, label } = stored
  // Elsewhere a bare column of text may have another order than an expression on it, as an ENUM does.
  const keepsOrder = column.type === 'number' || dialect.name === 'PostgreSQL'
  const isOnlyNullEmpty = column.type !== 'number' && !label && !mayBeText(stored, column, dialect)
  return cellValues(stored, options).map((cell) => {
    if (stored.relation) {
      const value = firstRelated(stored, cell)
      return { value, ifFilled: value }
    }
    const isNullAlready = isOnlyNullEmpty && cell === stored.sql
    const value = isNullAlready
      ? cell
      : sql`CASE WHEN ${isEmpty(stored)} THEN NULL ELSE ${cell} END`
    return { value, ifFilled: keepsOrder ? cell : value }
  })
}
