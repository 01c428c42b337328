import type { ColumnConfig } from '../columns/config.js'
import { pathAccessor } from '../columns/path-accessor.js'
import { scopeOf } from '../columns/read-scope.js'
import { rowPredicate } from '../engine/predicate.js'
import { checkRowOptions } from '../formats/narrowing-options.js'
import type { FiltersInput } from '../model/filters.js'
import { lowerAll, wholePlan } from '../plan/lower.js'
import type { FilterContext } from '../values/context.js'
import { clauseOf, isAsyncFunction, predicatesOf } from './clause.js'
import type { Eventually } from './eventually.js'
import type { AsyncQuery, Query } from './query-types.js'
import { iterate, iterateAsync, type Pipeline, run, type Source } from './run-query.js'
import { type SortKey, sort } from './sort.js'
import { chunk, collectInto, keep, type Stage, skip, take, transform } from './stages.js'
import type { ExpressionOptions } from './types.js'
import { type WaitingTest, waitingTest } from './waiting-test.js'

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

/** `predicates` are the functions that a step calls, any of which may give a promise. */
function withStages(pipeline: Pipeline, stages: Stage[], predicates: unknown[] = []): Pipeline {
  return {
    source: pipeline.source,
    stages: [...pipeline.stages, ...stages],
    isAsync: pipeline.isAsync || predicates.some(isAsyncFunction),
    mayWait: pipeline.mayWait || predicates.length > 0,
  }
}

function where(
  pipeline: Pipeline,
  filter: unknown,
  second?: ExpressionOptions | readonly ColumnConfig[],
  context?: FilterContext,
): Pipeline {
  const isState = Array.isArray(second)
  const createTest = (): WaitingTest => {
    if (!isState) return waitingTest(clauseOf(filter), second as ExpressionOptions)
    checkRowOptions(context)
    const scope = scopeOf(second, context)
    return rowPredicate(wholePlan(lowerAll(filter as FiltersInput, scope)), scope)
  }
  // Once now, so that a mistake throws where it was made, and again for each run, which reads the clock.
  createTest()
  return withStages(pipeline, [keep(createTest)], isState ? [] : predicatesOf(clauseOf(filter)))
}

function groupsOf(
  pipeline: Pipeline,
  expressions: Record<string, unknown>,
  options?: ExpressionOptions,
): Eventually<Record<string, unknown[]>> {
  const groups = Object.entries(expressions).map(([name, expression]) => {
    const clause = clauseOf(expression)
    return { name, clause, test: waitingTest(clause, options), rows: [] as unknown[] }
  })
  function place(row: unknown, start = 0): Eventually<boolean> {
    for (let index = start; index < groups.length; index++) {
      const { test, rows } = groups[index]!
      const verdict = test(row)
      if (verdict === true) rows.push(row)
      if (typeof verdict === 'boolean') continue
      return verdict.then((passes) => {
        if (passes) rows.push(row)
        return place(row, index + 1)
      })
    }
    return true
  }
  const predicates = groups.flatMap(({ clause }) => predicatesOf(clause))
  return run(withStages(pipeline, [], predicates), place, () =>
    Object.fromEntries(groups.map(({ name, rows }) => [name, rows])),
  )
}

// One that may wait has both iterators, and so would pass for an async source.
const queries = new WeakSet<object>()

function chain(pipeline: Pipeline): object {
  const then = (stage: Stage): object => chain(withStages(pipeline, [stage]))

  function gather<TResult>(
    limit: number,
    result: (rows: unknown[]) => TResult,
  ): Eventually<TResult> {
    const rows: unknown[] = []
    return run(pipeline, collectInto(rows, limit), () => result(rows))
  }

  const query = {
    ...(!(Symbol.asyncIterator in Object(pipeline.source)) && {
      [Symbol.iterator]: () => iterate(pipeline),
    }),
    ...(pipeline.mayWait && { [Symbol.asyncIterator]: () => iterateAsync(pipeline) }),
    where: (filter: unknown, second?: ExpressionOptions, context?: FilterContext) =>
      chain(where(pipeline, filter, second, context)),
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
      return run(pipeline, add, () => count)
    },
    groups: (expressions: Record<string, unknown>, options?: ExpressionOptions) =>
      groupsOf(pipeline, expressions, options),
  }
  queries.add(query)
  return query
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
  if (queries.has(source)) return source
  const isAsync = Symbol.asyncIterator in Object(source)
  return chain({ source, stages: [], isAsync, mayWait: isAsync })
}
