import { createContext } from 'react'
import type { FilterPath } from '../../model/filters.js'

/** Closes the popover that a part is in. A menu or an editor there needs no `onClose`. */
export const CloseContext = /* @__PURE__ */ createContext<(() => void) | undefined>(undefined)

/** The builder's group that a menu adds to. */
export const MenuParentContext = /* @__PURE__ */ createContext<FilterPath | undefined>(undefined)
