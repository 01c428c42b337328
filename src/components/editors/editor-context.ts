import { createContext, useContext } from 'react'
import type { ValueEditorProps } from './fields.js'

/** Gives our own opt-in editors the drafts that the built-in ones have. */
export const EditorContext = /* @__PURE__ */ createContext<ValueEditorProps | undefined>(undefined)

export function useEditorProps(): ValueEditorProps {
  const props = useContext(EditorContext)
  if (!props)
    throw new Error('filterbar: this editor only works as a column’s. Pass it to .editor().')
  return props
}
