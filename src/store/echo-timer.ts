import { isPromise } from '../model/is-promise.js'
import type { Echo } from './edit-state.js'

const PATIENCE = 2000
const PATIENCE_WITH_A_SLOW_PARENT = 30_000

/** Runs `then` once the host has finished the updates that it has in hand. */
export type WhenSettled = (then: () => void) => void

/** Says when a parent has been silent: it has had its time, and shown no sign that an echo is on its way. */
export interface EchoTimer {
  /** Starts the time afresh when the awaited edits have changed. */
  watch(echo: Echo | undefined): void
  /** Takes what `onFiltersChange` returned. A promise is a sign until it settles. */
  waitFor(reply: unknown): void
  /** A render has the echo, but React may be holding it back in a suspended transition. */
  noteRender(): void
}

export function createEchoTimer(onSilence: () => void, whenSettled: WhenSettled): EchoTimer {
  let watched: Echo | undefined
  let pendingReplies = 0
  let wasRendered = false
  let timer: ReturnType<typeof setTimeout> | undefined

  function restart(): void {
    clearTimeout(timer)
    const isWaiting = watched?.awaited.length && pendingReplies === 0
    const patience = watched?.isSlow ? PATIENCE_WITH_A_SLOW_PARENT : PATIENCE
    timer = isWaiting ? setTimeout(check, patience) : undefined
  }

  function check(): void {
    const expired = timer
    const hadSign = wasRendered
    // Waiting is an update, and any update has React try a suspended render again. So the sign is
    // renewed for as long as the transition lives, and no longer.
    wasRendered = false
    whenSettled(() => {
      // Meanwhile the echo may have come, or another edit.
      if (timer !== expired) return
      if (hadSign || wasRendered) restart()
      else onSilence()
    })
  }

  return {
    watch(echo) {
      const hasChanged = echo?.awaited !== watched?.awaited
      watched = echo
      if (!hasChanged) return
      wasRendered = false
      restart()
    },
    waitFor(reply) {
      if (!isPromise(reply)) return
      pendingReplies++
      restart()
      // A rejection stays unhandled, as it would be without us.
      Promise.resolve(reply).finally(() => {
        pendingReplies--
        restart()
      })
    },
    noteRender() {
      wasRendered = true
    },
  }
}
