import { type KeyboardEventHandler, useEffect } from 'react'
import { useLatest } from '../../react/use-latest.js'

/** Safari ends a composition before the keydown that confirms it, and marks that with 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229
}

/** Handles an Enter that is not confirming IME text, and keeps a form around the field from being submitted. */
export function onEnter(handle: () => void): KeyboardEventHandler {
  return (event) => {
    const isOnButton = (event.target as Element).matches('button')
    if (event.key !== 'Enter' || isOnButton || isComposing(event.nativeEvent)) return
    event.preventDefault()
    handle()
  }
}

/**
 * Offers Escape to `handle` before any dialog sees it. If it returns true, the key goes no further,
 * so a modal around us stays open.
 */
export function useEscape(handle: () => boolean): void {
  const latest = useLatest(handle)
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || isComposing(event) || !latest.current()) return
      event.preventDefault()
      event.stopImmediatePropagation()
    }
    window.addEventListener('keydown', onKeyDown, true)
    return () => window.removeEventListener('keydown', onKeyDown, true)
  }, [latest])
}
