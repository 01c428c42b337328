/** A view opens without the conditions that cannot be read for now. Saving over it must not lose them. */
import type { FilterJSONNode } from '../formats/filter-json.js'
import { isFields } from '../model/fields.js'

type Node = FilterJSONNode
type Kind = 'and' | 'or' | 'not'

/** Stored text may hold anything. */
function groupOf(node: unknown): { kind: Kind; members: Node[] } | undefined {
  if (!isFields(node)) return undefined
  if (Array.isArray(node.and)) return { kind: 'and', members: node.and }
  if (Array.isArray(node.or)) return { kind: 'or', members: node.or }
  return isFields(node.not) ? { kind: 'not', members: [node.not as Node] } : undefined
}

export function fieldedConditions(nodes: readonly Node[]): (Node & { field: string })[] {
  return nodes.flatMap((node) => {
    const group = groupOf(node)
    if (group) return fieldedConditions(group.members)
    return isFields(node) && 'field' in node && typeof node.field === 'string' ? node : []
  })
}

function fieldsOf(nodes: readonly Node[]): Set<string> {
  return new Set(fieldedConditions(nodes).map(({ field }) => field))
}

function countOn(field: string, nodes: readonly Node[]): number {
  return fieldedConditions(nodes).filter((condition) => condition.field === field).length
}

/** How well an edited node fits a stored group: each column that they share counts, and each other one against. */
function likeness(stored: Node, edited: Node): number {
  if (groupOf(stored)?.kind === 'not' && groupOf(edited)?.kind !== 'not') return 0
  const [own, other] = [fieldsOf([stored]), fieldsOf([edited])]
  const shared = [...other].filter((field) => own.has(field)).length
  return (shared * shared) / Math.max(other.size, 1)
}

/** `edited` is what has become of the group's other members, if any is left. */
function restoredGroup(stored: Node, edited: Node | undefined, lost: Set<Node>): Node {
  const { kind, members } = groupOf(stored)!
  const { disabled } = edited ?? stored
  const { disabled: _, ...enabled } = edited ?? {}
  const group = groupOf(edited)
  // A group opens as its one readable member.
  const others = group?.kind === kind ? group.members : edited ? [enabled as Node] : []
  const all = restored(members, others, lost)
  const body = kind === 'not' ? { not: all.length > 1 ? { and: all } : all[0] } : { [kind]: all }
  return { ...body, ...(disabled && { disabled }) } as Node
}

function restored(stored: readonly Node[], edited: readonly Node[], lost: Set<Node>): Node[] {
  const nodes = [...edited]
  const taken = new Set<number>()
  for (const node of stored) {
    if (!fieldedConditions([node]).some((condition) => lost.has(condition))) continue
    if (lost.has(node)) {
      nodes.push(node)
      continue
    }
    const scores = edited.map((other, place) => (taken.has(place) ? 0 : likeness(node, other)))
    const best = Math.max(0, ...scores)
    const place = best > 0 ? scores.indexOf(best) : nodes.length
    taken.add(place)
    nodes[place] = restoredGroup(node, edited[place], lost)
  }
  return nodes
}

/**
 * The edited filters, with the `unreadable` conditions of the stored ones back in their groups. One
 * whose column has gained a condition has been replaced by that.
 */
export function withLeftOut(edited: Node[], stored: Node[], unreadable: readonly Node[]): Node[] {
  const isReplaced = (field: string): boolean =>
    countOn(field, edited) > countOn(field, stored) - countOn(field, unreadable)
  const lost = new Set<Node>(
    fieldedConditions(unreadable).filter(({ field }) => !isReplaced(field)),
  )
  return lost.size > 0 ? restored(stored, edited, lost) : edited
}
