import {
  type ComponentPropsWithoutRef,
  type ComponentType,
  type Ref,
  type RefObject,
  useCallback,
  useRef,
  useState,
} from 'react'
import { useLatest } from '../../react/use-latest.js'
import { useBrowserLayoutEffect } from '../../react/use-layout-effect.js'
import type { OnDemand } from './on-demand.js'
import type { TypedAhead } from './typed-ahead.js'

/** The props of a popover's element, with its place. */
export interface PanelProps extends ComponentPropsWithoutRef<'div'> {
  side?: 'top' | 'bottom'
  align?: 'start' | 'center' | 'end'
}

export interface PopoverProps extends PanelProps {
  state: Pick<PanelState<unknown, HTMLElement>, 'trigger' | 'setOpen' | 'close'>
  /** For suggestions under a field: it leaves the focus there, follows the field, and is never a sheet. */
  keepsFocus?: boolean
  name: string
  /** Defaults to the trigger. */
  anchor?: RefObject<HTMLElement | null>
  forwardedRef?: Ref<HTMLDivElement>
}

/** What draws a popover, whatever is in it. */
export interface Frame {
  Popover: ComponentType<PopoverProps>
  replay(popover: HTMLElement, typed: readonly TypedAhead[]): void
}

/** For a part that opens a popover. */
export interface OpenProps {
  /** Whether its popover is open, when controlled. */
  open?: boolean
  defaultOpen?: boolean
  onOpenChange?(open: boolean): void
}

interface PanelOptions extends OpenProps {
  /** Takes the focus on closing, if the trigger has gone meanwhile. */
  fallback?(): HTMLElement | null | undefined
}

export interface PanelState<TLayer = unknown, TTrigger extends HTMLElement = HTMLElement> {
  layer: OnDemand<TLayer>
  isOpen: boolean
  trigger: RefObject<TTrigger | null>
  /** While the layer is missing, its stand-in may take a press of the trigger, and then returns true. */
  takePress: RefObject<(() => boolean) | null>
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

/** `layer` has the popover's contents. */
export function usePanel<TLayer, TTrigger extends HTMLElement = HTMLButtonElement>(
  layer: OnDemand<TLayer>,
  { open, defaultOpen = false, onOpenChange, fallback }: PanelOptions = {},
): PanelState<TLayer, TTrigger> {
  const [isOwnOpen, setOwnOpen] = useState(defaultOpen)
  const isOpen = open ?? isOwnOpen
  const latest = useLatest({ isOpen, onOpenChange })
  const setOpen = useCallback(
    (next: boolean): void => {
      setOwnOpen(next)
      if (next !== latest.current.isOpen) latest.current.onOpenChange?.(next)
    },
    [latest],
  )
  const trigger = useRef<TTrigger>(null)
  const takePress = useRef<() => boolean>(null)
  const givenFocus = useRef<HTMLElement | null | undefined>(null)
  // React runs a popover's pending effects before it removes it, and they may take the focus along.
  useBrowserLayoutEffect(() => {
    if (!isOpen && document.activeElement === document.body) givenFocus.current?.focus()
    givenFocus.current = null
  }, [isOpen])
  return {
    layer,
    isOpen,
    trigger,
    takePress,
    setOpen,
    close() {
      givenFocus.current = trigger.current?.isConnected ? trigger.current : fallback?.()
      givenFocus.current?.focus()
      setOpen(false)
    },
    triggerProps: {
      'aria-haspopup': 'dialog',
      'aria-expanded': isOpen,
      'data-state': isOpen ? 'open' : 'closed',
      onClick() {
        if (!takePress.current?.()) setOpen(!isOpen)
      },
    },
  }
}
