import { type Comparison, hasLeaf, type Plan, type Related } from '../model/plan.js'
import { matchingRows } from './across-columns.js'
import { type Bitset, fullBitset, intersect, overlaps, subtract, unite } from './bitset.js'
import { type Counter, counterOf } from './counter.js'
import type { IndexedColumn } from './indexed-column.js'
import { noVerdicts, type Verdicts } from './verdicts.js'

/** Answers plans over one list of rows. */
export interface ColumnarIndex<TData> extends Counter {
  rows(plan: Plan): TData[]
  select(plan: Plan): Bitset
  /** The rows `within` that pass all of the plans but one, for any choice of that one, or of none. */
  allButOne(plans: Plan[], within: Bitset): (leftOut: Plan | undefined) => Bitset
  columnOf(columnId: string): IndexedColumn
}

const COSTLY: Plan['kind'][] = ['text', 'custom', 'compare', 'related']

const isCostly = (plan: Plan): boolean => hasLeaf(plan, ({ kind }) => COSTLY.includes(kind))

/** A column may have to take back a custom operator's verdicts, since it can look at the whole row. */
const mayBeTakenBack = (plan: Plan): boolean =>
  hasLeaf(
    plan,
    (leaf) => leaf.kind === 'custom' || (leaf.kind === 'related' && mayBeTakenBack(leaf.where)),
  )

/** Each member of a group sees only the rows that are still undecided, so the costly ones go last. */
function cheapFirst(plans: Plan[]): Plan[] {
  return [...plans.filter((plan) => !isCostly(plan)), ...plans.filter(isCostly)]
}

/** Nobody else may change `rows`: the columns know each row by its place. */
export function columnarIndex<TData>(
  rows: readonly TData[],
  columnOf: (columnId: string) => IndexedColumn,
): ColumnarIndex<TData> {
  // A word is searched in each column. Kept as one verdict, it costs later edits no more than an option.
  const groups = new WeakMap<Plan, Required<Verdicts>>()

  /** The rows that pass any member. The result is right for those `within`. */
  function matchAny(group: Plan & { kind: 'or' }, within: Bitset): Bitset {
    const known = groups.get(group)
    // The first time, its columns are read even for no rows, so that their issues are known.
    if (known && !overlaps(within, known.undecided)) return known.passed
    const verdicts = known ?? noVerdicts(rows.length)
    if (!mayBeTakenBack(group)) groups.set(group, verdicts)
    const asked = intersect(within.slice(), verdicts.undecided)
    const failing = cheapFirst(group.plans).reduce(exclude, asked.slice())
    subtract(verdicts.undecided, asked)
    return unite(verdicts.passed, subtract(asked, failing))
  }

  const acrossColumns = new WeakMap<Plan, Bitset>()

  /** For a leaf that no one column can answer. */
  function matchAcross(leaf: Comparison | Related): Bitset {
    const passed = acrossColumns.get(leaf) ?? matchingRows(leaf, rows.length, columnOf)
    if (!mayBeTakenBack(leaf)) acrossColumns.set(leaf, passed)
    return passed
  }

  /** Takes the rows that do not match out of `bits`. */
  function narrow(bits: Bitset, plan: Plan): Bitset {
    switch (plan.kind) {
      case 'and':
        return cheapFirst(plan.plans).reduce(narrow, bits)
      case 'or':
        return intersect(bits, matchAny(plan, bits))
      case 'not':
        return exclude(bits, plan.plan)
      case 'compare':
      case 'related':
        return intersect(bits, matchAcross(plan))
      default:
        return intersect(bits, columnOf(plan.columnId).match(plan, bits))
    }
  }

  /** Takes the rows that match out of `bits`. */
  function exclude(bits: Bitset, plan: Plan): Bitset {
    return subtract(bits, narrow(bits.slice(), plan))
  }

  const select = (plan: Plan): Bitset => narrow(fullBitset(rows.length), plan)

  function allButOne(plans: Plan[], within: Bitset): (leftOut: Plan | undefined) => Bitset {
    const failingNone = within.slice()
    const failingAtMostOne = within.slice()
    for (const plan of cheapFirst(plans)) {
      unite(narrow(failingAtMostOne, plan), failingNone)
      narrow(failingNone, plan)
    }
    return (leftOut) =>
      leftOut ? unite(exclude(failingAtMostOne.slice(), leftOut), failingNone) : failingNone
  }

  return { ...counterOf(rows, { select, columnOf }), columnOf, select, allButOne }
}
