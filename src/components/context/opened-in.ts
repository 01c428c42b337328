import { type ComponentType, createContext, type ReactNode } from 'react'
import type { FilterPath } from '../../model/filters.js'

/** Closes the popover that a part is in. A menu or an editor there needs no `onClose`. */
export const CloseContext = /* @__PURE__ */ createContext<(() => void) | undefined>(undefined)

/** The builder's group that a menu adds to. */
export const MenuParentContext = /* @__PURE__ */ createContext<FilterPath | undefined>(undefined)

/** What draws the conditions in a related column's editor. They open editors in their turn, so no editor can import it. */
export const WhereContext = /* @__PURE__ */ createContext<
  ComponentType<{ failure: ReactNode }> | undefined
>(undefined)
