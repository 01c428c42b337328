import type { Fields } from '../model/fields.js'
import { Problem } from '../model/problem.js'

/**
 * Adds keys to each condition that a reader has just made of one of its input's. They are changed in
 * place, since a reader may know them by their identity.
 */
export function withKeys(node: object, keys: Fields): object {
  if (node instanceof Problem) return node
  const { and, or, not } = node as Fields
  const members = and ?? or ?? not
  if (members === undefined) return Object.assign(node, keys)
  for (const member of [members].flat()) withKeys(member as object, keys)
  return node
}
