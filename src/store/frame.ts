import type { ReadScope } from '../columns/read-scope.js'
import type { ColumnarIndex } from '../engine/columnar-index.js'
import { handedOut } from '../formats/flat-filters.js'
import { type Locks, readLocks } from '../formats/read-locks.js'
import { topLevelOf } from '../formats/top-level.js'
import type { FiltersState } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { lazily } from '../model/memo.js'
import { columnIdsOf, leavesOf } from '../model/plan.js'
import { keepIfEqual, sameFields, sameItems } from '../model/same-value.js'
import { locksAsFilters } from '../plan/locks.js'
import { type PlanPart, wholePlan } from '../plan/lower.js'
import type { FilterContext, FilterSettings } from '../values/context.js'
import { MINUTE } from '../values/wall-clock.js'
import type { FilterActions } from './actions.js'
import { widestParts } from './async/async-plan.js'
import type { Answer } from './async/question.js'
import { hasTarget } from './criteria.js'
import { afterProp } from './echo.js'
import { afterColumns, type EditState, initialEdits, sameMeaning } from './edit-state.js'
import type { Engine } from './engine.js'
import type { Column } from './live-column.js'
import type { FilterSnapshot } from './snapshot.js'
import { type LiveColumns, liveColumns } from './stages/columns.js'
import { type Derived, derive } from './stages/derived.js'
import { findMatches, type Matches, type MatchInputs } from './stages/matches.js'
import {
  lowerWithLocks,
  type PlanInputs,
  type Plans,
  planFilters,
  type Terms,
} from './stages/plans.js'
import { settingsFrom } from './stages/settings.js'
import { type ShownInputs, type ShownRows, showRows } from './stages/shown-rows.js'
import { type LastTable, readTable, type Table } from './stages/table.js'
import { checkOptions, type FilterOptions } from './store-options.js'
import type { Suggester } from './suggest-removal.js'

/** What a store holds besides its options. It is replaced, never changed. */
export interface StoreState {
  actions: FilterActions
  /** Nothing for a store that is never given rows. */
  engine: Engine | undefined
  /** Nothing until the first frame has read the filters to start with. */
  edits?: EditState
  /** The last reply of the async operators. */
  answer?: Answer
}

type Snapshot = FilterSnapshot<unknown>
type HasInputs = { editedFilters: FiltersState; scope: ReadScope }
type CountInputs = Terms & { index: ColumnarIndex<unknown> | undefined }

interface SuggestionInputs extends Terms {
  filters: FiltersState
  engine: Engine | undefined
  /** Nothing unless the filters are known to give no rows. */
  index: ColumnarIndex<unknown> | undefined
  suggester: Suggester | undefined
}

/** The result of each stage, for one set of options and one state. */
export interface Frame<TData> {
  options: FilterOptions<TData>
  state: StoreState
  settings: Derived<FilterContext, FilterSettings>
  table: Table<TData>
  edits: EditState
  locks: Locks
  plans: Derived<PlanInputs, Plans>
  matches: Derived<MatchInputs<TData>, Matches<TData>>
  shown: Derived<ShownInputs<TData>, ShownRows<TData>>
  columns: LiveColumns
  has: Derived<HasInputs, Snapshot['has']>
  count: Derived<CountInputs, Snapshot['count']>
  suggestRemoval: Derived<SuggestionInputs, Snapshot['suggestRemoval']>
  snapshot: FilterSnapshot<TData>
}

function hasFor({ editedFilters, scope }: HasInputs): Snapshot['has'] {
  return (target) => hasTarget(editedFilters, target, scope)
}

function isUnknownColumn({ code }: FilterIssue): boolean {
  return code === 'unknown-column'
}

/** Whether filters must wait for the columns, which are `[]` while they load. */
function needColumns(parts: PlanPart[], issues: FilterIssue[], { columns }: ReadScope): boolean {
  return columns.list.length === 0 && (parts.length > 0 || issues.some(isUnknownColumn))
}

function countFor({ index, ...terms }: CountInputs): Snapshot['count'] {
  return (filters) => {
    if (!index) return undefined
    const { parts, issues } = lowerWithLocks(filters, terms)
    return needColumns(parts, issues, terms.scope)
      ? undefined
      : index.count(wholePlan(widestParts(parts)))
  }
}

function suggesterFor({
  engine,
  index,
  filters,
  suggester,
  ...terms
}: SuggestionInputs): Snapshot['suggestRemoval'] {
  return lazily(() => (index ? engine?.bestRemoval(index, filters, terms) : suggester?.(filters)))
}

/** The unreadable cells of the columns that the parts test. */
function cellIssues(
  index: ColumnarIndex<unknown>,
  scope: ReadScope,
  parts: PlanPart[],
): FilterIssue[] {
  return columnIdsOf(wholePlan(parts)).flatMap((id) =>
    index.columnOf(id).issues(scope.columns.get(id).displayName),
  )
}

