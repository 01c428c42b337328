import { Problem } from '../model/problem.js'

/**
 * For a value that someone else's JSON parser made: past 2^53 it may have changed an id into its
 * neighbour, and nothing shows whether it did. The value's size must have been checked.
 */
export function refuseRoundedNumbers(value: unknown): void {
  if (Number.isInteger(value) && !Number.isSafeInteger(value))
    throw new Problem('roundedNumber', { value: `${value}` })
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return
  for (const member of Object.values(value)) refuseRoundedNumbers(member)
}
