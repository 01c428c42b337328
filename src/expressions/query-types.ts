import type { ColumnConfig } from '../columns/config.js'
import type { FiltersInput } from '../model/filters.js'
import type { FilterContext } from '../values/context.js'
import type {
  AsyncVerdict,
  Expression,
  ExpressionOf,
  ExpressionOptions,
  Path,
  RowFunction,
  Shaped,
} from './types.js'

type Mode = 'sync' | 'async'
type Chain<TRow, TMode extends Mode> = TMode extends 'sync' ? Query<TRow> : AsyncQuery<TRow>
type Result<TValue, TMode extends Mode> = TMode extends 'sync' ? TValue : Promise<TValue>
type Key<TRow, TShape> = Path<TShape> | ((row: TRow) => unknown)
type Order<TRow, TShape = TRow> = Key<TRow, TShape> | readonly [Key<TRow, TShape>, 'asc' | 'desc']

/** The overloads with this `this` serve generic functions, with the paths of the row's constraint. */
type OfShape<TShape> = Iterable<Shaped<TShape>> | AsyncIterable<Shaped<TShape>>

interface Steps<TRow, TMode extends Mode> {
  /** Keeps the rows that pass a test. */
  where(test: RowFunction<TRow>, options?: ExpressionOptions): Chain<TRow, TMode>
  /** Keeps the rows that match an expression. */
  where(expression: Expression<TRow>, options?: ExpressionOptions): Chain<TRow, TMode>
  /** Waits for functions that give promises, one row at a time. The results are then promises. */
  where(expression: ExpressionOf<TRow, AsyncVerdict>, options?: ExpressionOptions): AsyncQuery<TRow>
  where<TShape>(
    this: OfShape<TShape>,
    expression: NoInfer<ExpressionOf<TRow, boolean, TShape>>,
    options?: ExpressionOptions,
  ): Chain<TRow, TMode>
  where<TShape>(
    this: OfShape<TShape>,
    expression: NoInfer<ExpressionOf<TRow, AsyncVerdict, TShape>>,
    options?: ExpressionOptions,
  ): AsyncQuery<TRow>
  /** Keeps the rows that match filter state. */
  where(
    filters: FiltersInput,
    columns: readonly ColumnConfig<TRow>[],
    context?: FilterContext,
  ): Chain<TRow, TMode>
  /** Sorts, stably, by each key in turn. This is the one step that holds all rows. */
  orderBy(...keys: Order<TRow>[]): Chain<TRow, TMode>
  orderBy<TShape>(
    this: OfShape<TShape>,
    ...keys: NoInfer<Order<TRow, TShape>>[]
  ): Chain<TRow, TMode>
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
    expressions: Record<TName, ExpressionOf<TRow, AsyncVerdict>>,
    options?: ExpressionOptions,
  ): Promise<Record<TName, TRow[]>>
  groups<TName extends string, TShape>(
    this: OfShape<TShape>,
    expressions: Record<TName, NoInfer<ExpressionOf<TRow, boolean, TShape>>>,
    options?: ExpressionOptions,
  ): Result<Record<TName, TRow[]>, TMode>
  groups<TName extends string, TShape>(
    this: OfShape<TShape>,
    expressions: Record<TName, NoInfer<ExpressionOf<TRow, AsyncVerdict, TShape>>>,
    options?: ExpressionOptions,
  ): Promise<Record<TName, TRow[]>>
}

/** A lazy query over an array or iterable. Each step returns a new one. */
export interface Query<TRow> extends Steps<TRow, 'sync'>, Iterable<TRow> {}

/** A lazy query over an async iterable, or with an async test. Its results are promises. */
export interface AsyncQuery<TRow> extends Steps<TRow, 'async'>, AsyncIterable<TRow> {}
