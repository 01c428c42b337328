import { type Bitset, count, countDiffering } from '../bitset.js'
import type { Dictionary } from './dictionary.js'

/** Turns the counts for some rows into those for others. */
type Recount = (counts: Int32Array, from: Bitset, to: Bitset) => void

/** Gives how many of some rows hold each value. */
export function createTally(
  { values }: Dictionary,
  recount: Recount,
): (rows: Bitset) => Map<string, number> {
  let last: { rows: Bitset; counts: Int32Array } | undefined
  return (rows) => {
    // An edit usually changes few rows, so the last counts are corrected when that is less work.
    const start =
      last && countDiffering(rows, last.rows) <= count(rows)
        ? last
        : { rows: new Int32Array(rows.length), counts: new Int32Array(values.length) }
    const { counts } = start
    recount(counts, start.rows, rows)
    last = { rows, counts }
    const result = new Map<string, number>()
    for (let code = 1; code < counts.length; code++)
      if (counts[code]! > 0) result.set(String(values[code]), counts[code]!)
    return result
  }
}
