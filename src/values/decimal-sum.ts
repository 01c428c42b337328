/** Doubles add 0.1 and 0.2 up to 0.30000000000000004, and a database's decimals to 0.3. These do as the database does. */

import type { Numeric } from '../model/plan.js'
import { toNumeric } from './number.js'

const DIGITS = 15
// The greatest power of ten that a double holds exactly.
const MAX_PLACES = 22

/** Rounds to the places that are certain in a result of terms that were this large. */
export function withoutNoise(result: number, magnitude: number): number {
  const places = DIGITS - 1 - Math.floor(Math.log10(magnitude))
  if (!(places > 0 && places <= MAX_PLACES) || Number.isInteger(result)) return result
  const scale = Number(`1e${places}`)
  return Math.round(result * scale) / scale + 0
}

/** Exact for integers of any size, and to 15 digits for decimals. */
export function sumOf(terms: readonly Numeric[]): Numeric {
  let sum = 0
  let magnitude = 0
  // What each addition has rounded away.
  let lost = 0
  for (const term of terms) {
    const number = Number(term)
    const next = sum + number
    lost += Math.abs(sum) >= Math.abs(number) ? sum - next + number : number - next + sum
    sum = next
    magnitude += Math.abs(number)
  }
  const isWhole = (term: Numeric): boolean => typeof term === 'bigint' || Number.isInteger(term)
  if (magnitude > Number.MAX_SAFE_INTEGER && terms.every(isWhole))
    return toNumeric(terms.reduce<bigint>((total, term) => total + BigInt(term), 0n))
  return Number.isFinite(magnitude) ? withoutNoise(sum + lost, magnitude) : sum
}
