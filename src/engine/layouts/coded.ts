import type { BuiltInPrimitive } from '../../model/plan.js'
import type { Bitset } from '../bitset.js'
import { cellTest } from '../cell-test.js'
import type { Run } from '../kept-rows.js'
import { CodedValues } from './dictionary.js'
import { type CodedLists, recountCodes, scanCodes } from './kernels.js'
import type { StoredColumn } from './stored-column.js'
import { Tally } from './tally.js'

// With more distinct cells than this, unless most repeat, it is quicker to test only the rows still in the running.
const FEW_VALUES = 4096

/** One code for each row. A test is run once on each distinct cell. */
export class Coded implements StoredColumn {
  readonly tally: Tally
  readonly #cells: CodedValues
  #starts: Int32Array | undefined

  constructor(size: number, cells = new CodedValues(size)) {
    this.#cells = cells
    this.tally = new Tally(size, cells.dictionary, (counts, from, to) =>
      recountCodes(counts, from, to, cells.codes),
    )
  }

  get hasFewValues(): boolean {
    return this.#cells.dictionary.values.length <= FEW_VALUES
  }

  add(cell: unknown): void {
    this.#cells.push(cell)
  }

  addKnown(raw: unknown, row: number): boolean {
    return this.#cells.pushKnown(raw, row)
  }

  copy(earlier: Coded, run: Run): void {
    this.#cells.append(earlier.#cells, run)
  }

  successor(size: number): Coded | undefined {
    const cells = this.#cells.successor(size)
    return cells && new Coded(size, cells)
  }

  scan(primitive: BuiltInPrimitive): Bitset | undefined {
    const { codes, dictionary } = this.#cells
    const mostlyRepeat = dictionary.values.length < codes.length / 8
    if (!this.hasFewValues && !mostlyRepeat) return undefined
    const test = cellTest(primitive)
    return scanCodes(codes, new Int32Array(dictionary.values.map((value) => Number(test(value)))))
  }

  cellAt(row: number): unknown {
    return this.#cells.valueAt(row)
  }

  holds(cell: unknown, row: number): boolean {
    return cell === this.cellAt(row)
  }

  lists(): CodedLists {
    const { codes, length } = this.#cells
    this.#starts ??= Int32Array.from({ length: length + 1 }, (_, row) => row)
    return { codes, starts: this.#starts }
  }

  samples(): number[] {
    return this.#cells.firstPlaces()
  }
}
