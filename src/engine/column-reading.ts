import { typeOf } from '../columns/column-types.js'
import type { ColumnConfig } from '../columns/config.js'
import type { Problem } from '../model/problem.js'
import type { ResolvedContext } from '../values/context.js'
import { addRow, type Bitset, copyBits, emptyBitset, hasRow } from './bitset.js'
import { cellProblems } from './cell-issues.js'
import { rawCell, rawCellReader } from './cell-reader.js'
import { keptRuns, type Run } from './kept-rows.js'
import { Coded } from './layouts/coded.js'
import { Doubles } from './layouts/doubles.js'
import { JoinedText } from './layouts/joined-text.js'
import { Links } from './layouts/links.js'
import { Lists } from './layouts/lists.js'
import { Plain } from './layouts/plain.js'
import type { StoredColumn } from './layouts/stored-column.js'

const LAYOUTS = { dictionary: Coded, lists: Lists, doubles: Doubles, plain: Plain, links: Links }

/** A finished reading of an earlier version of the rows. */
export interface EarlierReading {
  reading: ColumnReading
  /** Whether a row that it has read is known to have the same cell now. If not, each is compared. */
  isTrusted: boolean
}

/** One column's cells, read from the rows in order. */
export class ColumnReading {
  readonly rows: readonly unknown[]
  readonly stored: StoredColumn
  /** What is amiss with the cells, once all are read. */
  problems: Problem[] = []
  /** The rows whose cells were copied from the earlier reading, with their places there. */
  readonly copied: Run[] = []
  readonly #column: ColumnConfig
  readonly #context: ResolvedContext
  #read: (raw: unknown) => unknown
  readonly #unreadable: Bitset
  /** The rows whose cell is stored just as the app holds it, so that comparing it takes no reading. */
  readonly #verbatim: Bitset
  /** Whether `#read` has failed since this was last cleared. */
  #hasFailed = false
  #joinedText: JoinedText | undefined
  /** The next row to take in. */
  #row = 0
  /** With the runs that have yet to be copied, last first. It is let go once all rows are in. */
  #kept: (EarlierReading & { runs: Run[] }) | undefined

  constructor(
    rows: readonly unknown[],
    column: ColumnConfig,
    context: ResolvedContext,
    earlier?: EarlierReading,
  ) {
    const runs = earlier ? [...keptRuns(earlier.reading.rows, rows)].reverse() : []
    const successor = runs.length > 0 ? earlier!.reading.stored.successor(rows.length) : undefined
    this.rows = rows
    this.stored = successor ?? new LAYOUTS[typeOf(column).storage](rows.length)
    this.#column = column
    this.#context = context
    this.#kept = successor && { ...earlier!, runs }
    this.#unreadable = emptyBitset(rows.length)
    this.#verbatim = emptyBitset(rows.length)
    this.#read = this.#newReader()
  }

  get isDone(): boolean {
    return this.#row === this.rows.length
  }

  /** Takes in the next `count` rows. */
  advance(count: number): void {
    if (this.isDone) return
    const end = Math.min(this.rows.length, this.#row + count)
    while (this.#row < end) {
      const keptAt = this.#kept?.runs.at(-1)?.to ?? end
      if (keptAt === this.#row) this.#takeRun(end)
      else this.#readUntil(Math.min(keptAt, end))
    }
    if (!this.isDone) return
    const earlierTally = this.#kept?.reading.stored.tally
    if (earlierTally) this.stored.tally!.continueFrom(earlierTally, this.copied)
    this.#kept = undefined
    this.#findProblems()
  }

  /** Looks at all rows again, and says whether each cell is as it was. */
  recheck(): boolean {
    const { length } = this.rows
    // A reader remembers its answers, and the app's `transformOptionFn` may now give others.
    this.#read = this.#newReader()
    if (this.#countUnchanged(this, { from: 0, to: 0, length }) < length) return false
    // The cell that an issue quotes may be another, and just as unreadable.
    this.#findProblems()
    return true
  }

  /** Of a text column that ignores case, once all its cells are read. */
  joinedText(): JoinedText | undefined {
    const cells = this.stored.uncodedCells
    if (!cells || this.#column.type !== 'text' || this.#column.caseSensitive) return undefined
    this.#joinedText ??= new JoinedText(cells as (string | undefined)[])
    return this.#joinedText
  }

  #newReader(): (raw: unknown) => unknown {
    return rawCellReader(this.#column, this.#context, () => {
      this.#hasFailed = true
    })
  }

  #readUntil(end: number): void {
    const { rows, stored } = this
    const { accessor, transformOptionFn, customType, cells } = this.#column
    // The app's own reader may give another answer for the same cell.
    const isOurReader = !transformOptionFn && !customType
    // With `cells`, the option "-" of `{ value: '-' }` may be a word for an empty cell.
    const optionsReadAsThemselves = isOurReader && !cells
    for (let row = this.#row; row < end; row++) {
      const raw = rawCell(accessor, rows[row])
      if (optionsReadAsThemselves && stored.addKnown?.(raw, row)) {
        addRow(this.#verbatim, row)
        continue
      }
      this.#hasFailed = false
      const cell = this.#read(raw)
      stored.add(cell, row)
      if (this.#hasFailed) addRow(this.#unreadable, row)
      else if (isOurReader && cell === raw) addRow(this.#verbatim, row)
    }
    this.#row = end
  }

  /** How many rows at the start of a run have the cells that `earlier` holds for them. */
  #countUnchanged(earlier: ColumnReading, { from, to, length }: Run): number {
    const { rows } = this
    const { accessor } = this.#column
    const { stored } = earlier
    for (let i = 0; i < length; i++) {
      const raw = rawCell(accessor, rows[to + i])
      if (hasRow(earlier.#verbatim, from + i) && stored.holds(raw, from + i)) continue
      this.#hasFailed = false
      const isSame = stored.holds(this.#read(raw), from + i)
      if (!isSame || this.#hasFailed !== hasRow(earlier.#unreadable, from + i)) return i
    }
    return length
  }

  /** Copies the next run as far as `end`, or as far as a cell that has changed, which is then read. */
  #takeRun(end: number): void {
    const { reading: earlier, isTrusted, runs } = this.#kept!
    const { from, to, length } = runs.pop()!
    const most = Math.min(length, end - to)
    const same = isTrusted ? most : this.#countUnchanged(earlier, { from, to, length: most })
    const run = { from, to, length: same }
    this.stored.copy(earlier.stored, run)
    copyBits(earlier.#unreadable, this.#unreadable, run)
    copyBits(earlier.#verbatim, this.#verbatim, run)
    if (same > 0) this.copied.push(run)
    this.#row += same
    if (same < most) this.#readUntil(this.#row + 1)
    const taken = this.#row - to
    if (taken < length) runs.push({ from: from + taken, to: to + taken, length: length - taken })
  }

  #findProblems(): void {
    const cells = { rows: this.rows, unreadable: this.#unreadable, numbers: this.stored.numbers }
    this.problems = cellProblems(cells, this.#column, this.#context)
  }
}
