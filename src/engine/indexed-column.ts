import type { ColumnConfig } from '../columns/config.js'
import { nameInside } from '../columns/measure.js'
import type { FilterIssue } from '../model/issue.js'
import { isPrimitive, type Leaf, leavesOf, type Primitive } from '../model/plan.js'
import type { Steps } from '../model/steps.js'
import { TextMap } from '../model/text-map.js'
import type { ResolvedContext } from '../values/context.js'
import type { Bitset } from './bitset.js'
import { ColumnReading, type EarlierReading } from './column-reading.js'
import { type ColumnarIndex, columnarIndex } from './columnar-index.js'
import { countRows } from './kept-rows.js'
import type { Links } from './layouts/links.js'
import type { StoredColumn } from './layouts/stored-column.js'
import { createMatchers, type KnownVerdicts, type Matchers } from './matchers.js'
import { keptVerdicts } from './verdicts.js'

// Cells are read ahead this many rows at a time, so that the work can be spread out.
const SLICE = 4096

/** What a column knows of its rows, for one over a later version of them to start from. */
export interface ColumnLegacy extends EarlierReading {
  verdicts: KnownVerdicts
  /** How many rows have left the data since that reading, which keeps them alive. */
  lostRows: number
}

/** How a later version of the rows stands to this one. */
interface Succession {
  /** The primitives whose verdicts are worth passing on. */
  inUse: readonly Leaf[]
  isTrusted: boolean
  countLostRows(): number
}

export interface RelatedRows {
  links: Links
  index: ColumnarIndex<unknown>
}

/** One column of an index. Its cells are read once, on first use. */
export interface IndexedColumn {
  cells(): StoredColumn
  /** The rows that pass. The result is right for those `within`, and may be anything for others. */
  match(primitive: Primitive, within: Bitset): Bitset
  /** Of a related column: its rows, with an index of their own. */
  related(): RelatedRows
  /** What is amiss with the cells, once all are read. The name may change while the index lives. */
  issues(columnName: string): FilterIssue[]
  /**
   * Does in small steps what its first use would have to. This is no use of the column.
   * It ends with the cells, unless `recheck` has set them aside meanwhile.
   */
  readAhead(): Steps<StoredColumn | undefined>
  /** Whether `cells` or `match` has been called. */
  isUsed(): boolean
  /**
   * For rows that may have changed in place: whether all that the column has answered still holds.
   * One that has answered nothing looks at them when it is first used. Verdicts not `inUse` are forgotten.
   */
  recheck(inUse: readonly Leaf[]): boolean
  /** Nothing if no version of the column has been read, or half of that one's rows have gone. */
  legacy(succession: Succession): ColumnLegacy | undefined
}

export function indexColumn(
  rows: readonly unknown[],
  column: ColumnConfig,
  context: ResolvedContext,
  inherited?: ColumnLegacy,
): IndexedColumn {
  let reading: ColumnReading | undefined
  let matchers: Matchers | undefined
  let related: RelatedRows | undefined

  function startReading(): ColumnReading {
    reading ??= new ColumnReading(rows, column, context, inherited)
    return reading
  }

  function inheritedVerdicts(): KnownVerdicts | undefined {
    if (!inherited) return undefined
    const runs = reading!.copied
    // For many new rows, a scan is quicker than testing each.
    if (countRows(runs) < rows.length / 2) return undefined
    return new TextMap(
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

  function legacy({ inUse, isTrusted, countLostRows }: Succession): ColumnLegacy | undefined {
    const last = reading?.isDone ? { reading, isTrusted: true, lostRows: 0 } : inherited
    if (!last) return undefined
    const lostRows = last.lostRows + countLostRows()
    if (lostRows > last.reading.rows.length / 2) return undefined
    // A custom operator may look at any part of a row, and only the cells are compared.
    const lasting = inUse.filter(isPrimitive).filter(({ kind }) => isTrusted || kind !== 'custom')
    const verdicts = matchers?.verdictsOn(lasting) ?? new Map()
    return { reading: last.reading, isTrusted: isTrusted && last.isTrusted, verdicts, lostRows }
  }

  function indexRelated(): RelatedRows {
    startUse()
    const links = reading!.stored as Links
    return { links, index: indexRows(links.rows, column.columns!, context) }
  }

  /** Those of the related rows, if they have been indexed. */
  function innerColumns(): [ColumnConfig, IndexedColumn][] {
    return related ? column.columns!.map((inner) => [inner, related!.index.columnOf(inner.id)]) : []
  }

  function recheckInside(inUse: readonly Leaf[]): boolean {
    const leaves = inUse.flatMap((leaf) => (leaf.kind === 'related' ? leavesOf(leaf.where) : []))
    return innerColumns().every(([{ id }, indexed]) =>
      indexed.recheck(leaves.filter(({ columnId }) => columnId === id)),
    )
  }

  return {
    related() {
      related ??= indexRelated()
      return related
    },
    cells() {
      startUse()
      return reading!.stored
    },
    match: (primitive, within) => startUse().match(primitive, within),
    issues(columnName) {
      const params = { column: columnName, columnId: column.id }
      const own = reading?.problems.map((problem) => problem.with(params).at([])) ?? []
      const inner = innerColumns().flatMap(([{ displayName }, indexed]) =>
        indexed.issues(nameInside(columnName, displayName)),
      )
      return [...own, ...inner]
    },
    *readAhead() {
      const started = startReading()
      while (!started.isDone) yield started.advance(SLICE)
      yield* started.stored.prepare?.() ?? []
      yield started.stored.tally?.prepare()
      yield* started.joinedText()?.prepare() ?? []
      return started === reading ? started.stored : undefined
    },
    isUsed: () => matchers !== undefined,
    recheck(inUse) {
      if (matchers)
        return (
          reading!.recheck() && matchers.recheck(inUse.filter(isPrimitive)) && recheckInside(inUse)
        )
      inherited = legacy({ inUse: [], isTrusted: false, countLostRows: () => 0 })
      reading = undefined
      return true
    },
    legacy,
  }
}

/** An index that starts from nothing. Nobody else may change `rows`. */
export function indexRows<TData>(
  rows: readonly TData[],
  columns: readonly ColumnConfig[],
  context: ResolvedContext,
): ColumnarIndex<TData> {
  const indexed = new Map(columns.map((column) => [column.id, indexColumn(rows, column, context)]))
  return columnarIndex(rows, (id) => indexed.get(id)!)
}
