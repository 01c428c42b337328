import { type RefObject, useRef } from 'react'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { focusedBeside } from './focus.js'

/** The part marked `data-autofocus`, or else the first control, as in an app's own editor. */
export function firstFieldIn(container: HTMLElement | null): HTMLElement | null | undefined {
  return (
    container?.querySelector<HTMLElement>('[data-autofocus]') ??
    container?.querySelector<HTMLElement>('input, select, textarea, button, [role=listbox]')
  )
}

export function focusFirstField(container: HTMLElement | null): void {
  const field = firstFieldIn(container)
  const focused = focusedBeside(container)
  const isKeyboardUp = focused === field || focused?.matches('[data-filterbar=stand-in-field]')
  // On a phone, a keyboard would cover the list or calendar that is there to be tapped. One that
  // is up already stays, since someone may be typing on it.
  const wouldCover =
    field?.dataset.autofocus === 'keyboard' &&
    window.matchMedia?.('(pointer: coarse)').matches &&
    !isKeyboardUp
  const target = field && !wouldCover ? field : container?.closest<HTMLElement>('[role=dialog]')
  target?.focus({ preventScroll: true })
  // Typing then takes the place of the old value, and does not go on with it.
  if (target !== focused && target instanceof HTMLInputElement) target.select()
}

/** For a page of a popover that takes the place of another. */
export function useAutoFocus(): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null)
  useBrowserLayoutEffect(() => focusFirstField(ref.current), [])
  return ref
}
