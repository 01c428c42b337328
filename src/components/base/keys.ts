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

/** In the order in which they opened. */
const escapables: object[] = []

/** Takes Escape before any dialog sees it, so a modal around us stays open. Of several popovers, the last takes it. */
export function useEscape(handle: () => void): void {
  const latest = useLatest(handle)
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || isComposing(event) || escapables.at(-1) !== latest) return
      event.preventDefault()
      event.stopImmediatePropagation()
      latest.current()
    }
    escapables.push(latest)
    window.addEventListener('keydown', onKeyDown, true)
    return () => {
      escapables.splice(escapables.indexOf(latest), 1)
      window.removeEventListener('keydown', onKeyDown, true)
    }
  }, [latest])
}
