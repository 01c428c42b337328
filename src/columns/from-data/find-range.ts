import { type Evidence, type Finding, misfits } from './evidence.js'
import { findNumber } from './find-number.js'
import { Tally } from './tally.js'

/** A bare hyphen comes last, since it may also be a minus. */
const SEPARATORS = ['–', '—', '..', '…', ' to ', ' bis ', ' - ', '-']

/** For a column that was asked to be a range: what parts its ends, and how their numbers are written. */
export function findRange(evidence: Evidence): Finding | undefined {
  const endsOf = (cell: unknown, separator: string): string[] =>
    typeof cell === 'string' ? cell.split(separator) : []
  const separators = evidence.given?.separator ? [evidence.given.separator] : SEPARATORS
  const counts = separators.map(
    (separator) => misfits(evidence, (cell) => endsOf(cell, separator).length === 2)!,
  )
  const fewest = Math.min(...counts)
  if (fewest === evidence.tally.size) return undefined
  const separator = separators[counts.indexOf(fewest)]!

  const ends = new Tally()
  evidence.tally.forEach((cell, rows) => {
    for (const end of endsOf(cell, separator)) if (end.trim()) ends.add(end.trim(), rows)
  })
  const { cells, format, doubt } = findNumber({ ...evidence, tally: ends }) ?? {}
  return { type: 'numberRange', cells: { ...cells, separator }, format, doubt }
}
