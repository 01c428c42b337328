import type { ColumnSet } from '../columns/column-set.js'
import type { ColumnConfig } from '../columns/config.js'
import { findOperator } from '../columns/operators.js'
import type { ReadScope } from '../columns/read-scope.js'
import { zoneOfDays } from '../columns/types/date.js'
import { closeOpenRange, isUnfinished } from '../formats/read-condition.js'
import { readLocks } from '../formats/read-locks.js'
import { readTree } from '../formats/read-tree.js'
import type {
  FilterModel,
  FilterNode,
  FilterPath,
  FiltersInput,
  FiltersState,
} from '../model/filters.js'
import { FilterError } from '../model/issue.js'
import { viewOf } from '../model/node-kind.js'
import type { Plan } from '../model/plan.js'
import { Problem } from '../model/problem.js'
import { lowerLocks } from '../plan/locks.js'
import { lowerAll, lowerCondition, lowerRead, type PlanPart } from '../plan/lower.js'
import { type FilterContext, refuseMissingZone, resolveContext } from '../values/context.js'
import { readDateValue } from '../values/period.js'

/** What lowering must know of a database. */
export interface BackEnd {
  columns: ColumnSet
  storesDays(column: ColumnConfig): boolean
  /** Throws a `Problem` for a plan that the database cannot run. */
  compile(plan: Plan, scope: ReadScope): unknown
}

/**
 * Each method throws a `FilterError` that names the first condition that is invalid, lacks a time
 * zone, or that the back end refuses.
 */
export interface Lowering {
  scope: ReadScope
  locks(given: unknown): PlanPart[]
  filters(given: FiltersInput): PlanPart[]
  /** For filters that were read in this context already, as a request's are. */
  readFilters(nodes: FiltersState): PlanPart[]
}

/** Days stored as days can be compared with days written as days in no zone at all. */
function isZoneFree({ values }: FilterModel, kind: string): boolean {
  if (kind !== 'date') return kind !== 'duration'
  const dates = values.flatMap((value) => (value === null ? [] : readDateValue(`${value}`)))
  return dates.every((date) => 'day' in date && !date.offset)
}

function withIssuesAt<TResult>(path: FilterPath, read: () => TResult): TResult {
  try {
    return read()
  } catch (error) {
    throw error instanceof Problem ? new FilterError([error.at(path)]) : error
  }
}

export function loweringFor(backEnd: BackEnd, context: FilterContext): Lowering {
  const { columns } = backEnd
  const strict = { columns, context: resolveContext(context, refuseMissingZone) }
  // Once no condition is known to need a zone, any zone gives the same answer.
  const inAnyZone = resolveContext({ ...context, now: strict.context.now }, () => 'UTC')
  const scope = { columns, context: inAnyZone }

  function checkCondition(given: FilterModel): void {
    const column = columns.get(given.columnId)
    if (isUnfinished(given, column)) return
    const condition = closeOpenRange(given, column)
    const operator = findOperator(column, condition.operator)!
    try {
      if (!backEnd.storesDays(column) && !zoneOfDays(column)) lowerCondition(condition, strict)
      else if (context.timeZone === undefined && !isZoneFree(condition, operator.kind.name))
        refuseMissingZone()
      backEnd.compile(lowerCondition(condition, scope), scope)
    } catch (error) {
      throw error instanceof Problem
        ? error.with({ column: column.displayName, operator: operator.name })
        : error
    }
  }

  function checkNode(node: FilterNode, path: FilterPath): void {
    const view = viewOf(node)
    switch (view.kind) {
      case 'condition':
        withIssuesAt(path, () => checkCondition(view.condition))
        break
      case 'and':
      case 'or':
      case 'not':
        check(view.members, path)
        break
      default:
        view satisfies never
    }
  }

  function check(nodes: FiltersState, parent: FilterPath = []): void {
    for (const [index, node] of nodes.entries())
      if (!node.disabled) checkNode(node, [...parent, index])
  }

  return {
    scope,
    locks(given) {
      // An instant on a `date` column needs a zone before it is even a value.
      const locks = withIssuesAt([], () => readLocks(given, strict))
      if (locks.issues.length > 0) throw new FilterError(locks.issues)
      check(locks.required || [])
      return lowerLocks(locks, scope)
    },
    filters(given) {
      const parts = lowerAll(given, scope)
      // With its drafts, so that an issue's path is the one in what was given.
      check(withIssuesAt([], () => readTree(given, strict, { keepDrafts: true }).filters))
      return parts
    },
    readFilters(nodes) {
      check(nodes)
      return lowerRead(nodes, scope)
    },
  }
}
