import type { Eventually } from './eventually.js'
import { type Batch, collectInto, type Sink, type Stage } from './stages.js'

export type Source = Iterable<unknown> | AsyncIterable<unknown>

/** A query's source and steps. */
export interface Pipeline {
  source: Source
  stages: Stage[]
  /** Whether the source or a function is known to be async, so that results are always promises. */
  isAsync: boolean
  /** Whether it is async, or has a function that could turn out to give a promise. */
  mayWait: boolean
}

/** The source, and then what the steps held back. Leaving a `for` loop over one closes it. */
function* batchesOf({ source, stages }: Pipeline, push: Sink['push']): Generator<Batch<Source>> {
  const sink = stages.reduceRight<Sink>((next, stage) => stage(next), { push, end: () => [] })
  if (!sink.isDone) yield { items: source, sink }
  yield* sink.end()
}

/** Pushes the items of a sync source, and pauses at each promise to be told how it settled. */
function* feed(pipeline: Pipeline, push: Sink['push']): Generator<Promise<boolean>, void, boolean> {
  for (const { items, sink } of batchesOf(pipeline, push)) {
    for (const item of items as Iterable<unknown>) {
      const answer = sink.push(item)
      const wantsMore = typeof answer === 'boolean' ? answer : yield answer
      if (!wantsMore) break
    }
  }
}

async function resume(feeding: ReturnType<typeof feed>, first: Promise<boolean>): Promise<void> {
  try {
    let step = feeding.next(await first)
    while (!step.done) step = feeding.next(await step.value)
  } finally {
    // After a rejection, this closes the source.
    feeding.return()
  }
}

async function feedAsync(pipeline: Pipeline, push: Sink['push']): Promise<void> {
  for (const { items, sink } of batchesOf(pipeline, push)) {
    for await (const item of items) {
      const answer = sink.push(item)
      const wantsMore = typeof answer === 'boolean' ? answer : await answer
      if (!wantsMore) break
    }
  }
}

export function run<TResult>(
  pipeline: Pipeline,
  push: Sink['push'],
  result: () => TResult,
): Eventually<TResult> {
  if (pipeline.isAsync) return feedAsync(pipeline, push).then(result)
  const feeding = feed(pipeline, push)
  const step = feeding.next()
  return step.done ? result() : resume(feeding, step.value).then(result)
}

export function* iterate(pipeline: Pipeline): Generator<unknown> {
  const ready: unknown[] = []
  for (const { items, sink } of batchesOf(pipeline, collectInto(ready))) {
    for (const item of items as Iterable<unknown>) {
      const wantsMore = sink.push(item)
      if (typeof wantsMore !== 'boolean')
        throw new TypeError(
          'filterbar: this query is async. Read it with for await, or await .all().',
        )
      if (ready.length > 0) yield ready.pop()
      if (!wantsMore) break
    }
  }
}

export async function* iterateAsync(pipeline: Pipeline): AsyncGenerator<unknown> {
  const ready: unknown[] = []
  for (const { items, sink } of batchesOf(pipeline, collectInto(ready))) {
    for await (const item of items) {
      const wantsMore = await sink.push(item)
      if (ready.length > 0) yield ready.pop()
      if (!wantsMore) break
    }
  }
}
