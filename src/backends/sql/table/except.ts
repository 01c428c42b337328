import { exceptedRows } from '../../table/except.js'
import { and, complement, or } from '../fragment.js'
import type { Selection } from './selection.js'

/** The selection without the rows that its request lists in `except`. */
export function withoutExcepted(selection: Selection): Selection {
  const { dialect, ordering } = selection.table
  const isExcepted = exceptedRows(selection, {
    isAmong: (place, values) => dialect.isOption({ sql: ordering.rowKeys[place]!.sql }, values),
    and,
    or,
  })
  if (!isExcepted) return selection
  return { ...selection, where: and(selection.where, complement(isExcepted)) }
}
