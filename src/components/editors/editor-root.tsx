'use client'

import { type ReactElement, type ReactNode, useContext, useState } from 'react'
import type { AnyColumns } from '../../checks/checked.js'
import type { ColumnId } from '../../checks/names.js'
import { isRelated } from '../../columns/settings.js'
import { selectionOf } from '../../formats/or-empty.js'
import type { Column } from '../../store/live-column.js'
import { columnPath } from '../context/column-path.js'
import { useUi } from '../context/filter-ui.js'
import { CloseContext } from '../context/opened-in.js'
import { useRootParts } from '../context/root-parts.js'
import { useNamedColumns } from '../context/use-named-columns.js'
import { ShownTokenContext, TokenStateContext } from '../parts/token-provider.js'
import { passFocusOn } from '../parts/token-removal.js'
import { InsideRelated } from '../related/inside-related.js'
import { onPath } from '../related/path-target.js'
import { useRelatedTarget } from '../related/use-related-target.js'
import { type Place, useEditTarget } from './edit-target.js'
import { Content } from './editor.js'
import { EditorContext } from './editor-context.js'
import { useStandingTarget } from './use-standing-target.js'

/** The props of `Editor.Root`. */
export interface RootProps<TColumns extends AnyColumns = AnyColumns> {
  /** The column's id. Inside a token, leave it out to edit that token's condition. */
  column?: ColumnId<TColumns>
  /**
   * For an editor in a popover or dialog of your own: called when a choice or Enter completes the
   * condition. Typed text applies when it unmounts. Without it, the editor stays on the page.
   */
  onClose?(): void
  /** Default: `<Editor.Content />`. */
  children?: ReactNode
}

function stayOpen(): void {}

/** For a condition whose place is known. */
export function PlacedEditor({
  onClose,
  children,
  ...place
}: Place & Omit<RootProps, 'column'>): ReactElement {
  const state = { target: useEditTarget(place), onClose: onClose ?? stayOpen, staysOpen: !onClose }
  return <EditorContext.Provider value={state}>{children}</EditorContext.Provider>
}

function StandingEditor({
  column,
  children,
}: {
  column: Column
  children: ReactNode
}): ReactElement {
  const state = { target: useStandingTarget(column), onClose: stayOpen, staysOpen: true }
  return <EditorContext.Provider value={state}>{children}</EditorContext.Provider>
}

function ColumnEditor({
  column: id,
  ...props
}: RootProps & { column: string }): ReactElement | null {
  const ui = useUi()
  const column = ui.columnOf(useNamedColumns(ui.store, [id])[0]?.id)
  if (!column || (ui.scope.isFlat && isRelated(column))) return null
  if (!props.onClose)
    return (
      <StandingEditor key={column.id} column={column}>
        {props.children}
      </StandingEditor>
    )
  return (
    <PlacedEditor key={column.id} column={column} path={columnPath(ui, column.id)} {...props} />
  )
}

interface InnerEditorProps extends Place, Omit<RootProps, 'column'> {
  /** How many conditions on one related row lie around the one to edit. */
  depth: number
}

function SoleCondition(props: Omit<InnerEditorProps, 'column' | 'path'>): ReactElement | null {
  const { top, columnOf } = useUi()
  const column = columnOf(top.nodes[0] && selectionOf(top.nodes[0])?.condition.columnId)
  return column ? <InnerEditor {...props} column={column} path={[0]} /> : null
}

function AroundInner({ column, path, depth, ...props }: InnerEditorProps): ReactElement {
  const { scope } = useUi()
  const target = useRelatedTarget(onPath(useEditTarget({ column, path }), scope), true)
  return (
    <InsideRelated target={target}>
      <SoleCondition {...props} depth={depth - 1} />
    </InsideRelated>
  )
}

/** "Company › Country is DE" is edited as a condition on Country. */
function InnerEditor({ depth, ...props }: InnerEditorProps): ReactElement {
  // An edit may change what the token shows, and must not swap the open editor for another.
  const [firstDepth] = useState(depth)
  return firstDepth > 0 ? (
    <AroundInner {...props} depth={firstDepth} />
  ) : (
    <PlacedEditor {...props} />
  )
}

function TokenEditor(props: Omit<RootProps, 'column'>): ReactElement | null {
  const token = useContext(TokenStateContext)
  const shown = useContext(ShownTokenContext)
  const parts = useRootParts()
  if (!token || !shown)
    throw new Error('filterbar: <Editor.Root> needs a column, or must be inside <Filter.Tokens>.')
  const { column, path } = token
  if (!column || !path) return null
  const onRemoved = (): void => passFocusOn(shown, parts)
  const depth = token.subject?.through.length ?? 0
  return <InnerEditor depth={depth} column={column} path={path} onRemoved={onRemoved} {...props} />
}

/** Connects the editor's parts to one condition. It renders no element, and nothing under `readOnly` or for a lock. */
export function Root<TColumns extends AnyColumns = AnyColumns>({
  column,
  onClose,
  children = <Content />,
}: RootProps<TColumns>): ReactElement | null {
  const { readOnly } = useUi('Editor.Root')
  const closePopover = useContext(CloseContext)
  const props = { onClose: onClose ?? closePopover, children }
  if (readOnly) return null
  return column === undefined ? (
    <TokenEditor {...props} />
  ) : (
    <ColumnEditor column={column} {...props} />
  )
}
