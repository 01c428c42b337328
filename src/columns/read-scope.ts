import { type FilterContext, type ResolvedContext, resolveContext } from '../values/context.js'
import { type ColumnSet, columnSet } from './column-set.js'
import type { ColumnConfig } from './config.js'

/** All that a filter's meaning depends on: the columns, and the zone, week and clock. */
export interface ReadScope {
  columns: ColumnSet
  context: ResolvedContext
  /** The hook's `flat` option. */
  isFlat?: boolean
  /** Whether what is unfinished or switched off is refused, and not left out. */
  isStrict?: boolean
  /** Whether variables give way to their values, as they do before filters select rows. */
  fillsVariables?: boolean
}

/** Throws for columns or a context that could not work. `missingZone` stands in for the runtime's. */
export function scopeOf(
  columns: readonly ColumnConfig[],
  context?: FilterContext,
  missingZone?: () => string,
): ReadScope {
  return { columns: columnSet(columns), context: resolveContext(context, missingZone) }
}

/** The scope of a related condition's `where`. For a column that is unknown, it has no columns. */
export function scopeInside<TScope extends ReadScope>(scope: TScope, columnId: string): TScope {
  return { ...scope, columns: scope.columns.inside(scope.columns.find(columnId)) }
}
