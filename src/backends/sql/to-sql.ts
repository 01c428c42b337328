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
import { storedField } from './stored-field.js'
import { withoutPhoneSeparatorsSql } from './text.js'

/** SQL with its bound values, for a driver or for a query builder's `sql` tag. */
export interface SqlStatement<TParam = never> {
  /** With `$1`, `?` or `{name:Type}` for each parameter. */
  sql: string
  params: (string | number | boolean | TParam)[]
  /** The text around the parameters: `sql(strings, ...params)`. */
  strings: TemplateStringsArray
  /** ClickHouse only: the values by the names in `sql`, for the client's `query_params`. */
  namedParams?: Record<string, unknown>
}

export function statementOf(fragment: Sql, options: SqlOptions): SqlStatement {
  const { strings, params } = fragment
  const { paramOffset = 0 } = options
  if (!Number.isInteger(paramOffset) || paramOffset < 0)
    throw new RangeError(
      `filterbar: paramOffset is ${paramOffset}. Use the number of parameters before ours.`,
    )
  const { numbersParams, withNamedParams } = dialectOf(options)
  const placeholder = (position: number): string =>
    numbersParams ? `$${paramOffset + position}` : '?'
  const written = withNamedParams?.(fragment, paramOffset) ?? {
    sql: strings.map((text, index) => (index > 0 ? placeholder(index) + text : text)).join(''),
  }
  return {
    ...written,
    params: [...params],
    strings: Object.assign([...strings], { raw: strings }),
  }
}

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
