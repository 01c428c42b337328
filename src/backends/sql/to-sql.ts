import type { ColumnConfig } from '../../columns/config.js'
import type { ReadScope } from '../../columns/read-scope.js'
import { checkNarrowing } from '../../formats/narrowing-options.js'
import type { FiltersInput } from '../../model/filters.js'
import { type PlanPart, wholePlan } from '../../plan/lower.js'
import { prepare } from '../prepare.js'
import { appCondition, type SqlCondition } from './app-condition.js'
import { planSql } from './compile.js'
import { dialectOf } from './dialects.js'
import { and, type Sql } from './fragment.js'
import { nameSql } from './names.js'
import type { SqlName, SqlOptions } from './options.js'
import { type SqlStatement, statementOf } from './statement.js'
import { storedField } from './stored-field.js'
import { withoutPhoneSeparatorsSql } from './text.js'

/** For the options as the app gave them. */
export function checkSqlNarrowing(options: SqlOptions): void {
  checkNarrowing(options, ['lockedFilters', 'where'], 'Use lockedFilters or where.')
}

export function prepareSql(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  options: SqlOptions,
): { parts: PlanPart[]; scope: ReadScope } {
  dialectOf(options ?? {})
  // A missing storage shows on the first request, not on the first that happens to use the column.
  for (const column of columns) storedField(column, options)
  return prepare(filters, columns, options, (plan, scope) => planSql(plan, scope, options))
}

type WithWhere<TParam> = SqlOptions & {
  /** Your own condition, such as `{ sql: 'org = $1', params: [org] }`. A row must meet it too. */
  where?: SqlCondition<TParam>
}

/** The app's own condition, the locks and the filters. */
export function whereSql(
  { parts, scope }: ReturnType<typeof prepareSql>,
  options: WithWhere<unknown>,
): Sql {
  const own = appCondition(options.where, dialectOf(options))
  return and(own, planSql(wholePlan(parts), scope, options))
}

/**
 * Compiles filters to a WHERE condition that selects the rows that the browser would. It throws a
 * `FilterError` for a condition that is invalid, needs a missing time zone, or has no SQL.
 */
export function toSQL<TParam = never>(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  options: WithWhere<TParam>,
): SqlStatement<TParam> {
  checkSqlNarrowing(options)
  return statementOf(whereSql(prepareSql(filters, columns, options), options), options)
}

/**
 * The expression that `toSQL` searches text with, for an index or a generated column. A phone column
 * is also searched with a second one, which `format: 'phone'` gives.
 */
export function foldedSQL(
  name: SqlName,
  options: Pick<SqlOptions, 'dialect' | 'collation' | 'functions'> & { format?: 'phone' },
): string {
  const dialect = dialectOf(options)
  const text = dialect.comparable(nameSql(name, dialect), {
    isExact: false,
    collation: options.collation,
  })
  return (options.format === 'phone' ? withoutPhoneSeparatorsSql(text) : text).strings[0]!
}
