import { Problem } from '../../model/problem.js'
import { readFixedDate, startInstant } from '../../values/date-text.js'
import { comparable, foldLetters, foldText } from '../../values/fold.js'
import { plainDigits, toNumeric } from '../../values/number.js'
import { zoneNamed } from '../../values/zone.js'

export type SqliteFunction = (...values: unknown[]) => string | number | null

const textFunction =
  (transform: (text: string) => string): SqliteFunction =>
  (text) =>
    text === null ? null : transform(String(text))

function instantIn(text: unknown, timeZone: unknown): number | null {
  const date = readFixedDate(String(text).trim())
  return date instanceof Problem ? null : startInstant(date, { zone: zoneNamed(String(timeZone)) })
}

/**
 * What SQLite lacks: Unicode text and time zones. Register each on the connection under its name,
 * as a deterministic function.
 */
export const sqliteFunctions: Record<string, SqliteFunction> = {
  // No query calls this one. An index made with it would be corrupt if its results ever changed.
  filterbar_fold: textFunction((text) => foldLetters(text.trim())),
  filterbar_fold_2: textFunction(foldText),
  filterbar_exact: textFunction((text) => comparable(text, true)),
  filterbar_digits: (number) =>
    typeof number === 'number' ? plainDigits(toNumeric(number)) : null,
  filterbar_split: (text, separator) =>
    text === null ? null : JSON.stringify(String(text).split(String(separator))),
  filterbar_instant: instantIn,
  filterbar_wall_time: (instant, timeZone) =>
    instant === null ? null : zoneNamed(String(timeZone)).toWall(Number(instant)),
}
