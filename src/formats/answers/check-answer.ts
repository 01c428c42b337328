import type { ColumnConfig } from '../../columns/config.js'
import { findOperator } from '../../columns/operators.js'
import { type ReadScope, scopeInside } from '../../columns/read-scope.js'
import { isFields } from '../../model/fields.js'
import type { FilterModel, FilterPath, FiltersState } from '../../model/filters.js'
import type { FilterIssue } from '../../model/issue.js'
import { excerpt, Problem } from '../../model/problem.js'
import { editTree, isCondition } from '../../model/tree.js'
import { type ParseOptions, readInput } from '../parse-filters.js'
import type { ParsedFilters } from '../read-tree.js'

/** Reads what a model gave. Nothing in it may be empty or unfinished, since leaving that out would give more rows. */
export function readFinished(
  input: unknown,
  columns: readonly ColumnConfig[],
  options: ParseOptions,
): ParsedFilters {
  const read = readInput(input, columns, options, { isStrict: true, mayBeRounded: true })
  const isEmpty = read.filters.length === 0 && read.issues.length === 0
  return isEmpty ? { filters: [], issues: [new Problem('noConditions').at([])] } : read
}

/** Gives each option that the filters name to `read`, and takes its value or its problem in return. */
export function readOptions(
  filters: FiltersState,
  scope: ReadScope,
  read: (name: string, column: ColumnConfig) => string | Problem,
): ParsedFilters {
  const issues: FilterIssue[] = []
  function withRead(condition: FilterModel, path: FilterPath): FilterModel {
    if (condition.where) {
      const inner = readOptions(condition.where, scopeInside(scope, condition.columnId), read)
      issues.push(...inner.issues.map((issue) => ({ ...issue, path })))
      return { ...condition, where: inner.filters }
    }
    const column = scope.columns.get(condition.columnId)
    if (findOperator(column, condition.operator)?.kind.name !== 'option') return condition
    const values = condition.values.map((name) => {
      const value = typeof name === 'string' ? read(name, column) : name
      if (!(value instanceof Problem)) return value
      issues.push(value.with({ column: column.displayName, value: excerpt(name) }).at(path))
      return name
    })
    return { ...condition, values }
  }
  return {
    filters: editTree(filters, (node, path) => (isCondition(node) ? withRead(node, path) : node)),
    issues,
  }
}

/** What a model wrote in an answer's `notUnderstood`. */
export function notUnderstoodIn(answer: unknown): string {
  return isFields(answer) && typeof answer.notUnderstood === 'string'
    ? answer.notUnderstood.trim()
    : ''
}
