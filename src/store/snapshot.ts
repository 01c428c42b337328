import type { AsyncRunner } from '../columns/column-type.js'
import { type ReadScope, scopeOf } from '../columns/read-scope.js'
import { type Locks, readLocks } from '../formats/read-locks.js'
import type { FiltersInput, FiltersState } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { lastResult, stableValue } from '../model/memo.js'
import { planKey, primitivesOf } from '../model/plan.js'
import { sameItems } from '../model/same-value.js'
import { locksAsFilters, lowerLocks } from '../plan/locks.js'
import { lowerValid, otherParts, type PlanPart, wholePlan } from '../plan/lower.js'
import type { FilterSettings } from '../values/context.js'
import type { FilterActions } from './actions.js'
import { type FilterTarget, hasTarget } from './criteria.js'
import { type EditState, sameMeaning } from './edit-state.js'
import type { Inputs } from './inputs.js'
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

/** `tick` changes when the clock should be read again. */
type Derive<TData> = (
  inputs: Inputs<TData>,
  state: EditState,
  options: Pick<FilterOptions<TData>, 'issues' | 'lockedFilters' | 'manualApply'>,
  tick: number,
  runner: AsyncRunner | undefined,
) => FilterSnapshot<TData>

type Lowered = ReturnType<typeof lowerValid>

function lowerWithLocks(locks: Locks, own: FiltersInput, scope: ReadScope): Lowered {
  const { parts, issues } = lowerValid(own, scope)
  return { parts: [...lowerLocks(locks, scope), ...parts], issues: [...locks.issues, ...issues] }
}

export function snapshotDeriver<TData>(actions: FilterActions): Derive<TData> {
  const stableLocked = stableValue<Locks>()
  const stableApplied = stableValue<FiltersState>()
  const stableParts = stableValue<PlanPart[]>()
  const stableColumns = stableValue<Column<TData>[]>(sameItems)
  const stableIssues = stableValue<FilterIssue[]>()
  const stableRows = stableValue<TData[]>(sameItems)
  const stableSnapshot = stableValue<FilterSnapshot<TData>>((a, b) =>
    sameItems(Object.values(a), Object.values(b)),
  )
  const lowerings = lastResult<[applied: Lowered, edited?: Lowered]>()
  const rows = lastResult<TData[]>()
  const columnAt: ReturnType<typeof lastResult<Column<TData>>>[] = []
  const tests = lastResult<FilterSnapshot<TData>['has']>()
  const counters = lastResult<FilterSnapshot<TData>['count']>()

  return (inputs, state, options, tick, runner) => {
    const { strategy, data, configs, context, scope, index } = inputs
    const filters = state.settled
    const editedFilters = options.manualApply ? state.working : filters
    const locks = stableLocked(readLocks(options.lockedFilters, scope))
    const lockedFilters = locks.nodes
    const lower = (own: FiltersInput): Lowered =>
      lowerWithLocks(locks, own, scopeOf(configs, context))
    // An async condition is answered only for the rows in view, so counts leave it out.
    const countable = ({ parts }: Lowered): PlanPart[] => runner?.relax(parts) ?? parts

    const [applied, edited = applied] = lowerings(
      [filters, editedFilters, lockedFilters, scope, data, tick],
      () => [...new Set([filters, editedFilters])].map(lower) as [Lowered],
    )
    const parts = stableParts(applied.parts)
    const counted = index ? countable(edited) : []
    const plan = wholePlan(parts)
    const awaited = index && runner?.view(plan, index)
    return stableSnapshot({
      columns: stableColumns(
        configs.map((config, place) => {
          // An edit of its own condition leaves a column as it is, with the counts that it has.
          const others = otherParts(counted, config.id)
          columnAt[place] ??= lastResult()
          return columnAt[place](
            [
              config,
              inputs.inferredOptions,
              inputs.faceted,
              ...others.map(({ plan }) => planKey(plan)),
            ],
            () => liveColumn(config, inputs, wholePlan(others)),
          )
        }),
      ),
      filters,
      appliedFilters: lockedFilters[0]
        ? stableApplied([...locksAsFilters(locks, scope), ...filters])
        : filters,
      editedFilters,
      lockedFilters,
      actions,
      strategy,
      filteredData: rows([index, data, parts, awaited?.rows], () =>
        stableRows(awaited?.rows ?? (index && parts[0] ? index.rows(plan) : (data as TData[]))),
      ),
      // After the rows: finding those reads the cells.
      issues: stableIssues([
        ...(options.issues ?? []),
        ...applied.issues,
        ...[...new Set(primitivesOf(plan).map(({ columnId }) => columnId))].flatMap(
          (id) => index?.columnOf(id).issue(scope.columns.get(id).displayName) ?? [],
        ),
      ]),
      isPending: awaited?.isPending ?? false,
      error: awaited?.error,
      context,
      match: topLevelOf(editedFilters).match,
      canApply: !sameMeaning(editedFilters, filters, scope),
      canUndo: state.history.past.length > 0,
      canRedo: state.history.future.length > 0,
      has: tests([editedFilters, scope], () => (target) => hasTarget(editedFilters, target, scope)),
      count: counters(
        [index, scope, lockedFilters],
        () => (others) => index?.count(wholePlan(countable(lower(others)))),
      ),
    })
  }
}
