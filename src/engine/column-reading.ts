import { typeOf } from '../columns/column-types.js'
import type { ColumnConfig } from '../columns/config.js'
import type { Problem } from '../model/problem.js'
import { sameItems } from '../model/same-value.js'
import type { ResolvedContext } from '../values/context.js'
import { addRow, type Bitset, copyBits, emptyBitset } from './bitset.js'
import { cellProblems } from './cell-issues.js'
import { type CellReader, cellReader } from './cell-reader.js'
import { keptRuns, type Run } from './kept-rows.js'
import { Coded } from './layouts/coded.js'
import { Doubles } from './layouts/doubles.js'
import { Lists } from './layouts/lists.js'
import { Plain } from './layouts/plain.js'
import type { StoredColumn } from './layouts/stored-column.js'

const LAYOUTS = { dictionary: Coded, lists: Lists, doubles: Doubles, plain: Plain }

/** One column's cells, read from the rows in order. */
export class ColumnReading {
  readonly rows: readonly unknown[]
  readonly stored: StoredColumn
  /** What is amiss with the cells, once all are read. */
  problems: Problem[] = []
  readonly #column: ColumnConfig
  readonly #context: ResolvedContext
  readonly #read: CellReader
  readonly #unreadable: Bitset
  /** The next row to read. */
  #row = 0
  /** The runs that have yet to be copied, last first. It is let go with the last of them. */
  #kept: { from: ColumnReading; runs: Run[] } | undefined

  /** Rows that `earlier` has read, and that must not have changed since, are copied from there. */
  constructor(
    rows: readonly unknown[],
    column: ColumnConfig,
    context: ResolvedContext,
    earlier?: ColumnReading,
  ) {
    const runs = earlier ? [...keptRuns(earlier.rows, rows)].reverse() : []
    const successor = runs.length > 0 ? earlier!.stored.successor(rows.length) : undefined
    this.rows = rows
    this.stored = successor ?? new LAYOUTS[typeOf(column).storage](rows.length)
    this.#column = column
    this.#context = context
    this.#kept = successor && { from: earlier!, runs }
    this.#unreadable = emptyBitset(rows.length)
    this.#read = cellReader(column, context, () => addRow(this.#unreadable, this.#row))
  }

  get isDone(): boolean {
    return this.#row === this.rows.length
  }

  /** Takes in the next `count` rows, or more where they can be copied. */
  advance(count: number): void {
    if (this.isDone) return
    const end = Math.min(this.rows.length, this.#row + count)
    while (this.#row < end) {
      const keptAt = this.#kept?.runs.at(-1)?.to ?? end
      if (keptAt === this.#row) this.#copyRun()
      else this.#readUntil(Math.min(keptAt, end))
    }
    if (this.isDone) this.#findProblems()
  }

  /** Reads all rows again, and says whether each cell is as it was. */
  isCurrent(): boolean {
    const { rows, stored } = this
    const unreadable = emptyBitset(rows.length)
    let row = 0
    const read = cellReader(this.#column, this.#context, () => addRow(unreadable, row))
    for (; row < rows.length; row++) if (!stored.holds(read(rows[row]), row)) return false
    if (!sameItems(unreadable, this.#unreadable)) return false
    // The cell that an issue quotes may be another, and just as unreadable.
    this.#findProblems()
    return true
  }

  #readUntil(end: number): void {
    const { rows, stored } = this
    const read = this.#read
    for (; this.#row < end; this.#row++) stored.add(read(rows[this.#row]), this.#row)
  }

  #copyRun(): void {
    const { from, runs } = this.#kept!
    const run = runs.pop()!
    this.stored.copy(from.stored, run)
    copyBits(from.#unreadable, this.#unreadable, run)
    this.#row += run.length
    if (runs.length === 0) this.#kept = undefined
  }

  #findProblems(): void {
    const cells = { rows: this.rows, unreadable: this.#unreadable, numbers: this.stored.numbers }
    this.problems = cellProblems(cells, this.#column, this.#context)
  }
}
