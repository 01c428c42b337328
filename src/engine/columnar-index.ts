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
  eachBatch,
  intersection,
  union,
} from './bitset.js'
import { cellReader } from './cell-reader.js'
import { customTest } from './custom-test.js'
import { dictionary, lists } from './layouts/coded.js'
import { doubles } from './layouts/doubles.js'
import { plain } from './layouts/plain.js'
import { SLICE, type StoredColumn } from './layouts/stored-column.js'

const LAYOUTS = { dictionary, lists, doubles, plain }
// At most four bytes a row in all.
const CACHED_BITSETS = 32

interface Loader {
  cells: StoredColumn
  /** Returns false once there is nothing left to read. */
  loadSlice(): boolean
}

/** Answers plans over one array of rows. Each column is read once, on first use. */
export interface ColumnarIndex<TData> {
  rows(plan: Plan): TData[]
  count(plan: Plan): number
  /** Nothing for a column whose type has no options to count. */
  tally(plan: Plan, columnId: string): Map<string, number> | undefined
  /** The finite numbers that the matching rows hold in a column. */
  numbers(plan: Plan, columnId: string): Float64Array
  /** A few rows that between them hold every option of a column. */
  samples(columnId: string): TData[]
  /** Reads a little more of a column ahead of need. Returns false once all of it is read. */
  loadSlice(columnId: string): boolean
  /** One issue for each column read so far that has unreadable cells, by column id. */
  cellIssues: ReadonlyMap<string, FilterIssue>
}

export function columnarIndex<TData>(
  data: readonly TData[],
  { columns, context }: ReadScope,
): ColumnarIndex<TData> {
  const size = data.length
  const loaders = boundedCache<string, Loader>(Infinity)
  const cellIssues = new Map<string, FilterIssue>()
  const bitsets = boundedCache<string, Bitset>(CACHED_BITSETS)

  function createLoader(columnId: string): Loader {
    const column = columns.get(columnId)
    const unreadable = { count: 0, value: '' }
    const read = cellReader(column, context, (example) => {
      if (unreadable.count++ === 0) unreadable.value = excerpt(example)
    })
    const cells = LAYOUTS[typeOf(column).storage](size, (row) => read(data[row]))
    let loaded = 0
    return {
      cells,
      loadSlice() {
        if (loaded >= size) return false
        cells.load(loaded, Math.min(size, loaded + SLICE))
        loaded += SLICE
        const problem = new Problem(
          'unreadableCells',
          { column: column.displayName, ...unreadable },
          'unreadable-cell',
        )
        if (unreadable.count > 0) cellIssues.set(columnId, problem.at([]))
        return true
      },
    }
  }

  const loaderOf = (columnId: string): Loader => loaders(columnId, () => createLoader(columnId))

  function cellsOf(columnId: string): StoredColumn {
    const { cells, loadSlice } = loaderOf(columnId)
    while (loadSlice());
    return cells
  }

  function isCostly(plan: Plan): boolean {
    if (plan.kind === 'not') return isCostly(plan.plan)
    return 'plans' in plan
      ? plan.plans.some(isCostly)
      : plan.kind !== 'custom' && Boolean(loaderOf(plan.columnId).cells.isCostly)
  }

  /** The result is right for the rows `within`, and may be anything for the others. */
  function select(plan: Plan, within?: Bitset): Bitset {
    if (plan.kind === 'not') return complement(select(plan.plan, within), size)
    if (plan.kind === 'or')
      return union(
        plan.plans.map((member) => select(member, within)),
        size,
      )
    if (plan.kind === 'and') {
      // Costly conditions go last, and only over the rows that are still in the running.
      const cheap = plan.plans.filter((member) => !isCostly(member)).map((member) => select(member))
      const survivors = intersection(within ? [within, ...cheap] : cheap, size)
      return plan.plans
        .filter(isCostly)
        .reduce((rows, member) => intersection([rows, select(member, rows)], size), survivors)
    }
    const cells = cellsOf(plan.columnId)
    if (plan.kind !== 'custom' && cells.isCostly) return cells.select(plan, within)
    return bitsets(planKey(plan), () => {
      if (plan.kind !== 'custom') return cells.select(plan)
      const test = customTest(plan, { columns, context })
      return bitsetOf(size, (row) => test(data[row]))
    })
  }

  return {
    cellIssues,
    count: (plan) => countBits(select(plan)),
    tally: (plan, columnId) => cellsOf(columnId).tally?.(select(plan)),
    loadSlice: (columnId) => loaderOf(columnId).loadSlice(),
    samples: (columnId) => cellsOf(columnId).firstRows?.map((row) => data[row]!) ?? [],
    rows(plan) {
      const bits = select(plan)
      const matches = new Array<TData>(countBits(bits))
      let next = 0
      eachBatch(bits, undefined, (rows, count) => {
        for (let i = 0; i < count; i++) matches[next++] = data[rows[i]!]!
      })
      return matches
    },
    numbers(plan, columnId) {
      const { numbers } = cellsOf(columnId)
      if (!numbers) return new Float64Array()
      const bits = select(plan)
      const finite = new Float64Array(countBits(bits))
      let next = 0
      eachBatch(bits, undefined, (rows, count) => {
        for (let i = 0; i < count; i++)
          if (Number.isFinite(numbers[rows[i]!])) finite[next++] = numbers[rows[i]!]!
      })
      return finite.subarray(0, next)
    },
  }
}

export function extentOf(numbers: Float64Array): [min: number, max: number] | undefined {
  if (numbers.length === 0) return undefined
  return [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))]
}
