import { startTransition, useEffect, useState } from 'react'
import type { WhenSettled } from '../store/echo-timer.js'

/**
 * Waits for the app's transitions by starting one. React holds it back while an async transition is
 * at work, and in version 18 also while one is suspended. Otherwise it commits at once.
 */
export function useWhenSettled(): WhenSettled {
  const [task, setTask] = useState<{ run(): void }>()
  useEffect(() => {
    task?.run()
  }, [task])
  return (run) => startTransition(() => setTask({ run }))
}
