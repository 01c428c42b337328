import {
  type ComponentPropsWithoutRef,
  type ComponentType,
  createContext,
  type RefCallback,
  useContext,
} from 'react'

/** What a popover is placed beside. Floating UI, Base UI and Radix take it as it is. */
export interface PopoverAnchor {
  getBoundingClientRect(): DOMRect
  /** The button or token, for a library that needs an element. */
  readonly contextElement?: Element
}

/** What a `popoverComponent` is given. It is rendered only while it is open, and must leave the focus to filterbar. */
export interface FilterPopoverProps {
  anchor: PopoverAnchor
  side: 'top' | 'bottom'
  align: 'start' | 'center' | 'end'
  /** Call this for a press or a focus outside. filterbar handles Escape. */
  onDismiss(): void
  /** To be spread on the popover's element: its children, ref, role and name. */
  contentProps: ComponentPropsWithoutRef<'div'> & { ref: RefCallback<HTMLDivElement> }
}

export type PopoverComponent = ComponentType<FilterPopoverProps>

export const PopoverComponentContext = /* @__PURE__ */ createContext<PopoverComponent | undefined>(
  undefined,
)

export const usePopoverComponent = (): PopoverComponent | undefined =>
  useContext(PopoverComponentContext)