function lastTableOf<TData>({ table, plans, snapshot }: Frame<TData>): LastTable<TData> {
  const { counted, applied } = plans.value
  return {
    table,
    inUse: lazily(() => leavesOf(wholePlan([...counted, ...widestParts(applied)]))),
    wasHandedOut: snapshot.filteredData === table.data,
  }
}

/**
 * From options to snapshot. It changes nothing but caches, so React may call it for a render that it drops.
 * `last` saves work, keeps identities, and has the rows to show while an async operator is at work.
 */
export function nextFrame<TData>(
  options: FilterOptions<TData>,
  state: StoreState,
  last?: Frame<TData>,
): Frame<TData> {
  checkOptions(options)
  const { strategy = 'client', manualApply = false, now, timeZone, weekStartsOn, locale } = options
  const { variables } = options
  const { engine } = state

  // 1. The zone, the week and the language.
  const given = keepIfEqual(last?.settings.inputs, {
    now,
    timeZone,
    weekStartsOn,
    locale,
    variables,
  })
  const settings = derive(settingsFrom, given, last?.settings)
  const context = settings.value

  // 2. The rows and the columns, with their index.
  const table = readTable(options, context, engine, last && lastTableOf(last))
  const { data, rows, tree, scope } = table
  const index = strategy === 'client' ? table.index : undefined

  // 3. The filters: the app's locks, and the person's edits as far as a parent has accepted them.
  const locks = keepIfEqual(last?.locks, readLocks(options.lockedFilters, scope))
  const edits = state.edits
    ? afterProp(afterColumns(state.edits, scope), options.filters, scope)
    : initialEdits(options, scope)
  const { filters, history } = edits
  // Only the components show an edit that a parent has yet to echo.
  const editedFilters = manualApply ? edits.editedFilters : filters

  // 4. What they mean, as plans.
  const minute = Math.floor(Date.now() / MINUTE)
  const plans = derive(
    planFilters,
    { locks, scope, context, filters, editedFilters, minute, index },
    last?.plans,
  )
  const { applied, counted } = plans.value
  const readIssues = [
    ...(options.issues ?? []),
    ...(edits.echo?.given.leftOut ?? []),
    ...edits.leftOut,
    ...plans.value.issues,
  ]
  const awaitsColumns = needColumns(applied, readIssues, scope)

  // 5. The rows that match, and the columns with their counts.
  const matches = derive(
    findMatches<TData>,
    {
      data: tree ? undefined : data,
      rows,
      engine,
      index,
      scope,
      locks,
      filters,
      applied,
      awaitsColumns,
      answer: state.answer,
    },
    last?.matches,
  )
  const { matchingRows } = matches.value
  const shown = derive(showRows<TData>, { data, tree, matches: matchingRows }, last?.shown)
  const columns = liveColumns(
    table,
    {
      index,
      counted,
      faceted: options.faceted,
      histograms: options.histograms,
      actions: state.actions,
    },
    last?.columns,
  )

  // 6. The snapshot.
  const has = derive(hasFor, { editedFilters, scope }, last?.has)
  const count = derive(countFor, { index, locks, scope, context }, last?.count)
  const canApply = !sameMeaning(editedFilters, filters, scope)
  const isStuck = matchingRows.length === 0 && !matches.value.isPending && !canApply
  const suggestRemoval = derive(
    suggesterFor,
    {
      engine,
      index: isStuck ? index : undefined,
      suggester: options.suggester,
      filters: editedFilters,
      locks,
      scope,
      context,
    },
    last?.suggestRemoval,
  )
  const lockFilters = locksAsFilters(locks, scope)
  const issues = awaitsColumns
    ? readIssues.filter((issue) => !isUnknownColumn(issue))
    : [...readIssues, ...(index ? cellIssues(index, scope, applied) : [])]
  const before = last?.snapshot
  const inForce = scope.isFlat ? keepIfEqual(before?.filters, handedOut(filters, scope)) : filters
  const snapshot: FilterSnapshot<TData> = {
    columns: keepIfEqual(
      before?.columns,
      columns.map(({ value }) => value as Column<TData>),
      sameItems,
    ),
    filters: inForce,
    appliedFilters:
      lockFilters.length > 0
        ? keepIfEqual(before?.appliedFilters, [...lockFilters, ...inForce])
        : inForce,
    editedFilters,
    lockedFilters: locks.nodes,
    actions: state.actions,
    strategy,
    ...shown.value,
    matchingRows,
    issues: keepIfEqual(before?.issues, issues),
    isPending: matches.value.isPending,
    error: matches.value.error,
    context,
    match: topLevelOf(editedFilters).match,
    canApply,
    canUndo: history.past.length > 0,
    canRedo: history.future.length > 0,
    has: has.value,
    count: count.value,
    suggestRemoval: suggestRemoval.value,
  }
  const stages = {
    settings,
    table,
    edits,
    locks,
    plans,
    matches,
    shown,
    columns,
    has,
    count,
    suggestRemoval,
  }
  return { options, state, ...stages, snapshot: keepIfEqual(before, snapshot, sameFields) }
}
