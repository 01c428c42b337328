import { likePattern } from '../like-pattern.js'
import type { Dialect } from './dialect.js'
import { raw, sql } from './fragment.js'
import { anyPattern, globPattern, sqliteWith } from './sqlite.js'

const MAX_PATTERN_BYTES = 50_000

/** For a connection that has `sqliteFunctions`. */
export const sqliteWithFunctions: Dialect = /* @__PURE__ */ sqliteWith({
  comparable: (text, { isExact }) =>
    sql`${raw(isExact ? 'filterbar_exact' : 'filterbar_fold_2')}(${text})`,
  matchesText: (text, mode, patterns) =>
    anyPattern(
      patterns.map((pattern) => globPattern(likePattern(mode, pattern), MAX_PATTERN_BYTES)),
      (glob) => sql`${text} GLOB ${glob}`,
    ),
  digits: (number) => sql`filterbar_digits(${number})`,
  instant: (text, timeZone) => sql`filterbar_instant(${text}, ${timeZone})`,
  wallTime: (milliseconds, timeZone) => sql`filterbar_wall_time(${milliseconds}, ${timeZone})`,
  split: (text, separator) => sql`filterbar_split(${text}, ${separator})`,
})
