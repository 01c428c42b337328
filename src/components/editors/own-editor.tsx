import type { ComponentType, FunctionComponent, ReactElement, ReactNode } from 'react'
import type { ColumnEditorProps } from '../../columns/config.js'

interface OwnEditorProps<TEditor> {
  Editor: TEditor
  props: ColumnEditorProps
}

/** The editor's hooks become this component's, so their state outlives the function. */
function Called({
  Editor,
  props,
}: OwnEditorProps<FunctionComponent<ColumnEditorProps>>): ReactNode {
  return Editor(props) as ReactNode
}

/**
 * An app's editor. One that is written inline is a new function on each render, which React would
 * mount afresh, losing its focus. Its source stays the same, and so do the hooks that it calls.
 */
export function OwnEditor({
  Editor,
  props,
}: OwnEditorProps<ComponentType<ColumnEditorProps>>): ReactElement {
  const isPlainFunction =
    typeof Editor === 'function' &&
    !Editor.prototype?.isReactComponent &&
    !('defaultProps' in Editor)
  if (!isPlainFunction) return <Editor {...props} />
  return (
    <Called
      key={String(Editor)}
      Editor={Editor as FunctionComponent<ColumnEditorProps>}
      props={props}
    />
  )
}
