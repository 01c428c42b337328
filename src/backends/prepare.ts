import type { ColumnConfig } from '../columns/config.js'
import { findOperator } from '../columns/operators.js'
import { type ReadScope, scopeOf } from '../columns/read-scope.js'
import { hasDates } from '../columns/settings.js'
import { zoneOfDays } from '../columns/types/date.js'
import { conditionKeyIn } from '../formats/narrowing-options.js'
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
import { suggest } from '../model/nearest-name.js'
import type { Plan } from '../model/plan.js'
import { Problem } from '../model/problem.js'
import { childrenOf, isCondition } from '../model/tree.js'
import { lowerLocks } from '../plan/locks.js'
import { lowerAll, lowerCondition, type PlanPart } from '../plan/lower.js'
import { type FilterContext, refuseMissingZone } from '../values/context.js'
import { readDateValue } from '../values/period.js'

/** What the database back ends share. `timeZone` has no default here. */
export interface BackEndOptions<TField> extends FilterContext {
  /** Where and how each column is stored, by column id. A string is the field's name. */
  fields?: Record<string, string | TField | undefined>
  /** Conditions that always hold, and narrow every count. One that is missing a value throws. */
  lockedFilters?: FiltersInput
}

type Named = { storage?: unknown; name?: unknown; join?: unknown }

/** A column's field, with what its id and its `cells` imply. */
export function fieldOf<TField extends Named>(
  { fields = {} }: BackEndOptions<TField>,
  { id, cells }: ColumnConfig,
): TField {
  const given = Object.hasOwn(fields, id) ? fields[id] : undefined
  const field: Named = typeof given === 'string' ? { name: given } : { ...given }
  const implied = cells?.epoch ? `epoch-${cells.epoch}` : cells?.separator && 'text'
  return { ...field, name: field.name ?? id, storage: field.storage ?? implied } as TField
}

export function mistake(column: ColumnConfig, message: string): Error {
  return new Error(`filterbar: column "${column.id}" ${message}`)
}

/** Throws where a search would look at ids, because only the app's functions know the labels. */
export function checkLabels(column: ColumnConfig, label: unknown): void {
  if (label || !column.searchable || !(column.transformOptionFn || column.loadOptions)) return
  throw mistake(
    column,
    'is searchable, but its labels come from a function. Say where they are stored, with label in its field or its join.',
  )
}

/** Throws where a word for nothing is a date or time that the database would not spell as the word does. */
export function checkEmptyWords(column: ColumnConfig, storage: unknown): void {
  const word = column.cells?.empty?.find((text) => /\d/.test(text))
  const isSpeltAlike = ['date', 'iso', 'epoch-ms', 'epoch-s'].includes(`${storage}`)
  if (word === undefined || !(column.type === 'time' || (hasDates(column) && !isSpeltAlike))) return
  throw mistake(
    column,
    `has "${word}" in cells.empty, which a database can follow only in a field of days, ISO text or epoch numbers. Store NULL in its place.`,
  )
}

/** Thrown while compiling a condition that the back end cannot express. */
export function unsupported(backEnd: string): Problem {
  return new Problem('unsupportedByBackEnd', { backEnd }, 'unsupported')
}

/** Throws for a condition in a field or its join, which would be ignored. */
function checkNoConditions(options: BackEndOptions<Named>, column: ColumnConfig): void {
  const field = fieldOf(options, column)
  for (const [place, part] of Object.entries({ field, join: field.join })) {
    const key = conditionKeyIn(part)
    if (key === undefined) continue
    throw mistake(
      column,
      `has "${key}" in its ${place}, which takes no condition. Read from a view that has only the wanted rows.`,
    )
  }
}

function checkFieldNames(
  { fields = {} }: BackEndOptions<Named>,
  columns: readonly ColumnConfig[],
): void {
  const ids = columns.map((column) => column.id)
  const unknown = Object.keys(fields).find((id) => !ids.includes(id))
  if (unknown === undefined) return
  const suggestion = suggest(unknown, ids)
  throw new Error(
    `filterbar: fields has "${unknown}", which is no column. ${suggestion ? `Did you mean "${suggestion}"?` : 'Use column ids as its keys.'}`,
  )
}

/** Days stored as days can be compared with days written as days in no zone at all. */
function isZoneFree({ values }: FilterModel, kind: string): boolean {
  if (kind !== 'date') return kind !== 'duration'
  const dates = values.flatMap((value) => (value === null ? [] : readDateValue(`${value}`)))
  return dates.every((date) => 'day' in date && !date.offset)
}

/**
 * Lowers the filters for a database, or throws a `FilterError` that names the first condition that
 * is invalid, lacks a time zone, or that `compile` refuses.
 */
export function prepare(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  options: BackEndOptions<Named>,
  compile: (plan: Plan, scope: ReadScope) => unknown,
): { parts: PlanPart[]; scope: ReadScope } {
  checkFieldNames(options, columns)
  for (const column of columns) checkNoConditions(options, column)
  const strict = scopeOf(columns, options, refuseMissingZone)
  // Once no condition is known to need a zone, any zone gives the same answer.
  const scope = scopeOf(columns, { ...options, now: strict.context.now }, () => 'UTC')

  function checkCondition(condition: FilterModel): void {
    const column = scope.columns.get(condition.columnId)
    const operator = findOperator(column, condition.operator)!
    try {
      const holdsDays = fieldOf(options, column).storage === 'date' || zoneOfDays(column)
      if (!holdsDays) lowerCondition(condition, strict)
      else if (options.timeZone === undefined && !isZoneFree(condition, operator.kind.name))
        refuseMissingZone()
      compile(lowerCondition(condition, scope), scope)
    } catch (error) {
      throw error instanceof Problem
        ? error.with({ column: column.displayName, operator: operator.name })
        : error
    }
  }

  function check(node: FilterNode, path: FilterPath): void {
    if (node.disabled) return
    try {
      if (isCondition(node))
        for (const read of readTree([node], strict).filters) checkCondition(read as FilterModel)
    } catch (error) {
      throw error instanceof Problem ? new FilterError([error.at(path)]) : error
    }
    for (const [index, member] of childrenOf(node).entries()) check(member, [...path, index])
  }

  function checkAll(nodes: FiltersState): void {
    for (const [index, node] of nodes.entries()) check(node, [index])
  }

  const locks = withZoneErrors(() => readLocks(options.lockedFilters, strict))
  if (locks.issues.length > 0) throw new FilterError(locks.issues)
  checkAll(locks.required || [])
  const own = lowerAll(filters, scope)
  checkAll(withZoneErrors(() => readTree(filters, strict, { keepDrafts: true }).filters))
  return { parts: [...lowerLocks(locks, scope), ...own], scope }
}

/** An instant on a `date` column needs a zone before it is even a value. */
function withZoneErrors<TResult>(read: () => TResult): TResult {
  try {
    return read()
  } catch (error) {
    throw error instanceof Problem ? new FilterError([error.at([])]) : error
  }
}
