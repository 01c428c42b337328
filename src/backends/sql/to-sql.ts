import type { AnyColumns } from '../../checks/checked.js'
import type { CheckedFilters } from '../../checks/filters.js'
import type { ColumnConfig } from '../../columns/config.js'
import { checkWhereAndLocks } from '../../formats/narrowing-options.js'
import type { FiltersInput } from '../../model/filters.js'
import { wholePlan } from '../../plan/lower.js'
import type { CheckedBackEnd, GivenLists } from '../checked-options.js'
import { lowerFor } from '../prepare.js'
import { appCondition, type SqlCondition } from './app-condition.js'
import { dialectOf } from './dialects.js'
import { and } from './fragment.js'
import { nameSql } from './names.js'
import type { SqlName, SqlOptions } from './options.js'
import { type SqlStatement, statementOf } from './statement.js'
import { storedColumns } from './stored-columns.js'
import { withoutPhoneSeparatorsSql } from './text.js'

type WithWhere<TParam> = SqlOptions & {
  /** Your own condition, such as `{ sql: 'org = $1', params: [org] }`. A row must meet it too. */
  where?: SqlCondition<TParam>
}

/** `ReturnType<typeof toSQL>` fills in constraints, not defaults, and would make the parameters `unknown`. */
type InCall<TIsCall, TParam> = boolean extends TIsCall ? never : TParam

/**
 * Compiles filters to a WHERE condition that selects the rows that the browser would. It throws a
 * `FilterError` for a condition that is invalid, needs a missing time zone, or has no SQL.
 */
export function toSQL<
  TParam = never,
  const TColumns extends AnyColumns = AnyColumns,
  const TFilters extends FiltersInput = FiltersInput,
  const TLocked extends FiltersInput = FiltersInput,
  TIsCall extends boolean = true,
>(
  filters: CheckedFilters<TFilters, TColumns>,
  columns: TColumns,
  options: CheckedBackEnd<WithWhere<InCall<TIsCall, TParam>>, TColumns, GivenLists<TLocked>>,
): SqlStatement<InCall<TIsCall, TParam>>
export function toSQL<TParam = never>(
  filters: FiltersInput,
  columns: readonly ColumnConfig[],
  options: WithWhere<TParam>,
): SqlStatement<TParam> {
  checkWhereAndLocks(options)
  const stored = storedColumns(columns, options)
  const { parts, scope } = lowerFor(stored, filters, options)
  const own = appCondition(options.where, stored.dialect)
  return statementOf(and(own, stored.compile(wholePlan(parts), scope)), options)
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
