import { useEffect, useReducer, useRef } from 'react'
import { withAdded } from '../../formats/flat-filters.js'
import { nodeOf, type Selection, selectionOf } from '../../formats/or-empty.js'
import { isUnfinished } from '../../formats/read-condition.js'
import type { FilterModel, FilterPath, FilterValueInput } from '../../model/filters.js'
import { withRefsInPlace } from '../../model/refs.js'
import { sameValue } from '../../model/same-value.js'
import { childrenAt, editAt, nodeAt, spliceAt } from '../../model/tree.js'
import { useLatest } from '../../react/use-latest.js'
import { newCondition, requireOperator, withValues } from '../../store/condition-edits.js'
import type { Column } from '../../store/live-column.js'
import type { ResolvedContext } from '../../values/context.js'
import { treeOf } from '../base/focus.js'
import { useUi } from '../context/filter-ui.js'
import { useRootParts } from '../context/root-parts.js'
import { fitted } from './option-choices.js'

/** The condition that an editor works on. It joins the filters with its first edit. */
export interface EditTarget extends Selection {
  column: Column
  isInFilters: boolean
  /** A condition on one related row is read and written as its token shows it. */
  isPath?: boolean
  /** Gives the condition as it was stored, or nothing if the filters have moved on meanwhile. */
  write(condition: FilterModel, withEmpty?: boolean): FilterModel | undefined
  /** Takes the condition out of the filters. */
  remove(): void
  /** Where an editor leaves the function that commits its typed text. */
  flush: { current?: () => void }
  /** Where the condition is, or where it will be. */
  place: FilterPath
  /** Gives the editor's field the focus, as after choosing an operator. */
  refocus(): void
  /** Goes up with each `refocus`. */
  focusRequests: number
}

export interface EditorProps {
  target: EditTarget
  onClose(): void
}

export interface Place {
  column: Column
  /** Where the condition is, once there is one. */
  path?: FilterPath
  /** `path` is looked up anew on each render, so the editor can outlive many conditions. */
  followsPath?: boolean
  /** The group that a new one goes into. */
  parent?: FilterPath
  /** What a new one starts as. Default: the column's first operator. */
  start?: FilterModel
  /** Called when closing takes away a condition that was left with no value. */
  onRemoved?(): void
}

export function useEditTarget({
  column,
  path: initialPath,
  followsPath,
  parent = [],
  start = newCondition(column),
  onRemoved,
}: Place): EditTarget {
  const ui = useUi()
  const { root } = useRootParts()
  // A ref, because React 18 may render the store's change before state that was set with it.
  const created = useRef<FilterPath>(undefined)
  const givenPath = followsPath ? initialPath : (created.current ?? initialPath)
  const found = givenPath && nodeAt(ui.top.nodes, givenPath)
  const selection = found && selectionOf(found)
  const exists = selection?.condition.columnId === column.id
  const seen = useLatest({
    path: exists ? givenPath : undefined,
    node: found,
    resets: ui.resets,
    ui,
    parent,
    onRemoved,
  })
  const [focusRequests, refocus] = useReducer((count: number) => count + 1, 0)
  const wasEdited = useRef(false)
  const flush = useRef<() => void>(undefined)

  /** A timer may fire after the condition was removed or replaced, and must then do nothing. */
  function isCurrent(): boolean {
    const { ui, path, node, resets } = seen.current
    return (
      ui.store.getEdits().resets === resets &&
      (!path || sameValue(nodeAt(ui.latestNodes(), path), node))
    )
  }

  function write(condition: FilterModel, withEmpty = false): FilterModel | undefined {
    const { ui, path, parent, node: old } = seen.current
    if (!isCurrent()) return undefined
    const before = (path && old && selectionOf(old)) || {
      condition: newCondition(column),
      withEmpty: false,
    }
    const next = nodeOf(fitted({ condition, withEmpty }, before, ui.scope))
    let place = path
    ui.editNodes((nodes) => {
      if (path) return editAt(nodes, path, () => next)
      if (parent.length > 0) {
        place = [...parent, childrenAt(nodes, parent).length]
        return spliceAt(nodes, place, 0, next)
      }
      const all = withAdded(nodes, [next], ui.scope)
      place = [all.lastIndexOf(next)]
      return all
    })
    const node = nodeAt(ui.latestNodes(), place!)
    seen.current = { ...seen.current, path: place, node }
    wasEdited.current = true
    if (!path) created.current = place
    return node && selectionOf(node)?.condition
  }

  function remove(): void {
    const { ui, path } = seen.current
    if (!path || !isCurrent()) return
    ui.editNodes((nodes) => editAt(nodes, path, () => undefined))
    seen.current = { ...seen.current, path: undefined }
    // The next condition has moved up into its place.
    created.current = []
  }

  const onClose = useLatest(() => {
    flush.current?.()
    const { path, node, onRemoved } = seen.current
    const condition = node && selectionOf(node)?.condition
    if (
      !wasEdited.current ||
      !path ||
      !condition ||
      !isUnfinished(condition, column) ||
      // A measure that has no value yet is no reason to lose the conditions that it is taken under.
      condition.where?.length ||
      !isCurrent()
    )
      return
    onRemoved?.()
    remove()
  })
  useEffect(() => () => onClose.current(), [onClose])

  // Whatever is pressed or reached next must see the value that was just typed or dragged.
  useEffect(() => {
    // A move of focus within a shadow root never reaches the document.
    const tree = root.current ? treeOf(root.current) : document
    const commitDraft = (): void => flush.current?.()
    document.addEventListener('pointerdown', commitDraft, true)
    tree.addEventListener('focusout', commitDraft, true)
    return () => {
      document.removeEventListener('pointerdown', commitDraft, true)
      tree.removeEventListener('focusout', commitDraft, true)
    }
  }, [root])

  return {
    column,
    isInFilters: exists,
    write,
    remove,
    flush,
    place: exists ? givenPath! : [...parent, childrenAt(ui.top.nodes, parent).length],
    refocus,
    focusRequests,
    ...(exists ? selection : { condition: start, withEmpty: false }),
  }
}

/** What an app's editor does to set values, and with `operator` that too. */
export function writeValues(
  { column, condition, withEmpty, write }: EditTarget,
  values: readonly FilterValueInput[],
  operator: string | undefined,
  context: ResolvedContext,
): void {
  const next =
    operator === undefined
      ? withValues(condition, values, column, context)
      : {
          ...withRefsInPlace(condition),
          operator: requireOperator(column, operator).name,
          values: values as FilterModel['values'],
        }
  write(next, withEmpty)
}
