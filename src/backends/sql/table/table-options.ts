import { type CommonTableOptions, checkCommonOptions, needs } from '../../table/options.js'
import type { SqlCondition } from '../app-condition.js'
import type { FacetSqlOptions } from '../facets/facet-plan.js'
import type { SqlName } from '../options.js'
import type { SqlStatement } from '../statement.js'

type Rows = readonly unknown[] | { rows: readonly unknown[] }

/** The settings of `defineTable`. The zone and week start are used if the request has none. */
export interface TableOptions
  extends Omit<FacetSqlOptions<unknown>, 'paramOffset'>,
    CommonTableOptions {
  /** What each row has: ids of columns, paths into a to-one relation such as `owner.name`, other names in the table, and `{ name: source }` for the rest. */
  select: readonly (string | Readonly<Record<string, SqlName>>)[]
  /** Runs a statement, and gives its rows as objects, or `{ rows }`. */
  query(sql: string, params: unknown[], statement: SqlStatement<unknown>): Rows | PromiseLike<Rows>
  /** Sends a request's statements at once, for a pool. One connection takes only one at a time. */
  parallel?: boolean
}

/** What holds for one request. Its `where` and locks are added to the table's; the rest replace the table's. */
export interface TableScope
  extends Partial<
    Pick<
      TableOptions,
      'where' | 'lockedFilters' | 'query' | 'timeZone' | 'weekStartsOn' | 'now' | 'variables'
    >
  > {
  /** By the id or path of a column with a join: one more condition on the joined rows, as for a tenant. */
  joinWhere?: Readonly<Record<string, SqlCondition>>
}

/** The settings of `queryTable`. */
export interface QueryTableOptions extends TableOptions {}

export function checkOptions(options: TableOptions): void {
  if (!options?.from) throw needs('from, the name of the table')
  checkCommonOptions(options)
  if (typeof options.query !== 'function')
    throw needs('query, such as (sql, params) => pool.query(sql, params)')
}
