import { useEffect } from 'react'
import type { OnDemand } from './on-demand.js'
import { whenIdle } from './when-idle.js'

/** How many mounted parts want each download. A table may have a thousand, and one idle task does for all. */
const wanted = new Map<OnDemand<unknown>, number>()

export function useLoadWhenIdle(code: OnDemand<unknown>): void {
  useEffect(() => {
    if (code.loaded) return undefined
    const others = wanted.get(code) ?? 0
    wanted.set(code, others + 1)
    if (others === 0) whenIdle(() => wanted.get(code)! > 0 && code.load())
    return () => void wanted.set(code, wanted.get(code)! - 1)
  }, [code])
}

/** For when the pointer or the focus comes near, and a press may follow before the page is idle. */
export function loadAllWanted(): void {
  for (const [code, count] of wanted) if (count > 0) code.load()
}
