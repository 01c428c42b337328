import { useCallback, useEffect, useRef } from 'react'
import { hasCounts, hasOptions } from '../../columns/settings.js'
import type { Steps } from '../../model/steps.js'
import type { StoreInternals } from '../../store/store.js'
import { findIn } from '../../wording/describe.js'
import { foldedLabels } from '../base/folded-labels.js'
import { runInSlices } from '../base/run-in-slices.js'
import { whenIdle } from '../base/when-idle.js'

/** Reads a column over the newest rows, since others may have come while earlier columns were read. */
export function* warmUpColumn(store: StoreInternals<unknown>, id: string): Steps {
  const column = store.getFrame().table.columns.find(({ config }) => config.id === id)
  if (!column) return
  const { config, indexed, inferred } = column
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
  const inOrder = [...configs.filter(hasCounts), ...configs.filter((config) => !hasCounts(config))]
  for (const { id } of inOrder) yield* warmUpColumn(store, id)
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
      cellCount > 0 ? { store, cellCount, stop: runInSlices(warmUp(store), whenIdle) } : undefined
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
