import type { Steps } from '../../model/steps.js'

const TASK_BUDGET = 8
// A task that asks for another has to wait for it, as long as 50 ms if it is idle, so several wait at once.
const WAITING_TASKS = 4

/** Takes the steps in short tasks. Returns the function that stops them. */
export function runInSlices(steps: Steps, schedule: (task: () => void) => unknown): () => void {
  function work(): void {
    const deadline = performance.now() + TASK_BUDGET
    while (!steps.next().done) {
      if (performance.now() > deadline) return void schedule(work)
    }
  }
  for (let task = 0; task < WAITING_TASKS; task++) schedule(work)
  return () => void steps.return(undefined)
}
