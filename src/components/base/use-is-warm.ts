import { useEffect, useState } from 'react'
import { inNextTask } from './next-task.js'
import { schedulesFrames } from './when-idle.js'

let hasOpenedBefore = false

/**
 * False for one task, in the first popover that a page opens. That one runs all of its code cold,
 * so it takes the focus at once, to lose no key, and leaves its rows and its place for the next.
 */
export function useIsWarm(): boolean {
  const [isWarm, setWarm] = useState(hasOpenedBefore || !schedulesFrames())
  useEffect(() => {
    if (isWarm) hasOpenedBefore = true
    return isWarm ? undefined : inNextTask(() => setWarm(true))
  }, [isWarm])
  return isWarm
}
