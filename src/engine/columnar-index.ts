import { typeOf } from '../columns/column-types.js'
import type { ReadScope } from '../columns/read-scope.js'
import { boundedCache } from '../model/bounded-cache.js'
import type { FilterIssue } from '../model/issue.js'
import { allOf, type Plan, type Primitive, planKey, primitivesOf } from '../model/plan.js'
import { excerpt, Problem } from '../model/problem.js'
import {
  type Bitset,
  distance,
  emptyBitset,
  type Flip,
  fullBitset,
  gather,
  keep,
  sortOut,
} from './bitset.js'
import { cellReader } from './cell-reader.js'
import { cellTest } from './cell-test.js'
import { dictionary, lists } from './layouts/coded.js'
import { doubles } from './layouts/doubles.js'
import { plain } from './layouts/plain.js'
import type { Extent, StoredColumn } from './layouts/stored-column.js'

const LAYOUTS = { dictionary, lists, doubles, plain }
// Columns are read this many rows at a time, so that the work can be spread out.
const SLICE = 4096
// At most six bytes a row in all.
const CACHED_CONDITIONS = 24

interface Loader extends StoredColumn {
  /** Returns false once there is nothing left to read. */
  loadSlice(): boolean
  lastSearch?: [text: string, failed: Bitset]
}

/** The result is right for the rows `within`, and may be anything for the others. */
type Matcher = (within: Bitset) => Bitset

/** Answers plans over one array of rows. Each column is read once, on first use. */
export interface ColumnarIndex<TData> {
  rows(plan: Plan): TData[]
  count(plan: Plan): number
  /** How many of the matching rows hold each option of a column. */
  tally(plan: Plan, columnId: string): Map<string, number>
  /** The finite numbers that the matching rows hold in a column. */
  numbers(plan: Plan, columnId: string): Float64Array
  extent(columnId: string): Extent
  /** A few rows that between them hold every option of a column. */
  samples(columnId: string): TData[]
  /** Reads a little more of a column ahead of need. Returns false once all of it is read. */
  loadSlice(columnId: string): boolean
  /** One issue for each column read so far that has unreadable cells, by column id. */
  issues: ReadonlyMap<string, FilterIssue>
}

const isCostly = (plan: Plan): boolean =>
  primitivesOf(plan).some(({ kind }) => kind === 'text' || kind === 'custom')

export function columnarIndex<TData>(
  data: readonly TData[],
  scope: ReadScope,
): ColumnarIndex<TData> {
  const size = data.length
  const none = emptyBitset(size)
  const loaders = boundedCache<string, Loader>(Infinity)
  const issues = new Map<string, FilterIssue>()
  const matchers = boundedCache<string, Matcher>(CACHED_CONDITIONS)

  function createLoader(columnId: string): Loader {
    const column = scope.columns.get(columnId)
    const cells = LAYOUTS[typeOf(column).storage](size)
    let count = 0
    let value: string
    const read = cellReader(column, scope.context, (example) => {
      if (count++ === 0) value = excerpt(example)
    })
    const { add } = cells
    let loaded = 0
    return {
      ...cells,
      loadSlice() {
        const end = Math.min(size, loaded + SLICE)
        for (let row = loaded; row < end; row++) add(read(data[row]), row)
        if (count && loaded < end) {
          const params = { column: column.displayName, count, value }
          issues.set(columnId, new Problem('unreadableCells', params, 'unreadable-cell').at([]))
        }
        loaded = end
        return end < size
      },
    }
  }

  const loaderOf = (columnId: string): Loader => loaders(columnId, createLoader)

  function cellsOf(columnId: string): Loader {
    const cells = loaderOf(columnId)
    while (cells.loadSlice());
    return cells
  }

  function matcher(primitive: Primitive): Matcher {
    const cells = cellsOf(primitive.columnId)
    const isCustom = primitive.kind === 'custom'
    const scanned = !isCustom && cells.scan(primitive)
    if (scanned) return () => scanned
    const passed = emptyBitset(size)
    const failed = emptyBitset(size)
    if (primitive.kind === 'text' && primitive.mode === 'contains') {
      // While someone types, a row that failed the shorter search fails the longer one.
      const [shorter, failedShorter] = cells.lastSearch ?? ['', none]
      if (primitive.patterns.every((text) => text.includes(shorter))) failed.set(failedShorter)
      cells.lastSearch = [primitive.patterns[0]!, failed]
    }
    const test = isCustom ? primitive.rowTest(scope) : cellTest(primitive)
    const cellAt = isCustom ? (row: number) => data[row] : cells.cellAt
    return (within) => sortOut(within, passed, failed, cellAt, test)
  }

  /** Narrows `rows` to those that match, or with a `flip` of -1, to those that do not. */
  function select(plan: Plan, rows = fullBitset(size), flip: Flip = 0): Bitset {
    if (plan.kind === 'not') return select(plan.plan, rows, ~flip as Flip)
    if (!('plans' in plan))
      return keep(rows, matchers(planKey(plan), () => matcher(plan))(rows), flip)
    // Each member sees only the rows that are still undecided, and the costly ones go last.
    const memberFlip = plan.kind === 'or' ? -1 : 0
    const undecided = flip === memberFlip ? rows : rows.slice()
    for (const isLast of [false, true])
      for (const member of plan.plans)
        if (isCostly(member) === isLast) select(member, undecided, memberFlip)
    return undecided === rows ? rows : keep(rows, undecided, -1)
  }

  return {
    issues,
    count: (plan) => distance(select(plan), none),
    tally: (plan, columnId) => cellsOf(columnId).tally!(select(plan)),
    extent: (columnId) => cellsOf(columnId).extent!,
    loadSlice: (columnId) => loaderOf(columnId).loadSlice(),
    samples: (columnId) => cellsOf(columnId).samples!.map((row) => data[row]!),
    rows(plan) {
      const bits = select(plan)
      return gather(bits, data, new Array<TData>(distance(bits, none)))
    },
    numbers(plan, columnId) {
      const finite = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE }
      const bits = select(allOf([plan, { kind: 'range', columnId, ...finite }]))
      return gather(bits, cellsOf(columnId).numbers!, new Float64Array(distance(bits, none)))
    },
  }
}
