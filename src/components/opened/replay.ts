/** Gives a popover what was typed before its code came. It takes events, since an app's own editor may be in it. */

import { flushSync } from 'react-dom'
import { firstFieldIn } from '../base/first-field.js'
import { focusedBeside, isTextField, tabStopsIn } from '../base/focus.js'
import type { TypedAhead } from '../base/typed-ahead.js'
import { finishWaitingWork } from '../list/after-paint.js'

/** Returns whether the browser's own response is still due. */
function send(target: Element, event: Event): boolean {
  const isDue = flushSync(() => target.dispatchEvent(event))
  finishWaitingWork()
  return isDue
}

function replaceSelection(field: HTMLInputElement, text: string): void {
  // An input of type number or time has no selection.
  const { value, selectionStart, selectionEnd } = field
  const head = value.slice(0, selectionStart ?? value.length) + text
  const next = head + value.slice(selectionEnd ?? value.length)
  // React ignores a change that was made through the element's own setter.
  Reflect.set(Object.getPrototypeOf(field), 'value', next, field)
  if (selectionStart !== null) field.setSelectionRange(head.length, head.length)
  send(field, new Event('input', { bubbles: true, composed: true }))
}

function deleteBackward(field: HTMLInputElement): void {
  const { value, selectionStart, selectionEnd } = field
  if (selectionStart === null) return
  const lastLetter = [...value.slice(0, selectionStart)].at(-1) ?? ''
  if (selectionStart === selectionEnd)
    field.setSelectionRange(selectionStart - lastLetter.length, selectionEnd)
  replaceSelection(field, '')
}

function pressKey(
  target: HTMLElement,
  step: TypedAhead & { kind: 'key' },
  popover: HTMLElement,
): void {
  const { key, shiftKey, altKey } = step
  const init = { key, shiftKey, altKey, bubbles: true, cancelable: true, composed: true }
  if (!send(target, new KeyboardEvent('keydown', init))) return
  if (key === 'Backspace' && isTextField(target)) deleteBackward(target as HTMLInputElement)
  if (key === 'Enter' && target.matches('button')) flushSync(() => target.click())
  if (key !== 'Tab') return
  const stops = tabStopsIn(popover)
  flushSync(() => stops[stops.indexOf(target) + (shiftKey ? -1 : 1)]?.focus())
}

function paste(field: HTMLInputElement, { text, clipboard }: TypedAhead & { kind: 'paste' }): void {
  const event = new Event('paste', { bubbles: true, cancelable: true, composed: true })
  // Not every browser lets a script fill a real ClipboardEvent.
  Object.assign(event, { clipboardData: { getData: () => clipboard } })
  if (send(field, event)) replaceSelection(field, text)
}

export function replay(popover: HTMLElement, typed: readonly TypedAhead[]): void {
  /** On a phone a list leaves its search unfocused, but here the keyboard is up already. */
  function target(): HTMLElement {
    const focused = focusedBeside(popover) as HTMLElement | null
    if (focused !== popover && popover.contains(focused)) return focused!
    const field = firstFieldIn(popover) ?? popover
    field.focus({ preventScroll: true })
    if (field instanceof HTMLInputElement) field.select()
    return field
  }

  for (const step of typed) {
    // An Enter has closed it.
    if (!popover.isConnected) return
    const element = target()
    if (step.kind === 'key') pressKey(element, step, popover)
    else if (!element.matches('input, textarea') || !isTextField(element)) continue
    else if (step.kind === 'paste') paste(element as HTMLInputElement, step)
    else replaceSelection(element as HTMLInputElement, step.text)
  }
}
