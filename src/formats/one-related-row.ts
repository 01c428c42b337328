/**
 * "Company › Country is not DE" reads as a condition on a column, so it must match a row with no
 * company, as it would an empty cell. That is `none` of the opposite, and not `some` of itself.
 */

import type { ColumnSet } from '../columns/column-set.js'
import type { ColumnConfig } from '../columns/config.js'
import { subjectOf } from '../columns/measure.js'
import { findAllowed, findOperator } from '../columns/operators.js'
import type { FilterModel, FilterNode, FiltersState, RelatedCondition } from '../model/filters.js'
import { Problem } from '../model/problem.js'
import { nodeOf, selectionOf } from './or-empty.js'
import { isUnfinished } from './read-condition.js'

const SOME = 'has one where'
const NONE = 'has none where'

/** The hook's columns also see it in their rows. */
export function isToOne(column: (ColumnConfig & { isToOne?(): boolean }) | Problem): boolean {
  return !(column instanceof Problem) && (column.isToOne?.() ?? column.toOne ?? false)
}

/** A path is stored as either, depending on its operator. */
function allowsBothForms(column: ColumnConfig | Problem): boolean {
  return !(column instanceof Problem) && [SOME, NONE].every((name) => findAllowed(column, name))
}

/** Whether a condition on `innerId` would be all of this path's `where`, and so could match a row with no related row. */
export function isPathTo(innerId: string, path: FilterModel, column: ColumnConfig): boolean {
  const [sole, ...others] = path.where ?? []
  const isAlone =
    !sole || (others.length === 0 && selectionOf(sole)?.condition.columnId === innerId)
  return isAlone && path.operator === SOME && isToOne(column) && allowsBothForms(column)
}

export function someWhere(columnId: string, where: FiltersState): RelatedCondition {
  return { columnId, type: 'related', operator: SOME, values: [], where }
}

interface Sole {
  matchesEmpty: boolean
  /** Nothing for a draft, or where the column has no such operator. */
  opposite?: FilterNode
}

/** What `where` holds, if that is one thing about one related row. */
function soleOf({ columnId, where = [] }: FilterModel, columns: ColumnSet): Sole | undefined {
  const selection = where.length === 1 && !where[0]!.disabled ? selectionOf(where[0]!) : undefined
  const related = columns.find(columnId)
  if (!selection || !isToOne(related)) return undefined
  const { condition, withEmpty } = selection
  const column = subjectOf(condition, columns.inside(related))
  if (column instanceof Problem || isUnfinished(condition, column)) return { matchesEmpty: false }
  const operator = findOperator(column, condition.operator)
  const twin = findAllowed(column, operator?.twin)
  // "Is empty" and "… or empty" match an empty cell, and other positives do not. A negative is the complement.
  const isAboutEmpty = withEmpty || [operator?.name, operator?.twin].includes('is empty')
  return {
    matchesEmpty: isAboutEmpty !== Boolean(operator?.negative),
    opposite: twin && nodeOf({ condition: { ...condition, operator: twin.name }, withEmpty }),
  }
}

/** A condition on one related row as its path reads, with that reading in `where`. Nothing if no path says the same. */
export function asPath<TCondition extends FilterModel>(
  condition: TCondition,
  columns: ColumnSet,
): TCondition | undefined {
  const sole = soleOf(condition, columns)
  if (!sole || sole.matchesEmpty) return undefined
  if (condition.operator === SOME) return condition
  const isReversible = allowsBothForms(columns.find(condition.columnId))
  return condition.operator === NONE && sole.opposite && isReversible
    ? { ...condition, operator: SOME, where: [sole.opposite] }
    : undefined
}

/** The condition that means what a path says. It undoes `asPath`. */
export function fromPath<TCondition extends FilterModel>(
  path: TCondition,
  columns: ColumnSet,
): TCondition {
  const sole = path.operator === SOME ? soleOf(path, columns) : undefined
  return sole?.matchesEmpty && sole.opposite && allowsBothForms(columns.find(path.columnId))
    ? { ...path, operator: NONE, where: [sole.opposite] }
    : path
}
