import type { ReadScope } from '../columns/read-scope.js'
import { contentsOf } from '../model/contents.js'
import type { FiltersInput } from '../model/filters.js'
import type { FilterIssue } from '../model/issue.js'
import { lazily } from '../model/memo.js'
import { planKey } from '../model/plan.js'
import { sameItems, sameValue } from '../model/same-value.js'
import { TextMap } from '../model/text-map.js'
import { lowerValid, type PlanPart } from './lower.js'

interface LoweredNode {
  /** What the node held: its owner may change it, and give it again. Nothing if it must be lowered anew. */
  contents: unknown[] | undefined
  part: PlanPart | undefined
  hasIssues: boolean
}

/** What `lowerValid` gives, with enough for the next edit to lower only what it changes. */
export interface Lowering {
  parts: PlanPart[]
  issues: FilterIssue[]
  scope: ReadScope
  nodes: LoweredNode[]
}

function partsByKey(parts: readonly PlanPart[]): Map<string, PlanPart[]> {
  const byKey = new TextMap<string, PlanPart[]>()
  for (const part of parts) {
    const key = planKey(part.plan)
    const alike = byKey.get(key) ?? []
    alike.push(part)
    byKey.set(key, alike)
  }
  return byKey
}

/**
 * Works as `lowerValid` does, at the time `now`. A part that means what one of `last` did is that
 * same object, by which the index finds what it knows of it.
 */
export function lowerReusing(
  filters: FiltersInput,
  scope: ReadScope,
  now: number,
  last: Lowering | undefined,
): Lowering {
  let usesClock = false
  function readClock(): number {
    usesClock = true
    return now
  }
  const timed = { ...scope, context: Object.create(scope.context, { now: { get: readClock } }) }

  const earlierParts = lazily(() => partsByKey(last?.parts ?? []))
  function reused(part: PlanPart | undefined): PlanPart | undefined {
    if (!part || !last) return part
    const alike = earlierParts().get(planKey(part.plan))
    return alike?.find((old) => sameValue(old, part)) ?? part
  }

  function lowerNode(node: FiltersInput[number], place: number): LoweredNode {
    const contents = contentsOf(node)
    // Removing a node moves the later ones up.
    const known = last?.nodes.slice(place, place + 2) ?? []
    const same = known.find((old) => old.contents && sameItems(old.contents, contents))
    if (same && last?.scope === scope) return same
    usesClock = false
    const { parts, issues } = lowerValid([node], timed)
    return {
      contents: usesClock ? undefined : contents,
      part: reused(parts[0]),
      hasIssues: issues.length > 0,
    }
  }

  // The whole list gives each issue its own path, and is refused if it is no list.
  const issuesOfAll = (): FilterIssue[] => lowerValid(filters, timed).issues
  if (!Array.isArray(filters)) issuesOfAll()
  const nodes = filters.map(lowerNode)
  return {
    parts: nodes.map(({ part }) => part).filter((part) => part !== undefined),
    issues: nodes.some(({ hasIssues }) => hasIssues) ? issuesOfAll() : [],
    scope,
    nodes,
  }
}
