import type { Aggregate } from '../model/filters.js'
import {
  type BuiltInPrimitive,
  type Comparison,
  isGroup,
  type Leaf,
  type Measure,
  type Numeric,
  type Plan,
} from '../model/plan.js'
import { sumOf, withoutNoise } from '../values/decimal-sum.js'
import { compareNumbers } from '../values/number.js'
import type { CellReader } from './cell-reader.js'
import { cellTest } from './cell-test.js'
import { pairTest } from './pair-test.js'

export type RowTest = (row: unknown) => boolean

export function joinTests(kind: 'and' | 'or' | 'not', tests: RowTest[]): RowTest {
  const [a, b, c, d] = tests as [RowTest, RowTest, RowTest?, RowTest?]
  if (kind === 'not') return (row) => !a(row)
  // Calls from separate places are quicker than one in a loop, and most groups are this small.
  if (tests.length > 1 && tests.length <= 4) {
    return kind === 'and'
      ? (row) => a(row) && b(row) && (!c || c(row)) && (!d || d(row))
      : (row) => a(row) || b(row) || (c?.(row) ?? false) || (d?.(row) ?? false)
  }
  const decisive = kind === 'or'
  return (row) => {
    for (let i = 0; i < tests.length; i++) if (tests[i]!(row) === decisive) return decisive
    return !decisive
  }
}

export function planTest(plan: Plan, leafTest: (leaf: Leaf) => RowTest): RowTest {
  if (plan.kind === 'not') return joinTests('not', [planTest(plan.plan, leafTest)])
  if (!isGroup(plan)) return leafTest(plan)
  return joinTests(
    plan.kind,
    plan.plans.map((member) => planTest(member, leafTest)),
  )
}

/** For a leaf that needs nothing of a row but its cells. */
export function cellsTest(
  leaf: BuiltInPrimitive | Comparison,
  readerOf: (columnId: string) => CellReader,
): RowTest {
  const read = readerOf(leaf.columnId)
  if (leaf.kind === 'compare') {
    const [readOther, test] = [readerOf(leaf.otherId), pairTest(leaf)]
    return (row) => test(read(row), readOther(row))
  }
  const test = cellTest(leaf)
  return (row) => test(read(row))
}

const lesser = (a: Numeric, b: Numeric): Numeric => (compareNumbers(a, b) <= 0 ? a : b)
const greater = (a: Numeric, b: Numeric): Numeric => (compareNumbers(a, b) >= 0 ? a : b)

/** Of one cell or more. */
const MEASURES: Record<Aggregate, (cells: Numeric[]) => Numeric> = {
  count: (cells) => cells.length,
  sum: sumOf,
  avg(cells) {
    const average = Number(sumOf(cells)) / cells.length
    return withoutNoise(average, Math.abs(average))
  },
  min: (cells) => cells.reduce(lesser),
  max: (cells) => cells.reduce(greater),
}

export function measureOf(aggregate: Aggregate, cells: unknown[]): Numeric | undefined {
  const filled = cells.filter((cell) => cell !== undefined) as Numeric[]
  if (filled.length === 0) return aggregate === 'count' || aggregate === 'sum' ? 0 : undefined
  const measure = MEASURES[aggregate](filled)
  // The two infinities have no sum.
  return Number.isNaN(measure) ? undefined : measure
}

/** `cellsOf` gives a row's related cells that are to be measured. A count may be given anything, one for each. */
export function measureTest(
  { aggregate, test }: Measure,
  relatedId: string,
  cellsOf: (row: unknown) => unknown[],
  readerOf: (columnId: string) => CellReader,
): RowTest {
  const measure: CellReader = (row) => measureOf(aggregate, cellsOf(row))
  // A number or a date has no other kind of leaf.
  return planTest(test, (leaf) =>
    cellsTest(leaf as BuiltInPrimitive | Comparison, (id) =>
      id === relatedId ? measure : readerOf(id),
    ),
  )
}
