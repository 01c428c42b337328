import type { ColumnConfig } from '../../columns/config.js'
import { scopeOf } from '../../columns/read-scope.js'
import type { ColumnarIndex } from '../../engine/columnar-index.js'
import type { Locks } from '../../formats/read-locks.js'
import type { FiltersInput, FiltersState } from '../../model/filters.js'
import type { FilterIssue } from '../../model/issue.js'
import { keepIfEqual, sameItems, sameValue } from '../../model/same-value.js'
import { lowerLocks } from '../../plan/locks.js'
import { lowerValid, type PlanPart } from '../../plan/lower.js'
import type { FilterSettings } from '../../values/context.js'
import { widestParts } from '../async/async-plan.js'
import type { Derived } from './derived.js'

/** What any filters are lowered under. */
export interface Terms {
  locks: Locks
  configs: readonly ColumnConfig[]
  context: FilterSettings
}

export interface PlanInputs extends Terms {
  filters: FiltersState
  editedFilters: FiltersState
  // The clock is read again each minute, and for new cells, which may be later than its last reading.
  minute: number
  index: ColumnarIndex<unknown> | undefined
}

export interface Plans {
  /** The locks, then the valid filters that are in force: what the rows must match. */
  applied: PlanPart[]
  /** What counts are taken under. It follows edits that are not yet applied. */
  counted: PlanPart[]
  issues: FilterIssue[]
}

/** Reads the clock. */
export function lowerWithLocks(
  filters: FiltersInput,
  { locks, configs, context }: Terms,
): { parts: PlanPart[]; issues: FilterIssue[] } {
  const scope = scopeOf(configs, context)
  const own = lowerValid(filters, scope)
  return {
    parts: [...lowerLocks(locks, scope), ...own.parts],
    issues: [...locks.issues, ...own.issues],
  }
}

/** Parts that mean what they did keep their identity, and so does the list if all of them do. */
function keepParts(last: PlanPart[] | undefined, parts: PlanPart[]): PlanPart[] {
  const kept = parts.map((part) => last?.find((old) => sameValue(old, part)) ?? part)
  return keepIfEqual(last, kept, sameItems)
}

export function planFilters(inputs: PlanInputs, last?: Derived<PlanInputs, Plans>): Plans {
  const { filters, editedFilters } = inputs
  const applied = lowerWithLocks(filters, inputs)
  const edited = editedFilters === filters ? applied : lowerWithLocks(editedFilters, inputs)
  return {
    applied: keepParts(last?.value.applied, applied.parts),
    counted: keepParts(last?.value.counted, widestParts(edited.parts)),
    issues: applied.issues,
  }
}
