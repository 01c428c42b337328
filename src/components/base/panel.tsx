import * as Popover from '@radix-ui/react-popover'
import {
  type ComponentPropsWithoutRef,
  type ReactElement,
  type Ref,
  type RefObject,
  type SyntheticEvent,
  useRef,
  useState,
} from 'react'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import { holdsFocus, treeOf, wrapTabInShadowRoot } from './focus.js'
import { useEscape } from './keys.js'
import { flag } from './part.js'
import { SheetFooter, useAboveKeyboard, useBackdrop } from './sheet.js'
import { type Anchor, stillAnchor } from './still-anchor.js'
import { useIsWarm } from './use-is-warm.js'
import { useMergedRefs } from './use-merged-refs.js'

export interface PanelState<TTrigger extends HTMLElement = HTMLButtonElement> {
  isOpen: boolean
  trigger: RefObject<TTrigger | null>
  setOpen(isOpen: boolean): void
  /** Closes, and gives focus back. */
  close(): void
  triggerProps: {
    'aria-haspopup': 'dialog'
    'aria-expanded': boolean
    'data-state': string
    onClick(): void
  }
}

/** `fallback` takes the focus if the trigger has gone meanwhile. */
export function usePanel<TTrigger extends HTMLElement = HTMLButtonElement>(
  fallback?: () => HTMLElement | null | undefined,
): PanelState<TTrigger> {
  const [isOpen, setOpen] = useState(false)
  const trigger = useRef<TTrigger>(null)
  return {
    isOpen,
    trigger,
    setOpen,
    close() {
      ;(trigger.current?.isConnected ? trigger.current : fallback?.())?.focus()
      setOpen(false)
    },
    triggerProps: {
      'aria-haspopup': 'dialog',
      'aria-expanded': isOpen,
      'data-state': isOpen ? 'open' : 'closed',
      onClick: () => setOpen(!isOpen),
    },
  }
}

/** The props of a popover's element, with its place. */
export interface PanelProps extends ComponentPropsWithoutRef<'div'> {
  side?: 'top' | 'bottom'
  align?: 'start' | 'center' | 'end'
}

/**
 * There is no portal: a panel stays inside a modal's focus trap and scroll lock, and inherits its
 * theme and direction. The top layer frees it from clipping and stacking instead.
 */
function raise(content: HTMLElement | null): void {
  const wrapper = content?.parentElement
  if (!wrapper?.showPopover || wrapper.popover || !wrapper.isConnected) return
  wrapper.popover = 'manual'
  Object.assign(wrapper.style, {
    right: 'auto',
    bottom: 'auto',
    margin: 0,
    padding: 0,
    border: 0,
    background: 'none',
    color: 'inherit',
    overflow: 'visible',
  })
  wrapper.showPopover()
}

/** Moves focus to the part marked `data-autofocus` within `container`. */
export function focusFirstField(container: HTMLElement | null): void {
  const field =
    container?.querySelector<HTMLElement>('[data-autofocus]') ??
    container?.querySelector<HTMLElement>('input, select, textarea, button')
  // On a phone, a keyboard would cover the list or calendar that is there to be tapped.
  const wouldCover =
    field?.dataset.autofocus === 'keyboard' && window.matchMedia?.('(pointer: coarse)').matches
  const target = field && !wouldCover ? field : container?.closest<HTMLElement>('[role=dialog]')
  target?.focus({ preventScroll: true })
}

/** For a page of a panel that takes the place of another. */
export function useAutoFocus(): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null)
  useBrowserLayoutEffect(() => focusFirstField(ref.current), [])
  return ref
}

interface OpenPanelProps extends PanelProps {
  state: PanelState<HTMLElement>
  /** For suggestions under a field: it leaves the focus there, follows the field, and is never a sheet. */
  keepsFocus?: boolean
  name: string
  /** Defaults to the trigger. */
  anchor?: RefObject<HTMLElement | null>
  forwardedRef?: Ref<HTMLDivElement>
}

const prevent = (event: Event): void => event.preventDefault()

/** Radix listens on the document, which sees any event in a shadow root as one on its host. */
function isOnTrigger({ target }: Event, trigger: HTMLElement | null): boolean {
  if (!trigger) return false
  const tree = treeOf(trigger)
  const isOnHost = tree instanceof ShadowRoot && target === tree.host
  return isOnHost ? holdsFocus(trigger) : trigger.contains(target as Node)
}

function OpenPanel({
  state,
  name,
  keepsFocus,
  anchor = state.trigger,
  forwardedRef = null,
  side,
  align = 'start',
  children,
  ...given
}: OpenPanelProps): ReactElement {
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
  useAboveKeyboard(content)
  useBackdrop(content, state.close)
  useEscape(state.close)
  return (
    <Popover.Root open onOpenChange={state.setOpen}>
      {isWarm && <Popover.Anchor virtualRef={(keepsFocus ? anchor : still) as RefObject<Anchor>} />}
      <Popover.Content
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
          wrapTabInShadowRoot(event)
        }}
      >
        {children}
        {!keepsFocus && <SheetFooter onDone={state.close} />}
      </Popover.Content>
    </Popover.Root>
  )
}

export function Panel(props: OpenPanelProps): ReactElement | null {
  return props.state.isOpen ? <OpenPanel {...props} /> : null
}
