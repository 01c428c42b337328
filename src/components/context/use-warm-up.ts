import { useEffect } from 'react'
import type { Inputs } from '../../store/inputs.js'

const TASK_BUDGET = 8

/** Reads the columns while the page is idle, so that the first click or key does not have to. */
export function useWarmUp({ index, configs, inferredOptions }: Inputs<unknown>): void {
  useEffect(() => {
    if (!index) return undefined
    const waiting = [...configs]
    let isCancelled = false
    const schedule = (): unknown => (globalThis.requestIdleCallback ?? setTimeout)(work)
    function work(): void {
      const deadline = performance.now() + TASK_BUDGET
      while (!isCancelled && waiting[0] && performance.now() < deadline) {
        if (index!.loadSlice(waiting[0].id)) continue
        const { id, options } = waiting.shift()!
        if (!options) inferredOptions.get(id)!()
      }
      if (!isCancelled && waiting[0]) schedule()
    }
    schedule()
    return () => {
      isCancelled = true
    }
  }, [index, configs, inferredOptions])
}
