import { MINUTE } from '../values/wall-clock.js'

/** Ticks at the start of each minute, which includes midnight in every zone. Gives the function that stops it. */
export function eachMinute(tick: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>
  // Timed afresh each minute, so that it survives a machine that slept.
  function schedule(): void {
    timer = setTimeout(
      () => {
        schedule()
        tick()
      },
      MINUTE - (Date.now() % MINUTE),
    )
    // A subscription alone should not keep a Node process alive.
    ;(timer as { unref?(): void }).unref?.()
  }
  schedule()
  return () => clearTimeout(timer)
}
