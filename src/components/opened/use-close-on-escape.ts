import { useEscape } from '../base/keys.js'
import { finishWaitingWork } from '../list/after-paint.js'

export function useCloseOnEscape(close: () => void): void {
  useEscape(() => {
    // Escape goes no further, so nothing else hears of it.
    finishWaitingWork()
    close()
  })
}
