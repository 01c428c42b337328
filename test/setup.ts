import { afterAll, vi } from 'vitest'
import { queuedTasks } from './idle'

if (typeof window !== 'undefined') {
  const { cleanup, configure } = await import('@testing-library/react')

  // Code that loads on demand is compiled first, which can take a busy machine many seconds.
  configure({ asyncUtilTimeout: 60_000 })

  // Vitest takes `window` away when a file ends, and fails the run if any work left over then throws.
  afterAll(async () => {
    vi.useRealTimers()
    cleanup()
    await vi.dynamicImportSettled()
    await queuedTasks()
  })
}
