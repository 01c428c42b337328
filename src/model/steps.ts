/** Work that pauses now and then, so that it can be spread over idle moments. */
export type Steps<TResult = void> = Generator<unknown, TResult>

/** Takes all steps at once. */
export function finish<TResult>(steps: Steps<TResult>): TResult {
  let step = steps.next()
  while (!step.done) step = steps.next()
  return step.value
}

/** Calls `work` for each stretch of `size` places, with a pause after each. */
export function* inStretches(
  length: number,
  size: number,
  work: (start: number, end: number) => void,
): Steps {
  for (let start = 0; start < length; start += size)
    yield work(start, Math.min(length, start + size))
}
