import type { BuiltInPrimitive } from '../../model/plan.js'
import { sameValue } from '../../model/same-value.js'
import type { Bitset } from '../bitset.js'
import type { Run } from '../kept-rows.js'
import { Coded } from './coded.js'
import type { StoredColumn } from './stored-column.js'

/** The cells as they are: text, ranges, and what custom types read. Coded too, while few differ. */
export class Plain implements StoredColumn {
  readonly #cells: unknown[]
  #coded: Coded | undefined

  constructor(size: number) {
    this.#cells = new Array<unknown>(size)
    this.#coded = new Coded(size)
  }

  /** Nothing where `scan` answers. */
  get uncodedCells(): readonly unknown[] | undefined {
    return this.#coded?.hasFewValues ? undefined : this.#cells
  }

  add(cell: unknown, row: number): void {
    this.#cells[row] = cell
    if (this.#coded?.hasFewValues) this.#coded.add(cell)
    else this.#coded = undefined
  }

  copy(earlier: Plain, run: Run): void {
    const [source, target] = [earlier.#cells, this.#cells]
    const { from, to, length } = run
    for (let i = 0; i < length; i++) target[to + i] = source[from + i]
    this.#coded?.copy(earlier.#coded!, run)
  }

  successor(size: number): Plain | undefined {
    const next = new Plain(size)
    next.#coded = this.#coded?.successor(size)
    return this.#coded && !next.#coded ? undefined : next
  }

  scan(primitive: BuiltInPrimitive): Bitset | undefined {
    return this.#coded?.hasFewValues ? this.#coded.scan(primitive) : undefined
  }

  cellAt(row: number): unknown {
    return this.#cells[row]
  }

  holds(cell: unknown, row: number): boolean {
    return cell === this.#cells[row] || sameValue(cell, this.#cells[row])
  }
}
