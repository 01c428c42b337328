import type { FilterModel, FilterNode, RelatedCondition } from './filters.js'

export type GroupKind = 'and' | 'or' | 'not'

/** A node with its kind spelt out, so that a `switch` fails to compile where it misses one. */
export type NodeView =
  | { kind: 'condition'; condition: FilterModel }
  | { kind: 'related'; condition: RelatedCondition }
  | { kind: GroupKind; members: FilterNode[] }

/** The one place that tells the state's nodes apart by their keys. */
export function viewOf(node: FilterNode): NodeView {
  if (node.columnId !== undefined) {
    return Array.isArray(node.where)
      ? { kind: 'related', condition: node as RelatedCondition }
      : { kind: 'condition', condition: node }
  }
  if ('and' in node) return { kind: 'and', members: node.and }
  if ('or' in node) return { kind: 'or', members: node.or }
  return { kind: 'not', members: [node.not] }
}

export function kindOf(node: FilterNode): NodeView['kind'] {
  return viewOf(node).kind
}
