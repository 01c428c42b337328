import { type Bitset, count, countDiffering } from '../bitset.js'
import type { Codes } from './kernels.js'

// A byte a code keeps a column in the processor's cache.
const BYTE_VALUES = 256

/** A run of values, stored as small numbers. The empty cell is 0. */
export class Dictionary {
  /** By code. */
  readonly values: unknown[] = [undefined]
  /** For each distinct value, the first row that has it. */
  readonly samples: number[] = []
  readonly codeOf = new Map<unknown, number>([[undefined, 0]])
  /** It may have room to spare, past `length`. */
  codes: Codes
  length = 0
  #tally: { rows: Bitset; counts: Int32Array } | undefined

  constructor(capacity: number) {
    this.codes = new Uint8Array(capacity)
  }

  push(value: unknown, row: number): void {
    const code = this.codeOf.get(value) ?? this.#define(value, row)
    if (this.length === this.codes.length) this.#grow()
    this.codes[this.length++] = code
  }

  /** How many of `rows` hold each value. `recount` turns the counts for some rows into those for others. */
  tally(
    rows: Bitset,
    recount: (counts: Int32Array, from: Bitset, to: Bitset) => void,
  ): Map<string, number> {
    // An edit usually changes few rows, so the last counts are corrected when that is less work.
    const last =
      this.#tally && countDiffering(rows, this.#tally.rows) <= count(rows)
        ? this.#tally
        : { rows: new Int32Array(rows.length), counts: new Int32Array(this.values.length) }
    const { counts } = last
    recount(counts, last.rows, rows)
    this.#tally = { rows, counts }
    const result = new Map<string, number>()
    for (let code = 1; code < counts.length; code++)
      if (counts[code]! > 0) result.set(String(this.values[code]), counts[code]!)
    return result
  }

  #define(value: unknown, row: number): number {
    const code = this.values.length
    this.values.push(value)
    this.samples.push(row)
    this.codeOf.set(value, code)
    if (code === BYTE_VALUES) this.codes = new Int32Array(this.codes)
    return code
  }

  #grow(): void {
    const full = this.codes
    const capacity = full.length * 2
    this.codes = full instanceof Uint8Array ? new Uint8Array(capacity) : new Int32Array(capacity)
    this.codes.set(full)
  }
}
