import { searchColumn } from '../columns/column-set.js'
import { findAllowed } from '../columns/operators.js'
import type { ReadScope } from '../columns/read-scope.js'
import type { Locks } from '../formats/read-locks.js'
import type { FiltersState } from '../model/filters.js'
import { anyOf } from '../model/plan.js'
import { conditionsIn } from '../model/tree.js'
import { lowerAll, type PlanPart } from './lower.js'

export function lowerLocks({ required }: Locks, scope: ReadScope): PlanPart[] {
  const parts = required ? lowerAll(required, scope) : [{ plan: anyOf([]), columnIds: [] }]
  return parts.map((part) => ({ ...part, isLocked: true }))
}

/**
 * Ordinary filters that select the rows that the locks allow. An empty list or group would be taken
 * for a draft by whoever reads them, so "no rows" is said as "empty, and not empty".
 */
export function locksAsFilters({ required, nodes }: Locks, { columns }: ReadScope): FiltersState {
  if (required) return required
  const operators = ['is empty', 'is not empty']
  const usable = columns.list.filter((column) =>
    operators.every((name) => findAllowed(column, name)),
  )
  const named = conditionsIn(nodes).map((condition) => condition.columnId)
  const { id, type } = usable.find(({ id }) => named.includes(id)) ?? usable[0] ?? searchColumn
  return operators.map((operator) => ({ columnId: id, type, operator, values: [] }))
}
