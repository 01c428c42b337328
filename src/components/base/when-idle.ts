/** Safari has no idle callbacks. */
export function whenIdle(task: () => void): void {
  const schedule = globalThis.requestIdleCallback ?? setTimeout
  schedule(task)
}

/** A simulated page, as in an app's unit tests, has no idle periods and no frames to keep short. */
export const schedulesFrames = (): boolean => 'requestIdleCallback' in globalThis
