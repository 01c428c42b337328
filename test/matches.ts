import { createFilterIndex, filterRows } from 'filterbar/core'
import { expect } from 'vitest'
import { columns, context, idsOf } from './table'

/** The positions of the cells that match, which the index and the predicate must agree on. */
export function matches(cells, condition, own = {}, config = columns) {
  const data = cells.map((cell, id) => ({ id, [condition.columnId]: cell }))
  const ids = idsOf(createFilterIndex(data, config, { ...context, ...own }).filter([condition]))
  expect(idsOf(filterRows(data, [condition], config, { ...context, ...own }))).toEqual(ids)
  return ids
}
