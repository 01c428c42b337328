import { createContext, useContext } from 'react'
import { valueOperator } from '../../store/condition-edits.js'
import { useParent } from '../context/use-parent.js'
import type { EditorProps } from './edit-target.js'
import type { ValueEditorProps } from './fields.js'

/** What `Editor.Root` provides. */
export interface EditorState extends EditorProps {
  /** It is on the page, as in a sidebar, and not in a popover. */
  staysOpen: boolean
}

export const EditorContext = /* @__PURE__ */ createContext<EditorState | undefined>(undefined)

export function useEditorState(part: string): EditorState & ValueEditorProps {
  const state = useParent(EditorContext, 'Editor.Root', part)
  return { ...state, operator: valueOperator(state.target.condition, state.target.column) }
}

/** True inside a column's own editor, where an `Editor.Content` gives the built-in one. */
export const InOwnEditorContext = /* @__PURE__ */ createContext(false)

/** Gives our own opt-in editors the drafts that the built-in ones have. */
export function useEditorProps(): ValueEditorProps {
  const state = useContext(EditorContext)
  if (!state)
    throw new Error('filterbar: this editor only works as a column’s. Pass it to .editor().')
  return { ...state, operator: valueOperator(state.target.condition, state.target.column) }
}
