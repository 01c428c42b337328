import { selectionOf } from '../../formats/or-empty.js'
import type { FilterNode, FilterPath, FiltersState } from '../../model/filters.js'
import { kindOf } from '../../model/node-kind.js'
import { childrenAt, childrenOf, nodeAt, spliceAt } from '../../model/tree.js'

/** A node as the builder shows it: one row or box, with its `not`s as a flag. */
export interface Unwrapped {
  inner: FilterNode
  innerPath: FilterPath
  negated: boolean
  disabled: boolean
  isGroup: boolean
}

export function unwrap(node: FilterNode, path: FilterPath): Unwrapped {
  if (kindOf(node) !== 'not') {
    return {
      inner: node,
      innerPath: path,
      negated: false,
      disabled: Boolean(node.disabled),
      isGroup: !selectionOf(node),
    }
  }
  const within = unwrap(childrenOf(node)[0]!, [...path, 0])
  return {
    ...within,
    negated: !within.negated,
    disabled: within.disabled || Boolean(node.disabled),
  }
}

export function rewrap({ inner, negated, disabled }: Unwrapped): FilterNode {
  const plain = { ...inner, disabled: undefined }
  return { ...(negated ? { not: plain } : plain), disabled }
}

const startsWith = (path: FilterPath, prefix: FilterPath): boolean =>
  prefix.every((index, i) => path[i] === index)

/**
 * Moves a node to a slot: the path of the node that it is to go before, or of the end of a group.
 * Gives nothing for a slot inside the node itself.
 */
export function moveTo(
  nodes: FiltersState,
  from: FilterPath,
  slot: FilterPath,
): { nodes: FiltersState; path: FilterPath } | undefined {
  const node = nodeAt(nodes, from)
  if (!node || startsWith(slot, from)) return undefined
  const level = from.length - 1
  const closesGap = startsWith(slot, from.slice(0, -1)) && slot[level]! > from[level]!
  const path = slot.map((index, i) => (closesGap && i === level ? index - 1 : index))
  return { nodes: spliceAt(spliceAt(nodes, from, 1), path, 0, node), path }
}

/** The slot one line up or down: past a condition, into a group, or out of the node's own. */
export function slotBeside(
  nodes: FiltersState,
  path: FilterPath,
  direction: -1 | 1,
): FilterPath | undefined {
  const parent = path.slice(0, -1)
  const index = path.at(-1)! + direction
  const after = (target: FilterPath): FilterPath => [
    ...target.slice(0, -1),
    target.at(-1)! + (direction > 0 ? 1 : 0),
  ]
  const neighbour = childrenAt(nodes, parent)[index]
  if (neighbour) {
    const { isGroup, inner, innerPath } = unwrap(neighbour, [...parent, index])
    return isGroup
      ? [...innerPath, direction > 0 ? 0 : childrenOf(inner).length]
      : after([...parent, index])
  }
  if (parent.length === 0) return undefined
  let outer = parent
  while (outer.length > 1 && kindOf(nodeAt(nodes, outer.slice(0, -1))!) === 'not')
    outer = outer.slice(0, -1)
  return after(outer)
}
