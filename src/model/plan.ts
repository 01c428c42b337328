import type { CustomTests } from './custom.js'
import type { Aggregate, FilterValue } from './filters.js'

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

export type Order = '<' | '<=' | '=' | '>=' | '>'

/** How the members of one list stand to those of another. */
export type ListRelation = 'overlaps' | 'hasAll' | 'hasSame'

export type Relation = Order | Exclude<TextMode, 'equals' | 'like'> | ListRelation

/** How a date is read: as a zone's wall clock shows it, and for a day, at its midnight. */
export interface Clock {
  timeZone: string
  isDay: boolean
}

/** A test of one cell against another of the same row. It fails if either is empty. */
export type Comparison = { kind: 'compare'; columnId: string; otherId: string } & (
  | { of: 'number'; relation: Order; plus?: Numeric }
  /** The other date is moved by `months`, with its day clamped, and then by `plus` milliseconds. */
  | {
      of: 'date'
      relation: Order
      clocks: [own: Clock, other: Clock]
      months: number
      plus: number
    }
  /** Both are folded unless `caseSensitive`. */
  | { of: 'text'; relation: '=' | Exclude<TextMode, 'equals' | 'like'>; caseSensitive: boolean }
  | { of: 'option' | 'boolean'; relation: '=' }
  | { of: 'list'; relation: ListRelation }
)

/** A number or a date that is taken of related rows. With no cells, a count or a sum is 0 and any other is empty. */
export interface Measure {
  aggregate: Aggregate
  /** A column of the related rows. Nothing for a count. */
  of?: string
  /** In it, the related column's id stands for the measure. Any other id is of the outer row. */
  test: Plan
}

/** Some related row passes `where`; or with a `measure`, those that do are measured and tested. */
export interface Related {
  kind: 'related'
  columnId: string
  /** Over the related rows' columns. */
  where: Plan
  measure?: Measure
}

/** A test of one row that is no group. */
export type Leaf = Primitive | Comparison | Related

interface Group {
  plans: Plan[]
  /** Set on a group that is one test of one cell. Where a row has several such cells, one must pass it all. */
  cellOf?: string
}

/** What every back end implements. An `and` of nothing is true, an `or` of nothing false. */
export type Plan =
  Leaf | ({ kind: 'and' } & Group) | ({ kind: 'or' } & Group) | { kind: 'not'; plan: Plan }

export function allOf(plans: Plan[]): Plan {
  return plans.length === 1 ? plans[0]! : { kind: 'and', plans }
}

export function anyOf(plans: Plan[]): Plan {
  return plans.length === 1 ? plans[0]! : { kind: 'or', plans }
}

export function isGroup(plan: Plan): plan is Extract<Plan, Group> {
  return plan.kind === 'and' || plan.kind === 'or'
}

export function isPrimitive(leaf: Leaf): leaf is Primitive {
  return leaf.kind !== 'compare' && leaf.kind !== 'related'
}

/** Tries them in order, until one passes. Like `leavesOf`, it does not look into a related node. */
export function hasLeaf(plan: Plan, test: (leaf: Leaf) => boolean): boolean {
  if (plan.kind === 'not') return hasLeaf(plan.plan, test)
  return isGroup(plan) ? plan.plans.some((member) => hasLeaf(member, test)) : test(plan)
}

export function leavesOf(plan: Plan, found: Leaf[] = []): Leaf[] {
  if (plan.kind === 'not') leavesOf(plan.plan, found)
  else if (isGroup(plan)) for (const member of plan.plans) leavesOf(member, found)
  else found.push(plan)
  return found
}

/** The columns of the row whose cells a plan reads, each once. */
export function columnIdsOf(plan: Plan): string[] {
  const ids = leavesOf(plan).flatMap((leaf) => {
    if (leaf.kind === 'compare') return [leaf.columnId, leaf.otherId]
    return leaf.kind === 'related' && leaf.measure ? columnIdsOf(leaf.measure.test) : leaf.columnId
  })
  return [...new Set(ids)]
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
