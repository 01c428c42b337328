import { TextMap } from '../../model/text-map.js'

// Looking up every cell of a column in which few repeat would be most of the work.
const MAX_MERGED = 2000

/** A column's cells, with equal ones merged until there are very many. */
export class Tally {
  readonly cells: unknown[] = []
  /** The number of rows in all. */
  size = 0
  /** By place in `cells`. A cell past the end stands for one row. */
  readonly #rows: number[] = []
  readonly #places = new TextMap<unknown, number>()

  /** Cells with the same `key` are merged into the first of them. */
  add(cell: unknown, rows = 1, key?: string): void {
    this.size += rows
    const isMerged = this.cells.length < MAX_MERGED || rows > 1 || key !== undefined
    const place = isMerged ? this.#places.get(key ?? cell) : undefined
    if (place !== undefined) {
      this.#rows[place]! += rows
      return
    }
    if (isMerged) {
      this.#places.set(key ?? cell, this.cells.length)
      this.#rows[this.cells.length] = rows
    }
    this.cells.push(cell)
  }

  rowsAt(place: number): number {
    return this.#rows[place] ?? 1
  }

  forEach(visit: (cell: unknown, rows: number) => void): void {
    for (let place = 0; place < this.cells.length; place++)
      visit(this.cells[place], this.rowsAt(place))
  }
}
