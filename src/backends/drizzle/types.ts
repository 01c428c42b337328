import type { InferSelectModel, SQL, Table } from 'drizzle-orm'
import type { ColumnConfig } from '../../columns/config.js'
import type { ExportScope } from '../sql/table/export.js'
import type { MatchingResult, MatchingScope } from '../sql/table/matching.js'
import type { TableOptions, TableScope } from '../sql/table/table-options.js'
import type { QueryTableResult } from '../table/answer.js'
import type { ExportResult } from '../table/export.js'

/** What `drizzle()` gives, or a transaction. */
export type DrizzleDatabase = { select: (...fields: never[]) => unknown }

export type KeyOf<TTable extends Table> = keyof TTable['_']['columns'] & string

/** A key of the table, or a column's settings. One whose id is no key needs a `type`, and an entry in `fields`. */
export type ColumnEntry<TKey extends string> =
  TKey | (Partial<ColumnConfig> & ({ id: TKey } | Pick<ColumnConfig, 'id' | 'type'>))

/** The settings of `drizzleTable`. Those that it shares with `defineTable` mean the same. */
export interface DrizzleTableOptions<
  TKey extends string = string,
  TColumn extends ColumnEntry<TKey> = ColumnEntry<TKey>,
  TSelected extends string = string,
> extends Omit<TableOptions, 'dialect' | 'from' | 'query' | 'select' | 'where' | 'rowKey'> {
  /** All that a person may filter by. No other field of the table is exposed. */
  columns: readonly TColumn[]
  /** What each row has: keys of the table, and ids of columns. Default: the columns. */
  select?: readonly (TSelected & (TKey | NoInfer<IdOf<TColumn>>))[]
  /** Your own condition, such as `isNull(orders.deletedAt)`. A row must meet it too. */
  where?: SQL
  /** Default: the primary key. */
  rowKey?: TKey | readonly TKey[]
}

/** What holds for one request. Its `where` and locks are added to the table's. */
export interface DrizzleScope extends Omit<TableScope, 'where' | 'query'> {
  /** Such as `eq(orders.org, org)`. */
  where?: SQL
  /** In place of the table's, such as a transaction. */
  db?: DrizzleDatabase
}

export type IdOf<TColumn> = TColumn extends { id: infer TId extends string }
  ? TId
  : TColumn & string

type WithoutBigints<TCell> = TCell extends bigint
  ? string
  : TCell extends bigint[]
    ? string[]
    : TCell

/** As Drizzle selects it, but a bigint is text. */
export type RowOf<TTable extends Table, TName extends string> = {
  [TKey in TName]: TKey extends keyof InferSelectModel<TTable>
    ? WithoutBigints<InferSelectModel<TTable>[TKey]>
    : unknown
}

/** The methods of `defineTable`, with conditions as Drizzle writes them. */
export interface DrizzleTable<TRow = Record<string, unknown>> {
  query(request: unknown, scope?: DrizzleScope): Promise<QueryTableResult<TRow, string | number>>
  export(
    request: unknown,
    scope?: DrizzleScope & Pick<ExportScope, 'fileName'>,
  ): Promise<ExportResult>
  /** `where` is for `db.update(table).set(…).where(where)`. */
  matching(
    request: unknown,
    scope?: DrizzleScope & Pick<MatchingScope, 'allowAll'>,
  ): Promise<(MatchingResult & { ok: true; where: SQL }) | (MatchingResult & { ok: false })>
}
