import type { KeyboardEvent } from 'react'
import { tabStopsIn } from '../base/focus.js'

/** Takes Tab from a popover's last stop to its first, and Shift+Tab back. */
export function wrapTab(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== 'Tab' || event.defaultPrevented) return
  const stops = tabStopsIn(event.currentTarget)
  if (event.shiftKey) stops.reverse()
  if (event.target !== stops.at(-1)) return
  event.preventDefault()
  stops[0]?.focus()
}
