import type { Checkpoint } from './read/table.js'

const WORK_MILLISECONDS = 40

/** A message, since a timer waits a second or more in a tab that is in the background. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(null)
  })
}

/** Lets the page draw and take input during long work, and ends the work once it is aborted. */
export function createCheckpoint(
  onProgress: (share: number) => void,
  signal?: AbortSignal,
): Checkpoint {
  let lastPause = performance.now()
  return async (share) => {
    signal?.throwIfAborted()
    if (performance.now() - lastPause < WORK_MILLISECONDS) return
    onProgress(share)
    await nextTask()
    signal?.throwIfAborted()
    lastPause = performance.now()
  }
}
