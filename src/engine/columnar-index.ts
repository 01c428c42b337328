import { typeOf } from '../columns/column-types.js'
import type { ReadScope } from '../formats/read-tree.js'
import { boundedCache } from '../model/bounded-cache.js'
import type { FilterIssue } from '../model/issue.js'
import { type Plan, planKey } from '../model/plan.js'
import { excerpt, Problem } from '../model/problem.js'
import {
  type Bitset,
  bitsetOf,
  complement,
  countBits,
  intersection,
  rowNumbers,
  union,
} from './bitset.js'
import { cellReader } from './cell-reader.js'
import { customTest } from './custom-test.js'
import { LAYOUTS, type StoredColumn } from './stored-column.js'

const CACHED_BITSETS = 64

/** Answers plans over one array of rows. Each column is read once, on first use. */
export interface ColumnarIndex<TData> {
  rows(plan: Plan): TData[]
  count(plan: Plan): number
  /** Nothing for a column whose type has no options to count. */
  tally(plan: Plan, columnId: string): Map<string, number> | undefined
  /** The finite numbers that the matching rows hold in a column. */
  numbers(plan: Plan, columnId: string): Float64Array
  /** One issue for each column read so far that has unreadable cells, by column id. */
  cellIssues: ReadonlyMap<string, FilterIssue>
}

export function columnarIndex<TData>(
  data: readonly TData[],
  { columns, context }: ReadScope,
): ColumnarIndex<TData> {
  const size = data.length
  const stored = new Map<string, StoredColumn>()
  const cellIssues = new Map<string, FilterIssue>()
  const bitsets = boundedCache<string, Bitset>(CACHED_BITSETS)

  function store(columnId: string): StoredColumn {
    const column = columns.get(columnId)
    let count = 0
    let value = ''
    const read = cellReader(column, context, (example) => {
      if (count++ === 0) value = excerpt(example)
    })
    const cells = LAYOUTS[typeOf(column).storage](size, (row) => read(data[row]))
    const problem = new Problem(
      'unreadableCells',
      { column: column.displayName, count, value },
      'unreadable-cell',
    )
    if (count > 0) cellIssues.set(columnId, problem.at([]))
    stored.set(columnId, cells)
    return cells
  }

  const cellsOf = (columnId: string): StoredColumn => stored.get(columnId) ?? store(columnId)

  function select(plan: Plan): Bitset {
    if (plan.kind === 'not') return complement(select(plan.plan), size)
    if ('plans' in plan)
      return (plan.kind === 'and' ? intersection : union)(plan.plans.map(select), size)
    return bitsets(planKey(plan), () => {
      const cells = cellsOf(plan.columnId)
      if (plan.kind !== 'custom') return cells.select(plan)
      const test = customTest(plan, { columns, context })
      return bitsetOf(size, (row) => test(data[row]))
    })
  }

  return {
    cellIssues,
    count: (plan) => countBits(select(plan)),
    tally: (plan, columnId) => cellsOf(columnId).tally?.(rowNumbers(select(plan))),
    rows(plan) {
      const numbers = rowNumbers(select(plan))
      const rows = new Array<TData>(numbers.length)
      for (let i = 0; i < numbers.length; i++) rows[i] = data[numbers[i]!]!
      return rows
    },
    numbers(plan, columnId) {
      const { numbers } = cellsOf(columnId)
      if (!numbers) return new Float64Array()
      const matching = new Float64Array(rowNumbers(select(plan))).map((row) => numbers[row]!)
      return matching.filter(Number.isFinite)
    },
  }
}

export function extentOf(numbers: Float64Array): [min: number, max: number] | undefined {
  if (numbers.length === 0) return undefined
  return [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))]
}
