import { useEffect } from 'react'
import { hasCounts, hasOptions } from '../../columns/settings.js'
import type { StoreInternals } from '../../store/store.js'
import { findIn } from '../../wording/describe.js'
import { foldedLabels } from '../base/search-labels.js'

const TASK_BUDGET = 8
// A task that asks for another gets it in the next idle period, 50 ms later, so several wait at once.
const WAITING_TASKS = 4

/** What the first click or key would otherwise have to do, in small steps. */
function* warmUp(store: StoreInternals<unknown>): Generator<unknown, undefined> {
  const { columns } = store.getFrame().table
  // Options first: the menu searches and counts all of them at its first keystroke.
  for (const { config, indexed, inferred } of columns.filter(({ config }) => hasCounts(config))) {
    const cells = yield* indexed.readAhead()
    const options = config.options ?? (hasOptions(config) ? inferred.getFrom(cells) : [])
    yield
    yield foldedLabels(options)
    yield findIn(options, '')
  }
  for (const { config, indexed } of columns) if (!hasCounts(config)) yield* indexed.readAhead()
}

/** Reads and counts the columns while the page is idle. */
export function useWarmUp(store: StoreInternals<unknown>): void {
  const { table, snapshot } = store.getFrame()
  const index = snapshot.strategy === 'client' ? table.index : undefined
  useEffect(() => {
    if (!index) return undefined
    const steps = warmUp(store)
    const schedule = (): unknown => (globalThis.requestIdleCallback ?? setTimeout)(work)
    function work(): void {
      const deadline = performance.now() + TASK_BUDGET
      while (!steps.next().done) {
        if (performance.now() > deadline) return void schedule()
      }
    }
    for (let task = 0; task < WAITING_TASKS; task++) schedule()
    return () => void steps.return(undefined)
  }, [store, index])
}
