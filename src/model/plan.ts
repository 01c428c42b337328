import type { CustomTests } from './custom.js'
import type { FilterValue } from './filters.js'

/**
 * A number that keeps its digits: an integer past 2^53 is a bigint, and a decimal of more than 15
 * digits may be text. Put two in order with `compareNumbers`.
 */
export type Numeric = number | bigint | string

export type TextMode = 'contains' | 'equals' | 'startsWith' | 'endsWith' | 'like'

export type DatePart = 'weekday' | 'monthDay' | 'minuteOfDay'

/** Ends are included unless marked; a missing end is open. */
export interface Bounds {
  min?: Numeric
  max?: Numeric
  excludeMin?: boolean
  excludeMax?: boolean
}

/** Any of the patterns, which are folded unless `caseSensitive`. */
export interface TextMatch {
  mode: TextMode
  patterns: string[]
  caseSensitive?: boolean
  /**
   * What is tested in place of the cell's own text: that text with no phone separators, a number's
   * plain digits, or the label of an option or of any member of a list.
   */
  subject?: 'phone' | 'digits' | 'label'
  /** Options whose labels are not to be tested. */
  except?: string[]
  /** The patterns as version 1 of `foldText` gave them, where they differ. A stored column may hold that. */
  firstFoldPatterns?: string[]
  /** The patterns as they were typed, where more than case differs, for a back end that cannot fold a cell. */
  typedPatterns?: string[]
  /** `ß` must count as the two letters that it folds to. A back end that cannot fold a cell refuses. */
  countsLetters?: boolean
}

/** A test of one cell. Only `empty` holds for an empty cell. */
export type Primitive = { columnId: string } & (
  | { kind: 'empty' }
  /** Dates are epoch milliseconds, times are minutes. `end` picks one end of a range cell. */
  | ({ kind: 'range'; end?: 'low' | 'high' } & Bounds)
  | { kind: 'in'; values: (string | boolean | Numeric)[] }
  | ({ kind: 'text' } & TextMatch)
  /** The list has `needed` of the values, which are distinct: one of them, or all. */
  | { kind: 'overlap'; values: string[]; needed: number }
  | { kind: 'custom'; operator: CustomTests; values: FilterValue[] }
  | ({ kind: 'size' } & Bounds)
  /** Sunday is weekday 0; `monthDay` is month × 100 + day. */
  | ({ kind: 'datePart'; part: DatePart; timeZone: string } & Bounds)
)

export type PrimitiveOf<TKind extends Primitive['kind']> = Extract<Primitive, { kind: TKind }>

export type BuiltInPrimitive = Exclude<Primitive, { kind: 'custom' }>

interface Group {
  plans: Plan[]
  /** Set on a group that is one test of one cell. Where a row has several such cells, one must pass it all. */
  cellOf?: string
}

/** What every back end implements. An `and` of nothing is true, an `or` of nothing false. */
export type Plan =
  Primitive | ({ kind: 'and' } & Group) | ({ kind: 'or' } & Group) | { kind: 'not'; plan: Plan }

export function allOf(plans: Plan[]): Plan {
  return plans.length === 1 ? plans[0]! : { kind: 'and', plans }
}

export function anyOf(plans: Plan[]): Plan {
  return plans.length === 1 ? plans[0]! : { kind: 'or', plans }
}

export function isGroup(plan: Plan): plan is Extract<Plan, Group> {
  return plan.kind === 'and' || plan.kind === 'or'
}

/** Tries them in order, until one passes. */
export function hasPrimitive(plan: Plan, test: (primitive: Primitive) => boolean): boolean {
  if (plan.kind === 'not') return hasPrimitive(plan.plan, test)
  return isGroup(plan) ? plan.plans.some((member) => hasPrimitive(member, test)) : test(plan)
}

export function primitivesOf(plan: Plan, found: Primitive[] = []): Primitive[] {
  if (plan.kind === 'not') primitivesOf(plan.plan, found)
  else if (isGroup(plan)) for (const member of plan.plans) primitivesOf(member, found)
  else found.push(plan)
  return found
}

export function complementOf(plan: Plan): Plan {
  return plan.kind === 'not' ? plan.plan : { kind: 'not', plan }
}

const keys = new WeakMap<Plan, string>()

/** Equal for equal plans, for use as a cache key. */
export function planKey(plan: Plan): string {
  // JSON has no bigint, and would write both infinities as null.
  const key =
    keys.get(plan) ??
    JSON.stringify(plan, (_, value) =>
      typeof value === 'bigint' || value === Infinity || value === -Infinity ? [`${value}`] : value,
    )
  keys.set(plan, key)
  return key
}
