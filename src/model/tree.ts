import type { FilterModel, FilterNode, FilterPath, FiltersState } from './filters.js'
import { kindOf, viewOf } from './node-kind.js'
import { sameItems } from './same-value.js'

/** Whether it is a leaf of the tree, and so names a column. A related condition is one: its `where` names another table's. */
export function isCondition(node: FilterNode): node is FilterModel {
  return 'condition' in viewOf(node)
}

export function childrenOf(node: FilterNode): FilterNode[] {
  const view = viewOf(node)
  return 'members' in view ? view.members : []
}

/** A `not` cannot stand without its child, so it goes with it. A leaf stays as it is. */
export function withChildren(node: FilterNode, children: FilterNode[]): FilterNode | undefined {
  const kind = kindOf(node)
  switch (kind) {
    case 'condition':
    case 'related':
      return node
    case 'not':
      return children[0] && ({ ...node, not: children[0] } as FilterNode)
    case 'and':
    case 'or':
      return { ...node, [kind]: children }
  }
}

export function nodeAt(filters: FiltersState, path: FilterPath): FilterNode | undefined {
  const [index = -1, ...rest] = path
  const node = filters[index]
  return node && rest.length > 0 ? nodeAt(childrenOf(node), rest) : node
}

export function conditionsIn(nodes: readonly FilterNode[]): FilterModel[] {
  return nodes.flatMap((node) => (isCondition(node) ? node : conditionsIn(childrenOf(node))))
}

/** The same, followed by those in each one's `where`. */
export function conditionsAtAnyDepth(nodes: readonly FilterNode[]): FilterModel[] {
  return conditionsIn(nodes).flatMap((condition) => {
    const view = viewOf(condition)
    if (view.kind !== 'related') return condition
    return [{ ...condition, where: [] }, ...conditionsAtAnyDepth(view.condition.where)]
  })
}

/**
 * Rebuilds the tree from the leaves up. `edit` returns a node's replacement, or nothing to remove
 * it. A group goes with its last member; untouched branches keep their identity.
 */
export function editTree(
  nodes: FiltersState,
  edit: (node: FilterNode, path: FilterPath) => FilterNode | undefined,
  parent: FilterPath = [],
): FiltersState {
  const edited = nodes.flatMap((node, index) => {
    const path = [...parent, index]
    const before = childrenOf(node)
    const after = editTree(before, edit, path)
    if (after !== before && after.length === 0) return []
    const rebuilt = after === before ? node : withChildren(node, after)
    return (rebuilt && edit(rebuilt, path)) ?? []
  })
  return sameItems(edited, nodes) ? nodes : edited
}

export function editAt(
  filters: FiltersState,
  target: FilterPath,
  edit: (node: FilterNode) => FilterNode | undefined,
): FiltersState {
  return editTree(filters, (node, path) => (sameItems(path, target) ? edit(node) : node))
}

/** The members of the group at `path`; the empty path is the list itself. */
export function childrenAt(filters: FiltersState, path: FilterPath): FiltersState {
  if (path.length === 0) return filters
  const group = nodeAt(filters, path)
  return group ? childrenOf(group) : []
}

/** `splice`, at a path. A group that loses its last member this way stays. */
export function spliceAt(
  filters: FiltersState,
  path: FilterPath,
  removed: number,
  ...added: FilterNode[]
): FiltersState {
  const parent = path.slice(0, -1)
  const members = [...childrenAt(filters, parent)]
  members.splice(path.at(-1)!, removed, ...added)
  return parent.length === 0
    ? members
    : editAt(filters, parent, (node) => withChildren(node, members))
}
