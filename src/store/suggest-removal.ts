import type { ReadScope } from '../columns/read-scope.js'
import { type Bitset, count } from '../engine/bitset.js'
import type { ColumnarIndex } from '../engine/columnar-index.js'
import { selectionOf } from '../formats/or-empty.js'
import { topLevelOf } from '../formats/top-level.js'
import type { FilterNode, FilterPath, FiltersState } from '../model/filters.js'
import { kindOf } from '../model/node-kind.js'
import { allOf, anyOf, complementOf, type Plan } from '../model/plan.js'
import { childrenOf } from '../model/tree.js'
import { lowerLocks } from '../plan/locks.js'
import { lowerValid, wholePlan } from '../plan/lower.js'
import { resolveContext } from '../values/context.js'
import { hasAsyncCondition } from './async/async-plan.js'
import type { Terms } from './stages/plans.js'

/** One condition whose removal brings rows back. */
export interface RemovalSuggestion {
  node: FilterNode
  /** Where it is in the filters, for `actions.remove`. */
  path: FilterPath
  /** The rows that there are without it. */
  count: number
}

/** Stands in for `bestRemoval` where a server does the counting. */
export type Suggester = (filters: FiltersState) => RemovalSuggestion | undefined

interface Branch {
  node: FilterNode
  /** Nothing if it is not in force: disabled, unfinished or faulty. */
  plan: Plan | undefined
  /** None for what a person sees as one thing: a condition, with or without "or empty", or a `not`. */
  members: Branch[]
}

/** Where a node stands among all the others. */
interface Place {
  path: FilterPath
  /** The rows that are in the result only if the node passes them. */
  open: Bitset
  /** How many rows are in it whatever the node says. */
  settled: number
  /** How many rows there are without the node. */
  countWithout: number
}

function plansOf(branches: Branch[]): Plan[] {
  return branches.flatMap(({ plan }) => plan ?? [])
}

function branchOf(node: FilterNode, scope: ReadScope): Branch {
  if (node.disabled || selectionOf(node) || kindOf(node) === 'not')
    return { node, plan: lowerValid([node], scope).parts[0]?.plan, members: [] }
  const members = childrenOf(node).map((member) => branchOf(member, scope))
  const plans = plansOf(members)
  const join = kindOf(node) === 'or' ? anyOf : allOf
  return { node, plan: plans.length > 0 ? join(plans) : undefined, members }
}

/**
 * Each removal that could be suggested within a group, with its count. A group's members are
 * tested together, so this takes a few passes over the rows for each, however many there are.
 */
function* removalsIn(
  kind: 'and' | 'or',
  members: Branch[],
  place: Place,
  index: ColumnarIndex<unknown>,
): Generator<RemovalSuggestion> {
  const isOr = kind === 'or'
  const inForce = plansOf(members)
  // An async operator's rows cannot be counted ahead, so only a removal that takes them all can be.
  const [waiting, alsoWaiting] = inForce.filter(hasAsyncCondition)
  if (alsoWaiting) return
  // A member decides on the rows that the others pass, or in an `or`, on those that they fail.
  const leavesOpen = (plan: Plan): Plan => (isOr ? complementOf(plan) : plan)
  const known = inForce.filter((plan) => plan !== waiting)
  const openWithout = index.allButOne(known.map(leavesOpen), place.open)

  for (const [position, member] of members.entries()) {
    const { node, plan } = member
    if (node.disabled || (waiting && plan !== waiting)) continue
    const open = openWithout(plan && !waiting ? leavesOpen(plan) : undefined)
    const settled = place.settled + (isOr ? count(place.open) - count(open) : 0)
    const othersCount = isOr ? settled : settled + count(open)
    // A group goes with the last of its members that is in force.
    const hasOthers = inForce.some((other) => other !== plan)
    const countWithout = hasOthers ? othersCount : place.countWithout
    const path = [...place.path, position]
    if (member.members.length > 0)
      yield* removalsIn(
        kindOf(node) === 'or' ? 'or' : 'and',
        member.members,
        { path, open, settled, countWithout },
        index,
      )
    // Of alternatives that all fail, none is to blame by itself. Nor is an `and` one thing.
    const isOneThing = kindOf(node) !== 'and' || selectionOf(node)
    if (!isOr && isOneThing) yield { node, path, count: countWithout }
  }
}

/** The removal that brings the most rows back, for filters that give none. */
export function bestRemoval(
  index: ColumnarIndex<unknown>,
  filters: FiltersState,
  { locks, scope, context }: Terms,
): RemovalSuggestion | undefined {
  const present = { ...scope, context: resolveContext(context) }
  const locked = wholePlan(lowerLocks(locks, present))
  if (hasAsyncCondition(locked)) return undefined
  const open = index.select(locked)
  const top = { path: [], open, settled: 0, countWithout: count(open) }
  const members = filters.map((node) => branchOf(node, present))
  // Under "match any", the top-level group is all of the filters and not one of them.
  const isMatchAny = topLevelOf(filters).match === 'any'
  let best: RemovalSuggestion | undefined
  for (const removal of removalsIn('and', members, top, index)) {
    const isEverything = isMatchAny && removal.path.length === 1
    if (!isEverything && removal.count >= (best?.count ?? 1)) best = removal
  }
  return best
}
