import type { ReadScope } from '../columns/read-scope.js'
import { type Locks, noRowsFilters } from '../formats/read-locks.js'
import type { FiltersState } from '../model/filters.js'
import { anyOf } from '../model/plan.js'
import { lowerAll, type PlanPart } from './lower.js'

export function lowerLocks({ required }: Locks, scope: ReadScope): PlanPart[] {
  const parts = required ? lowerAll(required, scope) : [{ plan: anyOf([]), columnIds: [] }]
  return parts.map((part) => ({ ...part, isLocked: true }))
}

/** Ordinary filters that select the rows that the locks allow. */
export function locksAsFilters({ required, nodes }: Locks, scope: ReadScope): FiltersState {
  return required || noRowsFilters(nodes, scope)
}
