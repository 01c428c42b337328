import type { ColumnConfig } from '../columns/config.js'
import type { FilterIssue } from '../model/issue.js'
import type { Primitive } from '../model/plan.js'
import type { ResolvedContext } from '../values/context.js'
import type { Bitset } from './bitset.js'
import { ColumnReading } from './column-reading.js'
import { keptRuns } from './kept-rows.js'
import type { StoredColumn } from './layouts/stored-column.js'
import { createMatchers, type KnownVerdicts, type Matchers } from './matchers.js'
import { keptVerdicts } from './verdicts.js'

// Cells are read ahead this many rows at a time, so that the work can be spread out.
const SLICE = 4096

/** What a column knows of its rows, for one over a later version of them to start from. */
export interface ColumnLegacy {
  reading: ColumnReading
  verdicts: KnownVerdicts
}

/** One column of an index. Its cells are read once, on first use. */
export interface IndexedColumn {
  cells(): StoredColumn
  /** The rows that pass. The result is right for those `within`, and may be anything for others. */
  match(primitive: Primitive, within: Bitset): Bitset
  /** What is amiss with the cells, once all are read. The name may change while the index lives. */
  issues(columnName: string): FilterIssue[]
  /** Does in small steps what its first use would have to. This is no use of the column. */
  readAhead(): Generator<unknown, StoredColumn>
  /** Whether `cells` or `match` has been called. */
  isUsed(): boolean
  /**
   * For rows that may have changed in place: whether all that the column has answered still holds.
   * It reads them again, and forgets all else that it knew, but for the verdicts `inUse`.
   */
  isCurrent(inUse: readonly Primitive[]): boolean
  /** Nothing if no version of the column has been read. */
  legacy(inUse: readonly Primitive[]): ColumnLegacy | undefined
}

export function indexColumn(
  rows: readonly unknown[],
  column: ColumnConfig,
  context: ResolvedContext,
  inherited?: ColumnLegacy,
): IndexedColumn {
  let reading: ColumnReading | undefined
  let matchers: Matchers | undefined

  function startReading(): ColumnReading {
    reading ??= new ColumnReading(rows, column, context, inherited?.reading)
    return reading
  }

  function inheritedVerdicts(): KnownVerdicts | undefined {
    if (!inherited) return undefined
    const runs = keptRuns(inherited.reading.rows, rows)
    // For many rows, a scan is quicker than testing each.
    if (runs.reduce((kept, run) => kept + run.length, 0) < rows.length / 2) return undefined
    return new Map(
      [...inherited.verdicts].map(([key, known]) => [key, keptVerdicts(known, runs, rows.length)]),
    )
  }

  function startUse(): Matchers {
    if (matchers) return matchers
    startReading().advance(rows.length)
    matchers = createMatchers(reading!, column, context, inheritedVerdicts())
    inherited = undefined
    return matchers
  }

  return {
    cells() {
      startUse()
      return reading!.stored
    },
    match: (primitive, within) => startUse().match(primitive, within),
    issues(columnName) {
      const params = { column: columnName, columnId: column.id }
      return reading?.problems.map((problem) => problem.with(params).at([])) ?? []
    },
    *readAhead() {
      while (!startReading().isDone) yield reading!.advance(SLICE)
      const { stored } = reading!
      yield stored.prepare?.()
      return stored
    },
    isUsed: () => matchers !== undefined,
    isCurrent(inUse) {
      if (matchers) return reading!.isCurrent() && matchers.areCurrent(inUse)
      reading = undefined
      inherited = undefined
      return true
    },
    legacy: (inUse) =>
      reading?.isDone ? { reading, verdicts: matchers?.verdictsOn(inUse) ?? new Map() } : inherited,
  }
}
