import {
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
  useCallback,
  useEffect,
  useRef,
  useState,
} from 'react'
import { flushSync } from 'react-dom'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { focusFirstField } from '../base/first-field.js'
import { holdsFocus } from '../base/focus.js'
import type { PopoverProps } from '../base/panel-state.js'
import { useMergedRefs } from '../base/use-merged-refs.js'
import { usePopoverComponent } from '../context/popover-component.js'
import { stillAnchor } from './still-anchor.js'
import { useCloseOnEscape } from './use-close-on-escape.js'
import { wrapTab } from './wrap-tab.js'

/** To the app's popover the trigger is outside. A press on it would close the popover, and its click open it again. */
function useIsPressOn(trigger: RefObject<HTMLElement | null>): { current: boolean } {
  const isOnTrigger = useRef(false)
  useEffect(() => {
    const note = (event: Event): void => {
      isOnTrigger.current =
        event.type === 'pointerdown' && event.composedPath().includes(trigger.current!)
    }
    const names = ['pointerdown', 'keydown']
    for (const name of names) window.addEventListener(name, note, true)
    return () => {
      for (const name of names) window.removeEventListener(name, note, true)
    }
  }, [trigger])
  return isOnTrigger
}

/** Some libraries lead Tab into their popover. Suggestions close as their field is left, and the focus would go with them. */
function useCloseBeforeTab(isWanted: boolean, setOpen: (isOpen: boolean) => void): void {
  useEffect(() => {
    if (!isWanted) return undefined
    const closeOnTab = ({ key, defaultPrevented }: globalThis.KeyboardEvent): void => {
      if (key === 'Tab' && !defaultPrevented) flushSync(() => setOpen(false))
    }
    window.addEventListener('keydown', closeOnTab)
    return () => window.removeEventListener('keydown', closeOnTab)
  }, [isWanted, setOpen])
}

function takeFocus(content: HTMLElement): void {
  if (content.isConnected && !holdsFocus(content)) focusFirstField(content)
}

/** Renders the root's `popoverComponent`, with the focus, Tab and Escape as in our own. */
export function Popover({
  state,
  name,
  keepsFocus = false,
  anchor = state.trigger,
  forwardedRef,
  side = 'bottom',
  align = 'start',
  ...given
}: PopoverProps): ReactElement {
  const Component = usePopoverComponent()!
  const content = useRef<HTMLDivElement>(null)
  const [still] = useState(() => stillAnchor(anchor))
  const [dir, setDir] = useState<string>()
  useBrowserLayoutEffect(() => {
    if (anchor.current) setDir(getComputedStyle(anchor.current).direction)
  }, [anchor])
  const isPressOnTrigger = useIsPressOn(state.trigger)
  useCloseOnEscape(state.close)
  useCloseBeforeTab(keepsFocus, state.setOpen)

  const focusOnMount = useCallback(
    (element: HTMLDivElement | null): void => {
      if (!element || keepsFocus) return
      takeFocus(element)
      // Some libraries hide a popover until they have placed it, and nothing hidden takes the focus.
      if (!holdsFocus(element)) requestAnimationFrame(() => takeFocus(element))
    },
    [keepsFocus],
  )

  function dismiss(): void {
    if (isPressOnTrigger.current) return
    if (holdsFocus(content.current)) state.close()
    else state.setOpen(false)
  }

  const contentProps = {
    role: 'dialog',
    tabIndex: -1,
    'data-filterbar': 'popover',
    'data-content': name,
    // In a portal, it would be without the stylesheet's variables and the bar's direction.
    'data-filterbar-root': '',
    dir,
    ...given,
    onKeyDown(event: KeyboardEvent<HTMLDivElement>) {
      given.onKeyDown?.(event)
      wrapTab(event)
    },
    ref: useMergedRefs(forwardedRef, useMergedRefs(content, focusOnMount)),
  }
  return (
    <Component
      anchor={still}
      side={side}
      align={align}
      onDismiss={dismiss}
      contentProps={contentProps}
    />
  )
}
