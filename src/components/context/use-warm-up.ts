import { useEffect } from 'react'
import { hasOptions } from '../../columns/settings.js'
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
        const column = waiting.shift()!
        if (hasOptions(column) && !column.options) inferredOptions(column.id)
      }
      if (!isCancelled && waiting[0]) schedule()
    }
    schedule()
    return () => {
      isCancelled = true
    }
  }, [index, configs, inferredOptions])
}
