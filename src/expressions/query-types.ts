import type { ColumnConfig } from '../columns/config.js'
import type { FiltersInput } from '../model/filters.js'
import type { FilterContext } from '../values/context.js'
import type { AsyncExpression, Expression, ExpressionOptions, Path } from './types.js'

type Mode = 'sync' | 'async'
type Chain<TRow, TMode extends Mode> = TMode extends 'sync' ? Query<TRow> : AsyncQuery<TRow>
type Result<TValue, TMode extends Mode> = TMode extends 'sync' ? TValue : Promise<TValue>
type Key<TRow> = Path<TRow> | ((row: TRow) => unknown)

interface Steps<TRow, TMode extends Mode> {
  /** Keeps the rows that match an expression. */
  where(expression: Expression<TRow>, options?: ExpressionOptions): Chain<TRow, TMode>
  /** Waits for functions that give promises, one row at a time. The results are then promises. */
  where(expression: AsyncExpression<TRow>, options?: ExpressionOptions): AsyncQuery<TRow>
  /** Keeps the rows that match filter state. */
  where(
    filters: FiltersInput,
    columns: readonly ColumnConfig<TRow>[],
    context?: FilterContext,
  ): Chain<TRow, TMode>
  /** Sorts, stably, by each key in turn. This is the one step that holds all rows. */
  orderBy(...keys: (Key<TRow> | readonly [Key<TRow>, 'asc' | 'desc'])[]): Chain<TRow, TMode>
  skip(count: number): Chain<TRow, TMode>
  take(count: number): Chain<TRow, TMode>
  /** Keeps only these keys of each row. */
  pick<TKey extends keyof TRow>(...keys: TKey[]): Chain<Pick<TRow, TKey>, TMode>
  map<TNext>(change: (row: TRow, index: number) => TNext): Chain<TNext, TMode>
  /** Gives arrays of this many rows; the last may be shorter. */
  chunks(size: number): Chain<TRow[], TMode>
  all(): Result<TRow[], TMode>
  first(): Result<TRow | undefined, TMode>
  exists(): Result<boolean, TMode>
  count(): Result<number, TMode>
  /** Sorts rows into named filters in one pass. A row goes into each one that it matches. */
  groups<TName extends string>(
    expressions: Record<TName, Expression<TRow>>,
    options?: ExpressionOptions,
  ): Result<Record<TName, TRow[]>, TMode>
  groups<TName extends string>(
    expressions: Record<TName, AsyncExpression<TRow>>,
    options?: ExpressionOptions,
  ): Promise<Record<TName, TRow[]>>
}

/** A lazy query over an array or iterable. Each step returns a new one. */
export interface Query<TRow> extends Steps<TRow, 'sync'>, Iterable<TRow> {}

/** A lazy query over an async iterable, or with an async test. Its results are promises. */
export interface AsyncQuery<TRow> extends Steps<TRow, 'async'>, AsyncIterable<TRow> {}
