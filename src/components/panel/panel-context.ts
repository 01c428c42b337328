import { createContext, type RefObject } from 'react'
import { useParent } from '../context/use-parent.js'

/** Notes that a column has a section, until the function that it gives is called. */
export type AddSection = (columnId: string) => () => void

export const PanelContext = /* @__PURE__ */ createContext<AddSection | undefined>(undefined)

/** The columns that have a section. Not known on a server, nor before the panel has mounted. */
export const SectionIdsContext = /* @__PURE__ */ createContext<string[] | undefined>(undefined)

export function usePanelRoot(part: string): AddSection {
  return useParent(PanelContext, 'Panel.Root', part)
}

interface SectionState {
  isOpen: boolean
  isInUse: boolean
  setOpen(isOpen: boolean): void
  toggle: RefObject<HTMLButtonElement | null>
  bodyId: string
}

export const SectionContext = /* @__PURE__ */ createContext<SectionState | undefined>(undefined)

export function useSection(part: string): SectionState {
  usePanelRoot(part)
  return useParent(SectionContext, 'Panel.Section', part)
}
