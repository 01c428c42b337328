import { sameItems } from '../../model/same-value.js'
import { addRow, type Bitset, emptyBitset, firstRowIn, hasRow } from '../bitset.js'
import type { CodedLists } from './kernels.js'
import type { StoredColumn } from './stored-column.js'

const NO_ROWS: unknown[] = []

/**
 * The rows of a related column, as a table of their own. A row that several cells hold is in it once,
 * so that rows which refer back to each other do not multiply at each step.
 */
export class Links implements StoredColumn {
  readonly rows: unknown[] = []
  /** The links of cell `n` are those from `starts[n]` up to `starts[n + 1]`. */
  readonly #starts: Int32Array
  /** By link: the cell that it is in, and the place of its row. */
  #owners = new Int32Array(0)
  #targets = new Int32Array(0)
  #length = 0
  readonly #places = new Map<unknown, number>()

  constructor(size: number) {
    this.#starts = new Int32Array(size + 1)
  }

  add(cell: unknown, owner: number): void {
    const rows = (cell ?? NO_ROWS) as unknown[]
    this.#owners = withRoom(this.#owners, this.#length + rows.length)
    this.#targets = withRoom(this.#targets, this.#length + rows.length)
    for (const row of rows) {
      const place = this.#places.get(row) ?? this.rows.push(row) - 1
      this.#places.set(row, place)
      this.#owners[this.#length] = owner
      this.#targets[this.#length++] = place
    }
    this.#starts[owner + 1] = this.#length
  }

  /** A related row may change in a cell that is still the same list, so each version is read afresh. */
  successor(): undefined {}
  copy(): void {}
  scan(): undefined {}

  cellAt(owner: number): unknown {
    const rows = this.placesIn(owner).map((place) => this.rows[place])
    return rows.length > 0 ? rows : undefined
  }

  holds(cell: unknown, owner: number): boolean {
    return sameItems((cell ?? NO_ROWS) as unknown[], (this.cellAt(owner) ?? NO_ROWS) as unknown[])
  }

  /** The places of a cell's rows, or of those among them that are `passing`. */
  placesIn(owner: number, passing?: Bitset): number[] {
    const places: number[] = []
    for (let link = this.#starts[owner]!; link < this.#starts[owner + 1]!; link++) {
      const place = this.#targets[link]!
      if (!passing || hasRow(passing, place)) places.push(place)
    }
    return places
  }

  /** The cells that hold any of these rows. */
  ownersOf(rows: Bitset): Bitset {
    const [links, owners] = [this.#linksTo(rows), this.#owners]
    const found = emptyBitset(this.#starts.length - 1)
    for (let i = 0; i < links.length; i++)
      for (let word = links[i]!; word; word &= word - 1) addRow(found, owners[firstRowIn(word, i)]!)
    return found
  }

  /** The rows that any of these cells holds. */
  rowsOf(owners: Bitset): Bitset {
    const found = emptyBitset(this.rows.length)
    for (let link = 0; link < this.#length; link++)
      if (hasRow(owners, this.#owners[link]!)) addRow(found, this.#targets[link]!)
    return found
  }

  /** For each cell, the distinct codes that its rows have, as far as they are among `rows`. */
  codesByOwner(rows: Bitset, { codes, starts }: CodedLists, codeCount: number): CodedLists {
    const [links, owners, targets] = [this.#linksTo(rows), this.#owners, this.#targets]
    const lastOwner = new Int32Array(codeCount).fill(-1)
    const ends = new Int32Array(this.#starts.length)
    let found = new Int32Array(ends.length)
    let length = 0
    for (let i = 0; i < links.length; i++) {
      for (let word = links[i]!; word; word &= word - 1) {
        const link = firstRowIn(word, i)
        const owner = owners[link]!
        const row = targets[link]!
        for (let j = starts[row]!; j < starts[row + 1]!; j++) {
          const code = codes[j]!
          if (lastOwner[code] === owner) continue
          lastOwner[code] = owner
          found = withRoom(found, length + 1)
          found[length++] = code
        }
        ends[owner + 1] = length
      }
    }
    for (let owner = 1; owner < ends.length; owner++)
      ends[owner] = Math.max(ends[owner]!, ends[owner - 1]!)
    return { codes: found, starts: ends }
  }

  /** Where no row is shared, each has the link of its own number. */
  #linksTo(rows: Bitset): Bitset {
    if (this.rows.length === this.#length) return rows
    const links = emptyBitset(this.#length)
    for (let link = 0; link < this.#length; link++)
      if (hasRow(rows, this.#targets[link]!)) addRow(links, link)
    return links
  }
}

function withRoom(numbers: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (length <= numbers.length) return numbers
  const larger = new Int32Array(length * 2)
  larger.set(numbers)
  return larger
}
