import type { FilterValue } from './filters.js'

/** Part of a statement: text with bound values between the pieces. */
export interface SqlFragment {
  strings: readonly string[]
  params: readonly (string | number | boolean)[]
}

/** The databases that SQL is written for. */
export type SqlDialect = 'postgres' | 'sqlite' | 'mysql' | 'clickhouse'

/** What an operator's `sql` is given. */
export interface CustomSqlInput<TDialect extends SqlDialect = SqlDialect> {
  dialect: TDialect
  /** The column, quoted. */
  field: SqlFragment
  /** One of the field's `parts`, such as `lat`. */
  part(name: string): SqlFragment
  /** A template tag that binds values and splices in fragments. */
  sql(
    strings: TemplateStringsArray,
    ...values: (SqlFragment | string | number | boolean)[]
  ): SqlFragment
}

/** What an operator's `mongo` is given. */
export interface CustomMongoInput {
  /** The field's dotted path. */
  field: string
  /** The path of one of the field's `parts`, such as `lat`. */
  part(name: string): string
  /** The value at a path, for use inside `$expr`. */
  valueAt(path: string): unknown
}

/** What an operator's `elasticsearch` is given. */
export interface CustomElasticsearchInput {
  /** The field to query: the keyword, where the column's field is of the type `text`. */
  field: string
  /** The path of one of the field's `parts`. */
  part(name: string): string
}

/** How each back end answers a custom operator. None of them is asked about an empty cell. */
export interface CustomTests<
  TCell = never,
  TRow = never,
  TValue = FilterValue,
  TDialect extends SqlDialect = SqlDialect,
> {
  /** Its name in the state, such as `is near`. */
  name: string
  /** Called once for each condition; the function it returns is called for each row. */
  test?(
    values: TValue[],
    column: { id: string; caseSensitive?: boolean },
  ): (cell: TCell, row: TRow) => boolean
  /** In place of `test`, for the hook: given the rows that pass the other conditions, it gives those that match. */
  testAsync?(
    values: TValue[],
    rows: TRow[],
    options: { signal: AbortSignal; columnId: string },
  ): Promise<Iterable<TRow>>
  /** A condition for SQL. Without it, or if it returns nothing, `toSQL` refuses the filter. */
  sql?(values: TValue[], input: CustomSqlInput<TDialect>): SqlFragment | undefined
  /** A filter document. Without it, or if it returns nothing, `toMongo` refuses the filter. */
  mongo?(values: TValue[], input: CustomMongoInput): object | undefined
  /** A query. Without it, or if it returns nothing, `toElasticsearch` refuses the filter. */
  elasticsearch?(values: TValue[], input: CustomElasticsearchInput): object | undefined
}
