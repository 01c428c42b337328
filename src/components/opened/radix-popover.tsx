import * as Radix from '@radix-ui/react-popover'
import { type ReactElement, type RefObject, type SyntheticEvent, useRef, useState } from 'react'
import { focusFirstField } from '../base/first-field.js'
import { holdsFocus, treeOf } from '../base/focus.js'
import type { PanelProps, PopoverProps } from '../base/panel-state.js'
import { flag } from '../base/part.js'
import { SheetFooter, useAboveKeyboard, useBackdrop } from '../base/sheet.js'
import { raise } from '../base/top-layer.js'
import { useIsWarm } from '../base/use-is-warm.js'
import { useMergedRefs } from '../base/use-merged-refs.js'
import type { PopoverAnchor } from '../context/popover-component.js'
import { DraftCheckContext } from '../editors/draft-check.js'
import { stillAnchor } from './still-anchor.js'
import { useCloseOnEscape } from './use-close-on-escape.js'
import { wrapTab } from './wrap-tab.js'

const prevent = (event: Event): void => event.preventDefault()

/** Radix listens on the document, which sees any event in a shadow root as one on its host. */
function isOnTrigger({ target }: Event, trigger: HTMLElement | null): boolean {
  if (!trigger) return false
  const tree = treeOf(trigger)
  const isOnHost = tree instanceof ShadowRoot && target === tree.host
  return isOnHost ? holdsFocus(trigger) : trigger.contains(target as Node)
}

/** It is open for as long as it is rendered. */
export function Popover({
  state,
  name,
  keepsFocus,
  anchor = state.trigger,
  forwardedRef = null,
  side,
  align = 'start',
  children,
  ...given
}: PopoverProps): ReactElement {
  const content = useRef<HTMLDivElement>(null)
  const ref = useMergedRefs(forwardedRef, useMergedRefs(content, raise))
  const isWarm = useIsWarm()
  const [still] = useState(() => ({ current: stillAnchor(anchor) }))
  const [heldSide, holdSide] = useState<PanelProps['side']>()
  // From the first key on, a list that a search has shortened neither changes sides nor sinks.
  const holdPlace = ({ currentTarget }: SyntheticEvent<HTMLElement>): void => {
    if (isWarm) holdSide(currentTarget.dataset.side as PanelProps['side'])
    currentTarget.style.setProperty('--fb-held-height', `${currentTarget.offsetHeight}px`)
  }
  const checkDraft = useRef<() => boolean>(undefined)
  function finish(): void {
    if (checkDraft.current?.() !== false) state.close()
  }
  useAboveKeyboard(content)
  useBackdrop(content, state.close)
  useCloseOnEscape(state.close)
  return (
    <Radix.Root open onOpenChange={state.setOpen}>
      {isWarm && (
        <Radix.Anchor virtualRef={(keepsFocus ? anchor : still) as RefObject<PopoverAnchor>} />
      )}
      <Radix.Content
        data-filterbar="popover"
        data-content={name}
        data-sheet={flag(!keepsFocus)}
        {...given}
        ref={ref}
        side={heldSide ?? side}
        align={align}
        sideOffset={4}
        collisionPadding={8}
        onOpenAutoFocus={(event) => {
          event.preventDefault()
          if (!keepsFocus && !holdsFocus(content.current)) focusFirstField(content.current)
        }}
        // Not while capturing: a render before the field's own handler would put its old text back.
        onInput={(event) => {
          given.onInput?.(event)
          holdPlace(event)
        }}
        onCloseAutoFocus={prevent}
        // An Escape that gets this far is cancelling IME text.
        onEscapeKeyDown={prevent}
        onInteractOutside={(event) => {
          if (isOnTrigger(event, state.trigger.current)) event.preventDefault()
        }}
        onKeyDown={(event) => {
          given.onKeyDown?.(event)
          // Radix does so only outside a shadow root.
          if (treeOf(event.currentTarget) !== document) wrapTab(event)
        }}
      >
        <DraftCheckContext.Provider value={checkDraft}>{children}</DraftCheckContext.Provider>
        {!keepsFocus && <SheetFooter onDone={finish} />}
      </Radix.Content>
    </Radix.Root>
  )
}
