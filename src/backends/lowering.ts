import type { ColumnSet } from '../columns/column-set.js'
import type { ColumnConfig } from '../columns/config.js'
import { requireSubject } from '../columns/measure.js'
import { findOperator } from '../columns/operators.js'
import { type ReadScope, scopeInside } from '../columns/read-scope.js'
import { zoneOfDays } from '../columns/types/date.js'
import { isUnfinished } from '../formats/read-condition.js'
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
import { lowerAll, lowerCondition, lowerRead, type PlanPart, wholePlan } from '../plan/lower.js'
import { type FilterContext, refuseMissingZone, resolveContext } from '../values/context.js'
import { readDateValue } from '../values/period.js'

/** What lowering must know of a database. */
export interface BackEnd {
  columns: ColumnSet
  /** `path` leads through related columns to the column. */
  storesDays(path: readonly ColumnConfig[]): boolean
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

  /** `owners` are the related columns that a condition is inside. */
  function checkZone(condition: FilterModel, owners: ColumnConfig[], inside: ReadScope): void {
    const { columnId, of, refs = [] } = condition
    const column = inside.columns.get(columnId)
    const own = of === undefined ? [column] : [column, inside.columns.inside(column).get(of)]
    const others = refs.flatMap((ref) => (ref?.column ? [[inside.columns.get(ref.column)]] : []))
    const hasOwnDays = (path: ColumnConfig[]): boolean =>
      backEnd.storesDays([...owners, ...path]) || zoneOfDays(path.at(-1)!) !== undefined
    if (![own, ...others].every(hasOwnDays)) {
      lowerCondition(condition, { ...inside, context: strict.context })
      return
    }
    const { kind } = findOperator(requireSubject(condition, inside.columns), condition.operator)!
    if (context.timeZone === undefined && !isZoneFree(condition, kind.name)) refuseMissingZone()
  }

  function checkCondition(given: FilterModel, owners: ColumnConfig[], inside: ReadScope): void {
    const column = requireSubject(given, inside.columns)
    if (isUnfinished(given, column)) return
    const [condition] = readTree([given], { ...inside, fillsVariables: true }).filters as [
      FilterModel,
    ]
    try {
      checkZone(condition, owners, inside)
      const plan = owners.reduceRight(
        (where, { id }): Plan => ({ kind: 'related', columnId: id, where }),
        wholePlan(lowerRead([condition], inside)),
      )
      backEnd.compile(plan, scope)
    } catch (error) {
      const operator = condition.aggregate ?? condition.operator
      throw error instanceof Problem ? error.with({ column: column.displayName, operator }) : error
    }
  }

  /** An issue inside a `where` has the path of its related condition. */
  function checkNode(
    node: FilterNode,
    path: FilterPath,
    owners: ColumnConfig[],
    inside: ReadScope,
  ): void {
    if (node.disabled) return
    const view = viewOf(node)
    switch (view.kind) {
      case 'condition':
        withIssuesAt(path, () => checkCondition(view.condition, owners, inside))
        break
      case 'related': {
        const { columnId, where } = view.condition
        const deeper = [...owners, inside.columns.get(columnId)]
        for (const inner of where) checkNode(inner, path, deeper, scopeInside(inside, columnId))
        withIssuesAt(path, () => checkCondition(view.condition, owners, inside))
        break
      }
      case 'and':
      case 'or':
      case 'not':
        for (const [index, member] of view.members.entries())
          checkNode(member, owners.length > 0 ? path : [...path, index], owners, inside)
        break
      default:
        view satisfies never
    }
  }

  function check(nodes: FiltersState): void {
    for (const [index, node] of nodes.entries()) checkNode(node, [index], [], scope)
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
