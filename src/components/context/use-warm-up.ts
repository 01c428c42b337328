import { useEffect } from 'react'
import { hasCounts } from '../../columns/settings.js'
import type { StoreInternals } from '../../store/store.js'
import { findIn } from '../../wording/describe.js'
import { foldedLabels } from '../base/search-labels.js'

const TASK_BUDGET = 8
// A task that asks for another gets it in the next idle period, 50 ms later, so several wait at once.
const WAITING_TASKS = 4

/** What the first click or key would otherwise have to do, in small steps. */
function* warmUp(store: StoreInternals<unknown>): Generator<unknown, undefined> {
  const { index, configs } = store.getFrame().table
  // Options first: the menu searches and counts all of them at its first keystroke.
  for (const config of configs.filter(hasCounts)) {
    while (index.columnOf(config.id).loadSlice()) yield
    const column = store.getSnapshot().columns.find(({ id }) => id === config.id)
    if (!column) continue
    yield column.getOptions()
    yield foldedLabels(column.getOptions())
    yield findIn(column.getOptions(), '')
    // Later counts only correct these.
    yield column.getFacetedUniqueValues()
    yield column.getFacetedEmptyCount()
  }
  for (const { id } of configs) while (index.columnOf(id).loadSlice()) yield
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
