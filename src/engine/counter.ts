import { allOf, type Plan } from '../model/plan.js'
import { type Bitset, count, gather, intersect } from './bitset.js'
import type { ColumnarIndex } from './columnar-index.js'
import { type CodedLists, recountLists } from './layouts/kernels.js'
import type { Links } from './layouts/links.js'
import type { Extent } from './layouts/stored-column.js'

/** What a column's counts are taken from. Inside a related column, `count` and `tally` still count the outermost rows. */
export interface Counter {
  rows(plan: Plan): unknown[]
  count(plan: Plan): number
  /** How many of the matching rows hold each option of a column. */
  tally(plan: Plan, columnId: string): Map<string, number>
  /** The finite numbers that the matching rows hold in a column. */
  numbers(plan: Plan, columnId: string): Float64Array
  extent(columnId: string): Extent
  /** The same for the rows that the matching ones have in a related column. */
  inside(plan: Plan, columnId: string): Counter
}

/** How the rows of one table count towards the outermost. */
interface Reach {
  count(rows: Bitset): number
  /** By code. */
  tally(rows: Bitset, lists: CodedLists, codeCount: number): Int32Array
  /** Takes out the rows that no counted row leads to. */
  narrow(rows: Bitset): Bitset
}

const OUTERMOST: Reach = {
  count,
  narrow: (rows) => rows,
  tally(rows, lists, codeCount) {
    const counts = new Int32Array(codeCount)
    recountLists(counts, new Int32Array(rows.length), rows, lists)
    return counts
  },
}

function through(links: Links, owners: Bitset, outer: Reach): Reach {
  return {
    count: (rows) => outer.count(intersect(links.ownersOf(rows), owners)),
    narrow: (rows) => intersect(rows, links.rowsOf(outer.narrow(owners.slice()))),
    tally: (rows, lists, codeCount) =>
      outer.tally(owners, links.codesByOwner(rows, lists, codeCount), codeCount),
  }
}

type Table = Pick<ColumnarIndex<unknown>, 'select' | 'columnOf'>

export function counterOf<TRow>(
  rows: readonly TRow[],
  { select, columnOf }: Table,
  reach = OUTERMOST,
): Counter & { rows(plan: Plan): TRow[] } {
  return {
    count: (plan) => reach.count(select(plan)),
    extent: (columnId) => columnOf(columnId).cells().extent!(),
    tally(plan, columnId) {
      const cells = columnOf(columnId).cells()
      const tally = cells.tally!
      // A table's own rows are counted by correcting its last counts.
      if (reach === OUTERMOST) return tally.of(select(plan))
      return tally.named(reach.tally(select(plan), cells.lists!(), tally.codeCount))
    },
    rows(plan) {
      const bits = reach.narrow(select(plan))
      return gather(bits, rows, new Array<TRow>(count(bits)))
    },
    numbers(plan, columnId) {
      const finite = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE }
      const bits = reach.narrow(select(allOf([plan, { kind: 'range', columnId, ...finite }])))
      return gather(bits, columnOf(columnId).cells().numbers!, new Float64Array(count(bits)))
    },
    inside(plan, columnId) {
      const { links, index } = columnOf(columnId).related()
      return counterOf(links.rows, index, through(links, select(plan), reach))
    },
  }
}
