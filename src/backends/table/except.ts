import { checkLimit } from '../../formats/limits.js'
import { exceptedKeys } from '../../formats/table/excepted-keys.js'
import { isStorable } from '../stored-values.js'
import { rowKeysOf } from './options.js'
import type { Asked } from './request.js'

/** How a database says that a row has one of some keys. */
export interface KeyTests<TTest> {
  /** `place` is that of a name in `rowKey`. */
  isAmong(place: number, values: string[]): TTest
  and(...tests: TTest[]): TTest
  or(...tests: TTest[]): TTest
}

/** The test for the rows that a request lists in `except`. Nothing if it lists none. */
export function exceptedRows<TTest>(
  { table: { options, allowance }, fields }: Asked,
  { isAmong, and, or }: KeyTests<TTest>,
): TTest | undefined {
  const width = rowKeysOf(options).length
  const keys = exceptedKeys(fields, width, allowance.limits).filter((key) => key.every(isStorable))
  if (keys.length === 0) return undefined
  // A key of one name is looked up in a set, but each of several names is a condition.
  if (width === 1) return isAmong(0, keys.flat())
  checkLimit(allowance.limits, 'conditions', keys.length)
  return or(...keys.map((key) => and(...key.map((value, place) => isAmong(place, [value])))))
}
