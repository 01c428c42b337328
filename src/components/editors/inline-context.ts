import { type ComponentType, createContext } from 'react'
import type { ChoiceListProps } from '../list/choice-list.js'

/** How an editor differs where it stays open, as in a sidebar. */
export interface InlineSetting {
  List: ComponentType<ChoiceListProps>
  /** A timeline takes the calendar's place. */
  hasTimeline: boolean
}

/** Nothing in a popover. */
export const InlineContext = /* @__PURE__ */ createContext<InlineSetting | undefined>(undefined)
