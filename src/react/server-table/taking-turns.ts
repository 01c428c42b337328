import type { TableSource } from './source.js'

/** How long a request waits for one that may never settle, in milliseconds. */
const PATIENCE = 1000

function settledOrLate(reply: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE)
    const settle = (): void => {
      clearTimeout(timer)
      resolve()
    }
    reply.then(settle, settle)
  })
}

/**
 * A function that never looks at its signal goes on with a request that is no longer wanted, and
 * Next.js runs server actions one after another. So the next request waits here, where a newer one
 * can take its place.
 */
export function takingTurns(): (source: TableSource) => TableSource {
  let underWay: { reply?: Promise<unknown>; canAbort: boolean } | undefined

  return (source) => {
    if (typeof source !== 'function') return source
    return async (params, { signal }) => {
      if (underWay?.reply && !underWay.canAbort) await settledOrLate(underWay.reply)
      if (signal.aborted) throw signal.reason
      const turn: typeof underWay = { canAbort: false }
      const reply = Promise.resolve(
        source(params, {
          get signal() {
            turn.canAbort = true
            return signal
          },
        }),
      )
      turn.reply = reply
      underWay = turn
      return reply
    }
  }
}
