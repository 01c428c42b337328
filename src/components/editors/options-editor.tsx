import type { ReactElement } from 'react'
import { ListProvider } from '../list/list-context.js'
import { useEditorState } from './editor-context.js'
import type { KindProps } from './fields.js'
import { PiecesProvider } from './pieces-context.js'
import { useOptionList } from './use-option-list.js'

/** Options, yes and no, or weekdays. */
export function OptionsEditor({ children }: KindProps): ReactElement {
  const { source, matching } = useOptionList(useEditorState('Editor.Content'), true)
  return (
    <PiecesProvider matching={matching}>
      <ListProvider {...source}>{children}</ListProvider>
    </PiecesProvider>
  )
}
