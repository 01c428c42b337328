/** What a model may ask of a table. The schema and the instructions both go by it. */
import { searchColumn } from '../../columns/column-set.js'
import { canCompare, comparedAs } from '../../columns/column-value.js'
import type { ColumnConfig } from '../../columns/config.js'
import { allowedOperators } from '../../columns/operators.js'
import { isRelated, isSearched } from '../../columns/settings.js'
import type { FilterContext } from '../../values/context.js'
import { isBlank } from '../../values/fold.js'

export function withoutHidden(columns: readonly ColumnConfig[]): ColumnConfig[] {
  return columns
    .filter(({ hidden }) => !hidden)
    .map((column) =>
      isRelated(column) ? { ...column, columns: withoutHidden(column.columns!) } : column,
    )
}

/** The columns of a row's own cells, with free-text search where it has somewhere to look. */
export function ownColumns(columns: readonly ColumnConfig[]): ColumnConfig[] {
  const own = columns.filter((column) => !isRelated(column))
  return own.some(isSearched) ? [...own, searchColumn] : own
}

/** Each with its rows' own columns only: a second level would take too many unions. */
export function relatedColumns(columns: readonly ColumnConfig[]): ColumnConfig[] {
  return columns
    .filter(isRelated)
    .map((related) => ({ ...related, columns: ownColumns(related.columns!) }))
    .filter((related) => related.columns.length > 0)
}

export interface Comparable {
  kind: 'number' | 'date'
  field: string
  /** By its name in the shared JSON. */
  operator: string
  others: string[]
}

/** The ways to compare a number or a date with one other column of the same row. */
export function comparablesIn(columns: readonly ColumnConfig[]): Comparable[] {
  return columns.flatMap((column) => {
    const kind = comparedAs(column)
    if (kind !== 'number' && kind !== 'date') return []
    return allowedOperators(column).flatMap((operator) => {
      const others = columns
        .filter((other) => other !== column && canCompare(column, operator, other))
        .map(({ id }) => id)
      return operator.arity === 'one' && others.length > 0
        ? { kind, field: column.id, operator: operator.json, others }
        : []
    })
  })
}

/** The names of those that have a value. */
export function variableNames(variables: FilterContext['variables'] = {}): string[] {
  return Object.keys(variables).filter((name) => !isBlank(variables[name]))
}
