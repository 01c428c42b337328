import { type ComponentType, createContext, type ReactNode } from 'react'
import type { ChoiceListProps } from '../list/choice-list.js'
import type { ValueEditorProps } from './fields.js'

/** How editors look where they stay open, as in a sidebar. In a popover there is none. */
export interface InlineSetting {
  List: ComponentType<ChoiceListProps>
  /** What stands in the calendar's place. With nothing, the calendar stays. */
  renderTimeline(props: ValueEditorProps): ReactNode
}

export const InlineContext = /* @__PURE__ */ createContext<InlineSetting | undefined>(undefined)
