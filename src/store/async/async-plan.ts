import {
  allOf,
  anyOf,
  hasLeaf,
  isGroup,
  leavesOf,
  type Plan,
  type PrimitiveOf,
} from '../../model/plan.js'
import type { PlanPart } from '../../plan/lower.js'

export type AsyncCondition = PrimitiveOf<'custom'>

function isAsync(plan: Plan): plan is AsyncCondition {
  return plan.kind === 'custom' && plan.operator.testAsync !== undefined
}

export function hasAsyncCondition(plan: Plan): boolean {
  return hasLeaf(plan, isAsync)
}

export function asyncConditionsIn(plan: Plan): AsyncCondition[] {
  return leavesOf(plan).filter(isAsync)
}

export function replaceAsync(
  plan: Plan,
  replace: (condition: AsyncCondition, isNegated: boolean) => Plan,
  isNegated = false,
): Plan {
  if (plan.kind === 'not') return { ...plan, plan: replaceAsync(plan.plan, replace, !isNegated) }
  if (isGroup(plan))
    return { ...plan, plans: plan.plans.map((member) => replaceAsync(member, replace, isNegated)) }
  return isAsync(plan) ? replace(plan, isNegated) : plan
}

/** All the rows that a plan could match, whatever its async conditions answer. */
export function widest(plan: Plan): Plan {
  return replaceAsync(plan, (_, isNegated) => (isNegated ? anyOf([]) : allOf([])))
}

function widestPart(part: PlanPart): PlanPart {
  return hasAsyncCondition(part.plan) ? { ...part, plan: widest(part.plan) } : part
}

// A part that has kept its identity keeps it here too, so that the counts under it are kept.
const countedParts = new WeakMap<PlanPart, PlanPart>()

/** An async condition is answered only for the rows in view, so counts leave it out. */
export function widestParts(parts: readonly PlanPart[]): PlanPart[] {
  return parts.map((part) => {
    const counted = countedParts.get(part) ?? widestPart(part)
    countedParts.set(part, counted)
    return counted
  })
}
