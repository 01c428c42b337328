import { afterAll, vi } from 'vitest'
import { queuedTasks } from './idle'

// Vitest takes `window` away when a file ends, and fails the run if any work left over then throws.
if (typeof window !== 'undefined') {
  afterAll(async () => {
    vi.useRealTimers()
    const { cleanup } = await import('@testing-library/react')
    cleanup()
    await vi.dynamicImportSettled()
    await queuedTasks()
  })
}
