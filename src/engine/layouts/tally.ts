import { TextMap } from '../../model/text-map.js'
import { type Bitset, copyBits, count, countDiffering, emptyBitset, fullBitset } from '../bitset.js'
import type { Run } from '../kept-rows.js'
import type { Dictionary } from './dictionary.js'

/** Turns the counts for some rows into those for others. */
type Recount = (counts: Int32Array, from: Bitset, to: Bitset) => void

/** Counts the values of a column. An edit or an update usually changes few rows, so it corrects its last counts. */
export class Tally {
  readonly #size: number
  readonly #dictionary: Dictionary
  readonly #recount: Recount
  #last: { rows: Bitset; counts: Int32Array } | undefined

  constructor(size: number, dictionary: Dictionary, recount: Recount) {
    this.#size = size
    this.#dictionary = dictionary
    this.#recount = recount
  }

  /** How many of these rows hold each value. */
  of(rows: Bitset): Map<string, number> {
    const { values } = this.#dictionary
    const start =
      this.#last && countDiffering(rows, this.#last.rows) <= count(rows)
        ? this.#last
        : { rows: emptyBitset(this.#size), counts: new Int32Array(values.length) }
    const { counts } = start
    this.#recount(counts, start.rows, rows)
    this.#last = { rows, counts }
    return this.named(counts)
  }

  get codeCount(): number {
    return this.#dictionary.values.length
  }

  /** From counts by code to counts by value. */
  named(counts: Int32Array): Map<string, number> {
    const { values, codeOf } = this.#dictionary
    // Apps get this one, and may clone it or compare it with a plain `Map`.
    const result = codeOf.hasStandIns ? new TextMap<string, number>() : new Map<string, number>()
    for (let code = 1; code < counts.length; code++)
      if (counts[code]! > 0) result.set(String(values[code]), counts[code]!)
    return result
  }

  /** Counts all rows, so that the first counts that are asked for need only correct these. */
  prepare(): void {
    if (!this.#last) this.of(fullBitset(this.#size))
  }

  /** Starts from the last counts of the column that the runs were copied from. */
  continueFrom(earlier: Tally, copied: readonly Run[]): void {
    const last = earlier.#last
    if (!last) return
    const staying = emptyBitset(earlier.#size)
    const rows = emptyBitset(this.#size)
    for (const run of copied) {
      copyBits(last.rows, staying, { from: run.from, to: run.from, length: run.length })
      copyBits(last.rows, rows, run)
    }
    const counts = new Int32Array(this.#dictionary.values.length)
    counts.set(last.counts)
    earlier.#recount(counts, last.rows, staying)
    this.#last = { rows, counts }
  }
}
