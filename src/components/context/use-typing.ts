import { useEffect, useReducer, useRef } from 'react'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { useUi } from './filter-ui.js'

type Held<TTyped> = TTyped & { resets: number }

export interface Typing<TTyped> {
  /** What this render shows, if anything is typed. */
  shown: TTyped | undefined
  /** For handlers and timers, which may run before the next render. */
  latest(): Held<TTyped> | undefined
  /** Holds this very object, or none, and renders. So `latest() === typed` says that nothing has been typed since. */
  set(typed: TTyped | undefined): void
  /** Shows a change to what is held. */
  render(): void
  /** Runs once typing pauses, in place of whatever was waiting. */
  afterPause(run: () => void): void
  cancelWait(): void
}

/**
 * Keeps typed text apart from the filters, so that nothing rewrites it under the caret. It is
 * dropped by a reset, and once the filters are no longer those that it `goesWith`.
 */
export function useTyping<TTyped extends object>(
  goesWith: (typed: TTyped) => boolean,
): Typing<TTyped> {
  const { resets, debounce } = useUi()
  // A ref, because the store may render before React state set in the same tick is seen.
  const held = useRef<Held<TTyped>>(undefined)
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined)
  const [, render] = useReducer((count: number) => count + 1, 0)
  const cancelWait = (): void => clearTimeout(timer.current)
  const isCurrent = held.current?.resets === resets && goesWith(held.current)

  useBrowserLayoutEffect(() => {
    if (isCurrent) return
    cancelWait()
    held.current = undefined
  })
  useEffect(() => () => clearTimeout(timer.current), [])

  return {
    shown: isCurrent ? held.current : undefined,
    latest: () => held.current,
    set(typed) {
      held.current = typed && Object.assign(typed, { resets })
      render()
    },
    render,
    afterPause(run) {
      cancelWait()
      timer.current = setTimeout(run, debounce)
    },
    cancelWait,
  }
}
