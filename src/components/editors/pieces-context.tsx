import { type ComponentProps, createContext, type ReactElement, type ReactNode, useId } from 'react'
import type { Mode } from '../base/mode-switch.js'
import { useParent } from '../context/use-parent.js'
import type { CalendarProps } from './calendar.js'
import type { Preset } from './date-presets.js'
import type { NumberSliderProps } from './number-slider.js'
import type { Draft } from './use-draft.js'

/** What one kind of value gives the editor's parts. A part whose piece is missing renders nothing. */
export interface Pieces {
  modes?: Mode[]
  fields?: { draft: Draft; inputs(inputProps: ComponentProps<'input'>): ReactNode }
  slider?: NumberSliderProps
  calendar?: CalendarProps
  /** `found` are those that typed text has found, in place of all. Enter takes the first. */
  presets?: { found: readonly Preset[] }
  /** The options that a search has found, where all can be ticked at once. */
  matching?: { values: string[]; withEmpty: boolean }
}

const PiecesContext = /* @__PURE__ */ createContext<(Pieces & { errorId: string }) | undefined>(
  undefined,
)

export function PiecesProvider({
  children,
  ...pieces
}: Pieces & { children: ReactNode }): ReactElement {
  const errorId = useId()
  return <PiecesContext.Provider value={{ ...pieces, errorId }}>{children}</PiecesContext.Provider>
}

export function usePieces(part: string): Pieces & { errorId: string } {
  return useParent(PiecesContext, 'Editor.Content', part)
}
