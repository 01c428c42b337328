import { useCallback, useEffect, useRef } from 'react'
import { hasCounts, hasOptions } from '../../columns/settings.js'
import type { Steps } from '../../model/steps.js'
import type { TableColumn } from '../../store/stages/table-column.js'
import type { StoreInternals } from '../../store/store.js'
import { findIn } from '../../wording/describe.js'
import { foldedLabels } from '../base/search-labels.js'

const TASK_BUDGET = 8
// A task that asks for another gets it in the next idle period, 50 ms later, so several wait at once.
const WAITING_TASKS = 4

function* warmUpColumn({ config, indexed, inferred }: TableColumn): Steps {
  const cells = yield* indexed.readAhead()
  if (!cells || !hasOptions(config)) return
  const options = config.options ?? (yield* inferred.findIn(cells))
  yield
  yield foldedLabels(options)
  yield findIn(options, '')
}

/** What the first click or key would otherwise have to do, in small steps. */
function* warmUp(store: StoreInternals<unknown>): Steps {
  const { configs } = store.getFrame().table
  // Options first: the menu searches and counts all of them at its first keystroke.
  for (const { id } of [
    ...configs.filter(hasCounts),
    ...configs.filter((config) => !hasCounts(config)),
  ]) {
    // New rows may come meanwhile.
    const column = store.getFrame().table.columns.find(({ config }) => config.id === id)
    if (column) yield* warmUpColumn(column)
  }
}

/** Takes the steps while the page is idle. Returns the function that stops them. */
function runWhileIdle(steps: Steps): () => void {
  const schedule = (): unknown => (globalThis.requestIdleCallback ?? setTimeout)(work)
  function work(): void {
    const deadline = performance.now() + TASK_BUDGET
    while (!steps.next().done) {
      if (performance.now() > deadline) return void schedule()
    }
  }
  for (let task = 0; task < WAITING_TASKS; task++) schedule()
  return () => void steps.return(undefined)
}

/**
 * Reads and counts the first rows while the page is idle. Live data would have that done over and
 * over, so later rows wait until they have doubled in number, or the returned function is called.
 */
export function useWarmUp(store: StoreInternals<unknown>): () => void {
  const { table, snapshot } = store.getFrame()
  const cellCount = snapshot.strategy === 'client' ? table.rows.length * table.columns.length : 0
  const last = useRef<{ store: unknown; cellCount: number; stop(): void }>(undefined)

  const start = useCallback(() => {
    last.current?.stop()
    last.current =
      cellCount > 0 ? { store, cellCount, stop: runWhileIdle(warmUp(store)) } : undefined
  }, [store, cellCount])

  // With no rows, as while others load, the next ones count as the first.
  useEffect(() => {
    const warmed = last.current?.store === store ? last.current.cellCount : 0
    if (cellCount === 0 || cellCount >= 2 * warmed) start()
  }, [store, cellCount, start])
  useEffect(
    () => () => {
      last.current?.stop()
      last.current = undefined
    },
    [],
  )
  return start
}
