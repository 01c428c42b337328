import type { ReadScope } from '../columns/read-scope.js'
import type { FiltersInput } from '../model/filters.js'
import { sameItems } from '../model/same-value.js'
import { lowerAll, lowerValid, type PlanPart } from './lower.js'

interface Lowered {
  /** What the node held. Empty if its meaning moves with the clock, so that no node equals it. */
  contents: unknown[]
  part: PlanPart | undefined
}

const LIST = Symbol()
const FIELDS = Symbol()
const END = Symbol()

/** A flat copy, to compare with later: the caller may change a node and give it again. */
function flatten(value: unknown, into: unknown[]): unknown[] {
  if (typeof value !== 'object' || !value) into.push(value)
  else if (Array.isArray(value)) {
    into.push(LIST, value.length)
    for (let i = 0; i < value.length; i++) flatten(value[i], into)
  } else if (Object.getPrototypeOf(value) === Object.prototype) {
    into.push(FIELDS)
    for (const key in value) {
      into.push(key)
      flatten((value as Record<string, unknown>)[key], into)
    }
    into.push(END)
  } else {
    // A Date or an instance may hold more than its keys show, so it equals nothing.
    into.push(Symbol())
  }
  return into
}

/** Works as `lowerAll` does, but lowers only the nodes that differ from those of its last call. */
export function partReuser(
  { columns, context }: ReadScope,
  readClock: () => number,
): (filters: FiltersInput) => PlanPart[] {
  let last: Lowered[] = []
  let now: number | undefined
  let clockReadings = 0
  function getNow(): number {
    clockReadings++
    now ??= readClock()
    return now
  }
  const scope = { columns, context: Object.create(context, { now: { get: getNow } }) }

  return (filters) => {
    now = undefined
    if (!Array.isArray(filters)) return lowerAll(filters, scope)
    const current: Lowered[] = []
    const parts: PlanPart[] = []
    for (let i = 0; i < filters.length; i++) {
      const contents = flatten(filters[i], [])
      const isSame = (old: Lowered | undefined) => old && sameItems(old.contents, contents)
      // Removing a node moves the later ones up.
      let lowered = isSame(last[i]) ? last[i] : isSame(last[i + 1]) ? last[i + 1] : undefined
      if (!lowered) {
        const readingsBefore = clockReadings
        const read = lowerValid([filters[i]], scope)
        // Throws, with every issue at its own path.
        if (read.issues.length > 0) return lowerAll(filters, scope)
        lowered = { contents: clockReadings > readingsBefore ? [] : contents, part: read.parts[0] }
      }
      current.push(lowered)
      if (lowered.part) parts.push(lowered.part)
    }
    last = current
    return parts
  }
}
