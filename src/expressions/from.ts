import type { ColumnConfig } from '../columns/config.js'
import { pathAccessor } from '../columns/path-accessor.js'
import { scopeOf } from '../columns/read-scope.js'
import { rowPredicate } from '../engine/predicate.js'
import type { FiltersInput } from '../model/filters.js'
import { lowerAll, wholePlan } from '../plan/lower.js'
import type { FilterContext } from '../values/context.js'
import { expressionTest } from './compile.js'
import {
  chunk,
  collectInto,
  keep,
  type Sink,
  type SortKey,
  type Stage,
  skip,
  sort,
  take,
  transform,
} from './stages.js'
import type { Expression, ExpressionOptions, Path } from './types.js'

type Mode = 'sync' | 'async'
type Chain<TRow, TMode extends Mode> = TMode extends 'sync' ? Query<TRow> : AsyncQuery<TRow>
type Result<TValue, TMode extends Mode> = TMode extends 'sync' ? TValue : Promise<TValue>
type Key<TRow> = Path<TRow> | ((row: TRow) => unknown)

interface Steps<TRow, TMode extends Mode> {
  /** Keeps the rows that match an expression. */
  where(expression: Expression<TRow>, options?: ExpressionOptions): Chain<TRow, TMode>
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
}

/** A lazy query over an array or iterable. Each step returns a new one. */
export interface Query<TRow> extends Steps<TRow, 'sync'>, Iterable<TRow> {}

/** A lazy query over an async iterable. Its results are promises. */
export interface AsyncQuery<TRow> extends Steps<TRow, 'async'>, AsyncIterable<TRow> {}

type Source = Iterable<unknown> | AsyncIterable<unknown>

function wholeNumber(name: string, value: number, least: number): number {
  if (value >= least && (Number.isInteger(value) || value === Infinity)) return value
  throw new RangeError(
    `filterbar: ${name}() takes a whole number of ${least} or more, not ${value}.`,
  )
}

function sortKey(given: unknown): SortKey {
  const [key, direction = 'asc'] = [given].flat()
  if (direction !== 'asc' && direction !== 'desc')
    throw new Error(`filterbar: orderBy has the direction "${direction}". Use "asc" or "desc".`)
  return {
    read: typeof key === 'string' ? pathAccessor(key) : (key as SortKey['read']),
    sign: direction === 'asc' ? 1 : -1,
  }
}

function whereStage(
  filter: unknown,
  second?: ExpressionOptions | readonly ColumnConfig[],
  context?: FilterContext,
): Stage {
  const createTest = (): ((row: unknown) => boolean) => {
    if (!Array.isArray(second)) return expressionTest(filter, second as ExpressionOptions)
    const scope = scopeOf(second, context)
    return rowPredicate(wholePlan(lowerAll(filter as FiltersInput, scope)), scope)
  }
  // Once now, so that a mistake throws where it was made, and again for each run, which reads the clock.
  createTest()
  return keep(createTest)
}

function chain(source: Source, stages: Stage[]): object {
  const isAsync = Symbol.asyncIterator in Object(source)
  const then = (stage: Stage): object => chain(source, [...stages, stage])
  const open = (push: Sink['push']): Sink =>
    stages.reduceRight<Sink>((next, stage) => stage(next), { push, end() {} })

  // Leaving a `for` loop early, or by an error, closes the source.
  function run<TResult>(push: Sink['push'], result: () => TResult): TResult | Promise<TResult> {
    const sink = open(push)
    const finish = (): TResult => {
      sink.end()
      return result()
    }
    if (!isAsync) {
      for (const item of sink.isDone ? [] : (source as Iterable<unknown>))
        if (!sink.push(item)) break
      return finish()
    }
    return (async () => {
      for await (const item of sink.isDone ? [] : source) if (!sink.push(item)) break
      return finish()
    })()
  }

  function* iterate(): Generator<unknown> {
    const ready: unknown[] = []
    const sink = open(collectInto(ready))
    for (const item of sink.isDone ? [] : (source as Iterable<unknown>)) {
      const wantsMore = sink.push(item)
      if (ready.length > 0) yield ready.pop()
      if (!wantsMore) break
    }
    sink.end()
    yield* ready
  }

  async function* iterateAsync(): AsyncGenerator<unknown> {
    const ready: unknown[] = []
    const sink = open(collectInto(ready))
    for await (const item of sink.isDone ? [] : source) {
      const wantsMore = sink.push(item)
      if (ready.length > 0) yield ready.pop()
      if (!wantsMore) break
    }
    sink.end()
    yield* ready
  }

  function gather<TResult>(
    limit: number,
    result: (rows: unknown[]) => TResult,
  ): TResult | Promise<TResult> {
    const rows: unknown[] = []
    return run(collectInto(rows, limit), () => result(rows))
  }

  return {
    ...(isAsync ? { [Symbol.asyncIterator]: iterateAsync } : { [Symbol.iterator]: iterate }),
    where: (...given: Parameters<typeof whereStage>) => then(whereStage(...given)),
    orderBy: (...keys: unknown[]) => then(sort(keys.map(sortKey))),
    skip: (count: number) => then(skip(wholeNumber('skip', count, 0))),
    take: (count: number) => then(take(wholeNumber('take', count, 0))),
    chunks: (size: number) => then(chunk(wholeNumber('chunks', size, 1))),
    map: (change: (row: never) => unknown) => then(transform(change)),
    pick: (...keys: string[]) =>
      then(
        transform((row: Record<string, unknown>) =>
          Object.fromEntries(keys.map((key) => [key, row[key]])),
        ),
      ),
    all: () => gather(Infinity, (rows) => rows),
    first: () => gather(1, ([row]) => row),
    exists: () => gather(1, (rows) => rows.length > 0),
    count() {
      let count = 0
      const add = (): boolean => {
        count++
        return true
      }
      return run(add, () => count)
    },
    groups(expressions: Record<string, unknown>, options?: ExpressionOptions) {
      const groups = Object.entries(expressions).map(([name, expression]) => ({
        name,
        test: expressionTest(expression, options),
        rows: [] as unknown[],
      }))
      const place = (row: unknown): boolean => {
        for (const { test, rows } of groups) if (test(row)) rows.push(row)
        return true
      }
      return run(place, () => Object.fromEntries(groups.map(({ name, rows }) => [name, rows])))
    },
  }
}

/**
 * Starts a lazy query. Nothing is read until a result is asked for, and no more than it needs.
 *
 * @example
 * from(orders).where({ total: { $gt: 100 } }).orderBy(['placed', 'desc']).take(10).all()
 */
export function from<TRow>(source: AsyncIterable<TRow>): AsyncQuery<TRow>
export function from<TRow>(source: Iterable<TRow>): Query<TRow>
export function from(source: Source): object {
  if (!(Symbol.iterator in Object(source)) && !(Symbol.asyncIterator in Object(source))) {
    throw new TypeError('filterbar: from takes an array, an iterable or an async iterable.')
  }
  return chain(source, [])
}
