import { type Eventually, whenKnown } from './eventually.js'

/** Items, and the sink that they are to be pushed to. */
export interface Batch<TItems = Iterable<unknown>> {
  items: TItems
  sink: Sink
}

/** Takes items one at a time. */
export interface Sink {
  /** Gives false once no more are wanted. A promise must settle before the next push. */
  push(item: unknown): Eventually<boolean>
  /** What this step and the later ones held back. Each batch is pushed before the next is asked for. */
  end(): Iterable<Batch>
  /** Set where not even a first item is wanted, so that the source is never opened. */
  isDone?: boolean
}

/** One step of a query. Being pushed to, the same step serves sync and async sources. */
export type Stage = (next: Sink) => Sink

function passing(next: Sink, push: Sink['push']): Sink {
  return { push, end: next.end, isDone: next.isDone }
}

/** A `push` that adds to `items`, and wants more until they number `limit`. */
export function collectInto(items: unknown[], limit = Infinity): Sink['push'] {
  return (item) => {
    items.push(item)
    return items.length < limit
  }
}

export const keep =
  (createTest: () => (item: unknown) => Eventually<boolean>): Stage =>
  (next) => {
    const test = createTest()
    return passing(next, (item) => {
      const verdict = test(item)
      if (typeof verdict === 'boolean') return !verdict || next.push(item)
      return verdict.then((passes) => !passes || next.push(item))
    })
  }

export const transform =
  (change: (item: never, index: number) => unknown): Stage =>
  (next) => {
    let index = 0
    return passing(next, (item) => next.push(change(item as never, index++)))
  }

export const skip =
  (count: number): Stage =>
  (next) => {
    let seen = 0
    return passing(next, (item) => seen++ < count || next.push(item))
  }

export const take =
  (count: number): Stage =>
  (next) => {
    let left = count
    const countDown = (wantsMore: boolean): boolean => wantsMore && --left > 0
    return {
      ...passing(next, (item) => whenKnown(next.push(item), countDown)),
      isDone: next.isDone || count === 0,
    }
  }

export const chunk =
  (size: number): Stage =>
  (next) => {
    let items: unknown[] = []
    const flush = (): Eventually<boolean> => {
      const full = items
      items = []
      return next.push(full)
    }
    return {
      isDone: next.isDone,
      push(item) {
        items.push(item)
        return items.length < size || flush()
      },
      *end() {
        if (items.length > 0) yield { items: [items], sink: next }
        yield* next.end()
      },
    }
  }
