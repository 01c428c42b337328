import type { Column, InferSelectModel, SQL, Table } from 'drizzle-orm'
import type { AnyColumns } from '../../checks/checked.js'
import type { ColumnConfig } from '../../columns/config.js'
import type { CheckedBackEnd } from '../checked-options.js'
import type { ExportScope } from '../sql/table/export.js'
import type { MatchingResult, MatchingScope } from '../sql/table/matching.js'
import type { TableOptions, TableScope } from '../sql/table/table-options.js'
import type { QueryTableResult } from '../table/answer.js'
import type { ExportResult } from '../table/export.js'

/** What `drizzle()` gives, or a transaction. */
export type DrizzleDatabase = { select: (...fields: never[]) => unknown }

export type KeyOf<TTable extends Table> = keyof TTable['_']['columns'] & string

/** The rows of another table as a column. The foreign keys give the join. */
export interface RelatedEntry extends Omit<Partial<ColumnConfig>, 'type' | 'columns'> {
  id: string
  table: Table
  /** All that a person may filter those rows by. */
  columns: readonly ColumnEntry<string>[]
  /** Your own condition on them, such as `isNull(orders.deletedAt)`. No filter or count sees any other row. */
  where?: SQL
  /** The foreign key to follow, where there are several. */
  key?: Column
  /** A table of links between the two, with a foreign key to each. */
  through?: Table
  /** Your own condition on the links. */
  throughWhere?: SQL
}

/** A key of the table, or a column's settings. One whose id is no key needs a `type`, and an entry in `fields`. */
export type ColumnEntry<TKey extends string> =
  TKey | RelatedEntry | (Partial<ColumnConfig> & ({ id: TKey } | Pick<ColumnConfig, 'id' | 'type'>))

/** The settings of `drizzleTable`. Those that it shares with `defineTable` mean the same. */
export interface DrizzleTableOptions<
  TKey extends string = string,
  TColumn extends ColumnEntry<TKey> = ColumnEntry<TKey>,
  TSelected extends string = string,
> extends Omit<TableOptions, 'dialect' | 'from' | 'query' | 'select' | 'where' | 'rowKey'> {
  /** All that a person may filter by. No other field of the table is exposed. */
  columns: readonly TColumn[]
  /** What each row has: keys of the table, ids of columns, and paths into a to-one relation, such as `owner.name`. Default: the columns. */
  select?: readonly (TSelected & (TKey | NoInfer<IdOf<TColumn> | PathOf<TColumn>>))[]
  /** Your own condition, such as `isNull(orders.deletedAt)`. A row must meet it too. */
  where?: SQL
  /** Default: the primary key. */
  rowKey?: TKey | readonly TKey[]
}

/** What holds for one request. Its `where` and locks are added to the table's. */
export interface DrizzleScope extends Omit<TableScope, 'where' | 'joinWhere' | 'query'> {
  /** By a related column's id or path: one more condition on its rows. */
  joinWhere?: Readonly<Record<string, SQL>>
  /** Such as `eq(orders.org, org)`. */
  where?: SQL
  /** In place of the table's, such as a transaction. */
  db?: DrizzleDatabase
}

/** Of a column that has a cell. */
export type IdOf<TColumn> = TColumn extends { table: Table }
  ? never
  : TColumn extends { id: infer TId extends string }
    ? TId
    : TColumn & string

/** To a column of a relation. Only the foreign keys tell whether that is to one row, and types do not have them. */
type PathOf<TColumn> = TColumn extends {
  id: infer TId extends string
  table: Table
  columns: readonly (infer TInner)[]
}
  ? `${TId}.${IdOf<TInner>}`
  : never

type WithoutBigints<TCell> = TCell extends bigint
  ? string
  : TCell extends bigint[]
    ? string[]
    : TCell

type CellOf<TTable extends Table, TKey> = TKey extends keyof InferSelectModel<TTable>
  ? WithoutBigints<InferSelectModel<TTable>[TKey]>
  : unknown

/** Null where there is no related row. */
type RelatedCell<TColumn, TPath> = TColumn extends {
  id: infer TId extends string
  table: infer TRelated extends Table
}
  ? TPath extends `${TId}.${infer TKey}`
    ? CellOf<TRelated, TKey> | null
    : never
  : never

/** A row with these keys, as Drizzle selects it, but a bigint is text. */
export type DrizzleRow<TTable extends Table, TName extends string, TColumn = never> = {
  [TKey in TName]: TKey extends PathOf<TColumn> ? RelatedCell<TColumn, TKey> : CellOf<TTable, TKey>
}

/** The methods of `defineTable`, with conditions as Drizzle writes them. */
export interface DrizzleTable<
  TRow = Record<string, unknown>,
  TColumns extends AnyColumns = AnyColumns,
> {
  query<const TGiven extends DrizzleScope = DrizzleScope>(
    request: unknown,
    scope?: CheckedBackEnd<DrizzleScope, TColumns, TGiven>,
  ): Promise<QueryTableResult<TRow, string | number>>
  export<const TGiven extends DrizzleScope = DrizzleScope>(
    request: unknown,
    scope?: CheckedBackEnd<DrizzleScope & Pick<ExportScope, 'fileName'>, TColumns, TGiven>,
  ): Promise<ExportResult>
  /** `where` is for `db.update(table).set(…).where(where)`. */
  matching<const TGiven extends DrizzleScope = DrizzleScope>(
    request: unknown,
    scope?: CheckedBackEnd<DrizzleScope & Pick<MatchingScope, 'allowAll'>, TColumns, TGiven>,
  ): Promise<(MatchingResult & { ok: true; where: SQL }) | (MatchingResult & { ok: false })>
}
