import { checkLimit } from '../../../formats/limits.js'
import { exceptedKeys } from '../../../formats/table/excepted-keys.js'
import { isStorable } from '../../stored-values.js'
import { and, complement, or, type Sql } from '../fragment.js'
import type { Selection } from './selection.js'

/** The selection without the rows that its request lists in `except`. */
export function withoutExcepted(selection: Selection): Selection {
  const { dialect, ordering, allowance } = selection.table
  const { rowKeys } = ordering
  const keys = exceptedKeys(selection.fields, rowKeys.length, allowance.limits).filter((key) =>
    key.every(isStorable),
  )
  if (keys.length === 0) return selection
  const isAmong = (place: number, values: string[]): Sql =>
    dialect.isOption({ sql: rowKeys[place]!.sql }, values)
  // A key of one name is looked up in a set, but each of several names is a condition.
  if (rowKeys.length > 1) checkLimit(allowance.limits, 'conditions', keys.length)
  const isExcepted =
    rowKeys.length === 1
      ? isAmong(0, keys.flat())
      : or(...keys.map((key) => and(...key.map((value, place) => isAmong(place, [value])))))
  return { ...selection, where: and(selection.where, complement(isExcepted)) }
}
