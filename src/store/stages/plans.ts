import type { ReadScope } from '../../columns/read-scope.js'
import type { ColumnarIndex } from '../../engine/columnar-index.js'
import type { Locks } from '../../formats/read-locks.js'
import type { FiltersInput, FiltersState } from '../../model/filters.js'
import type { FilterIssue } from '../../model/issue.js'
import { keepIfEqual, sameItems } from '../../model/same-value.js'
import { lowerLocks } from '../../plan/locks.js'
import type { PlanPart } from '../../plan/lower.js'
import { type Lowering, lowerReusing } from '../../plan/lower-reusing.js'
import { type FilterSettings, resolveContext } from '../../values/context.js'
import { widestParts } from '../async/async-plan.js'
import type { Derived } from './derived.js'

/** What any filters are lowered under. */
export interface Terms {
  locks: Locks
  scope: ReadScope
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
  /** For the next edit to reuse. */
  lowered: Record<'applied' | 'edited', LoweredFilters>
}

interface LoweredFilters {
  /** The locks, then the valid filters. */
  parts: PlanPart[]
  issues: FilterIssue[]
  locked: PlanPart[]
  own: Lowering
}

/** Reads the clock. Parts that mean what those of `last` did keep their identity. */
export function lowerWithLocks(
  filters: FiltersInput,
  { locks, scope, context }: Terms,
  last?: LoweredFilters,
): LoweredFilters {
  const present = resolveContext(context)
  const own = lowerReusing(filters, scope, present.now, last?.own)
  const locked = keepIfEqual(last?.locked, lowerLocks(locks, { ...scope, context: present }))
  return { parts: [...locked, ...own.parts], issues: [...locks.issues, ...own.issues], locked, own }
}

export function planFilters(inputs: PlanInputs, last?: Derived<PlanInputs, Plans>): Plans {
  const { filters, editedFilters } = inputs
  const before = last?.value
  // Edits that are applied were lowered while they were held back.
  const wasEdited = filters === last?.inputs.editedFilters
  const applied = lowerWithLocks(filters, inputs, before?.lowered[wasEdited ? 'edited' : 'applied'])
  const edited =
    editedFilters === filters
      ? applied
      : lowerWithLocks(editedFilters, inputs, before?.lowered.edited)
  return {
    applied: keepIfEqual(before?.applied, applied.parts, sameItems),
    counted: keepIfEqual(before?.counted, widestParts(edited.parts), sameItems),
    issues: applied.issues,
    lowered: { applied, edited },
  }
}
