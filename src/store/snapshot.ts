import type { AsyncRunner } from '../columns/column-type.js'
import { type ReadScope, scopeOf } from '../formats/read-tree.js'
import type { FiltersInput, FiltersState } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { lastResult, stableValue } from '../model/memo.js'
import { anyOf } from '../model/plan.js'
import { sameItems, sameValue } from '../model/same-value.js'
import { asLocked, columnsTested, lowerValid, type PlanPart, wholePlan } from '../plan/lower.js'
import type { FilterActions } from './actions.js'
import { type FilterTarget, hasTarget } from './criteria.js'
import { type EditState, sameMeaning, storedState } from './edit-state.js'
import type { FilterSettings, Inputs } from './inputs.js'
import { type Column, liveColumn } from './live-column.js'
import type { FilterOptions, FilterStrategy } from './store-options.js'
import { type FilterMatch, topLevelOf } from './top-level.js'

/** The state at one moment. Each part keeps its identity until it changes. */
export interface FilterSnapshot<TData> {
  columns: Column<TData>[]
  /** The person's filters that are in force. */
  filters: FiltersState
  /** The locked filters, then `filters`: what to send to a server. */
  appliedFilters: FiltersState
  /** What a UI should show: under `manualApply`, with the edits not yet applied. */
  editedFilters: FiltersState
  lockedFilters: FiltersState
  actions: FilterActions
  strategy: FilterStrategy
  /** The rows that match the valid conditions. Under the server strategy, `data` as given. */
  filteredData: TData[]
  /** What was left out of the filters, and unreadable cells in the columns that they test. */
  issues: FilterIssue[]
  /** Whether an async operator is at work. `filteredData` then has the last good rows. */
  isPending: boolean
  /** What an async operator threw, if it failed for these filters. */
  error: unknown
  context: FilterSettings
  match: FilterMatch
  /** Whether `actions.apply()` would change the result. */
  canApply: boolean
  canUndo: boolean
  canRedo: boolean
  /** Whether `editedFilters` has a node at a path, or a condition that fits the criteria. */
  has(target: FilterTarget): boolean
  /** How many rows other filters would give, with the locked ones. Nothing under the server strategy. */
  count(filters: FiltersInput): number | undefined
}

export interface SnapshotSource<TData> {
  inputs: Inputs<TData>
  state: EditState
  options: Pick<FilterOptions<TData>, 'issues' | 'lockedFilters' | 'manualApply'>
  runner: AsyncRunner | undefined
  /** Changes when the clock should be read again. */
  tick: number
}

type Lowered = ReturnType<typeof lowerValid>

function lowerLocked(locked: FiltersState, scope: ReadScope): Lowered {
  const { parts, issues } = lowerValid(locked, scope)
  // A lock that cannot be read must not show the rows that it was there to hide.
  return { parts: asLocked(issues.length > 0 ? [{ plan: anyOf([]) }] : parts), issues }
}

export function snapshotDeriver<TData>(
  actions: FilterActions,
): (source: SnapshotSource<TData>) => FilterSnapshot<TData> {
  const stableLocked = stableValue<FiltersState>(sameValue)
  const applieds = lastResult<FiltersState>()
  const lowerings = lastResult<Record<'locked' | 'own' | 'edited', Lowered>>()
  const stableParts = stableValue<PlanPart[]>(sameValue)
  const stableEditedParts = stableValue<PlanPart[]>(sameValue)
  const stableLockedParts = stableValue<PlanPart[]>(sameValue)
  const rows = lastResult<TData[]>()
  const stableRows = stableValue<TData[]>(sameItems)
  const columnLists = lastResult<Column<TData>[]>()
  const stableIssues = stableValue<FilterIssue[]>(sameValue)
  const tests = lastResult<FilterSnapshot<TData>['has']>()
  const counters = lastResult<FilterSnapshot<TData>['count']>()
  const stableSnapshot = stableValue<FilterSnapshot<TData>>((a, b) =>
    sameItems(Object.values(a), Object.values(b)),
  )

  return ({ inputs, state, options, runner, tick }) => {
    const { strategy, data, configs, context, scope, index, faceted, inferredOptions } = inputs
    const filters = state.settled
    const editedFilters = options.manualApply ? state.working : filters
    const lockedFilters = stableLocked(storedState(options.lockedFilters ?? [], scope))
    const { locked, own, edited } = lowerings(
      [filters, editedFilters, lockedFilters, scope, data, tick],
      () => {
        const now = scopeOf(configs, context)
        const own = lowerValid(filters, now)
        return {
          own,
          locked: lowerLocked(lockedFilters, now),
          edited: editedFilters === filters ? own : lowerValid(editedFilters, now),
        }
      },
    )
    const lockedParts = stableLockedParts(locked.parts)
    const appliedParts = stableParts([...lockedParts, ...own.parts])
    // An async condition is answered only for the rows in view, so counts leave it out.
    const relaxed = (all: PlanPart[]): PlanPart[] =>
      all.map((part) => ({ ...part, plan: runner?.relax(part.plan) ?? part.plan }))
    const parts = stableEditedParts(relaxed([...lockedParts, ...edited.parts]))
    const plan = wholePlan(appliedParts)
    const awaited = index && runner?.view(plan, index)
    const filteredData = rows([index, data, appliedParts, awaited?.rows], () =>
      stableRows(
        awaited?.rows ?? (index && appliedParts.length > 0 ? index.rows(plan) : (data as TData[])),
      ),
    )
    const cellIssues = columnsTested(plan).flatMap((id) => index?.cellIssues.get(id) ?? [])
    return stableSnapshot({
      columns: columnLists([configs, inferredOptions, faceted, index && parts], () =>
        configs.map((config) =>
          liveColumn(config, {
            index,
            parts,
            context,
            faceted: faceted.get(config.id),
            inferredOptions: inferredOptions.get(config.id)!,
          }),
        ),
      ),
      filters,
      appliedFilters: applieds([lockedFilters, filters], () =>
        lockedFilters.length > 0 ? [...lockedFilters, ...filters] : filters,
      ),
      editedFilters,
      lockedFilters,
      actions,
      strategy,
      filteredData,
      issues: stableIssues([
        ...(options.issues ?? []),
        ...locked.issues,
        ...own.issues,
        ...cellIssues,
      ]),
      isPending: awaited?.isPending ?? false,
      error: awaited?.error,
      context,
      match: topLevelOf(editedFilters).match,
      canApply: editedFilters !== filters && !sameMeaning(editedFilters, filters, scope),
      canUndo: state.history.past.length > 0,
      canRedo: state.history.future.length > 0,
      has: tests([editedFilters, scope], () => (target) => hasTarget(editedFilters, target, scope)),
      count: counters(
        [index, scope, lockedParts],
        () => (others) =>
          index?.count(
            wholePlan(
              relaxed([...lockedParts, ...lowerValid(others, scopeOf(configs, context)).parts]),
            ),
          ),
      ),
    })
  }
}
