import {
  type ComponentPropsWithoutRef,
  type ComponentType,
  type Ref,
  type RefObject,
  useRef,
  useState,
} from 'react'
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

/** What every module of the opened layer has, besides the contents of its popovers. */
export interface Layer {
  Popover: ComponentType<PopoverProps>
  replay(popover: HTMLElement, typed: readonly TypedAhead[]): void
}

export interface PanelState<TLayer = Layer, TTrigger extends HTMLElement = HTMLButtonElement> {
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
    onPointerEnter(): void
    onFocus(): void
  }
}

/** `fallback` takes the focus if the trigger has gone meanwhile. */
export function usePanel<TLayer, TTrigger extends HTMLElement = HTMLButtonElement>(
  layer: OnDemand<TLayer>,
  fallback?: () => HTMLElement | null | undefined,
): PanelState<TLayer, TTrigger> {
  const [isOpen, setOpen] = useState(false)
  const trigger = useRef<TTrigger>(null)
  const takePress = useRef<() => boolean>(null)
  return {
    layer,
    isOpen,
    trigger,
    takePress,
    setOpen,
    close() {
      const opener = trigger.current?.isConnected ? trigger.current : fallback?.()
      opener?.focus()
      setOpen(false)
    },
    triggerProps: {
      'aria-haspopup': 'dialog',
      'aria-expanded': isOpen,
      'data-state': isOpen ? 'open' : 'closed',
      onClick() {
        if (!takePress.current?.()) setOpen(!isOpen)
      },
      onPointerEnter: layer.load,
      onFocus: layer.load,
    },
  }
}
