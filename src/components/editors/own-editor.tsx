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
 * An app's editor. One that is written inline is a new function on each render. As an element's type,
 * the new function would be mounted afresh and lose its state, and the first would never see the app's
 * newer values. So one component calls the newest, for as long as it is the same code with the same hooks.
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
