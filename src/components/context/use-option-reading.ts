import { type KeyboardEvent, useEffect, useState } from 'react'
import { flushSync } from 'react-dom'
import { hasCounts } from '../../columns/settings.js'
import type { Steps } from '../../model/steps.js'
import type { Column } from '../../store/live-column.js'
import { isComposing } from '../base/keys.js'
import { runInSlices } from '../base/run-in-slices.js'
import { useUi } from './filter-ui.js'
import { warmUpColumn } from './use-warm-up.js'

// So few are read in less time than it takes to see that they are loading.
const FEW_CELLS = 50_000
const LIST_KEYS = ['Enter', 'ArrowDown', 'ArrowUp', 'PageDown', 'PageUp', 'Home', 'End']

export interface OptionReading {
  /** Whether the column's options and counts can be asked for without holding up a keystroke. */
  isRead(column: Column): boolean
  isDone: boolean
  /**
   * For `onKeyDownCapture` around the list, while it has a search. A key that picks a row or moves
   * to one has the rest read first, so that what it does never depends on how fast someone types.
   */
  finishBeforeKey(event: KeyboardEvent): void
}

/** For a list that searches the options of all columns. Reads them in slices, and renders after each column. */
export function useOptionReading(): OptionReading {
  const { store, snapshot, columns } = useUi()
  // A column stays read when new rows come, or live data would have its options come and go.
  const [readIds, setReadIds] = useState<readonly string[]>([])
  const ids = snapshot.strategy === 'client' ? columns.filter(hasCounts).map(({ id }) => id) : []
  const isSlow = ids.length * store.getFrame().table.rows.length > FEW_CELLS
  const unread = isSlow ? ids.filter((id) => !readIds.includes(id)) : []
  const [next] = unread

  useEffect(() => {
    if (next === undefined) return undefined
    function* read(id: string): Steps {
      yield* warmUpColumn(store, id)
      setReadIds((others) => [...others, id])
    }
    // Someone is waiting for these, and a busy page may never be idle.
    return runInSlices(read(next), (task) => setTimeout(task))
  }, [store, next])

  return {
    isRead: ({ id }) => !unread.includes(id),
    isDone: next === undefined,
    finishBeforeKey({ key, nativeEvent }) {
      if (next !== undefined && LIST_KEYS.includes(key) && !isComposing(nativeEvent))
        flushSync(() => setReadIds(ids))
    },
  }
}
