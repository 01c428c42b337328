import type { FilterNode } from './filters.js'
import { kindOf } from './node-kind.js'
import { childrenOf } from './tree.js'

/** A node, or a test that no row or every row passes, which the state has no way to hold. */
export type Outcome = FilterNode | boolean

/** An `and` of nothing is true, an `or` of nothing false. */
export function joined(kind: 'and' | 'or', outcomes: Outcome[]): Outcome {
  const decisive = kind === 'or'
  if (outcomes.includes(decisive)) return decisive
  const nodes = outcomes
    .filter((outcome) => typeof outcome !== 'boolean')
    .flatMap((node) => (kindOf(node) === kind ? childrenOf(node) : node))
  if (nodes.length < 2) return nodes[0] ?? !decisive
  return kind === 'and' ? { and: nodes } : { or: nodes }
}
