import { setImmediate } from 'node:timers/promises'

/** Waits for the tasks that React has queued, and for those that they queue. */
export async function queuedTasks() {
  do await setImmediate()
  while (process.getActiveResourcesInfo().includes('Immediate'))
}
