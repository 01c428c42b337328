import type { Dialect, TextForm } from './dialect.js'
import { foldsFor } from './folds-for-search.js'
import { raw, type Sql, sql } from './fragment.js'
import { anyPattern, codesOf, globPattern, sqliteWith, trimmed, utcMilliseconds } from './sqlite.js'
import { wallOffsets, type ZoneOffsets, zoneOffsets } from './zone-offsets.js'

// D1's limit.
const MAX_PATTERN_BYTES = 50
// A code point that is never a character, so that no cell holds it.
const MARK = /* @__PURE__ */ codesOf('\uffff')

/** Gives a value a name of our own, since `json_each` has columns such as `id` and `value`. */
const named = (value: Sql): Sql => sql`(SELECT ${value} AS filterbar_given)`

/** Each space gets a mark, and a mark before a space goes with it. */
function withSingleSpaces(text: Sql): Sql {
  return sql`replace(replace(replace(${text}, ' ', ' ' || ${MARK}), ${MARK} || ' ', ''), ${MARK}, '')`
}

/** Looks each character up by its code. Plain ASCII, which most text is, needs only `lower`. */
function folded(text: Sql, form: TextForm): Sql {
  const folds = foldsFor(form, 'SQLite without functions').map(([letter, to]) => [
    letter.codePointAt(0),
    to,
  ])
  const letter = raw('substr(filterbar_given, key + 1, 1)')
  const places = raw(
    "json_each('[0' || replace(hex(zeroblob(length(filterbar_given) - 1)), '00', ',0') || ']')",
  )
  const found = sql`json_extract(${JSON.stringify(Object.fromEntries(folds))}, '$."' || unicode(${letter}) || '"')`
  const byLetter = sql`(SELECT group_concat(coalesce(${found}, ${letter}), '') FROM ${named(text)}, ${places})`
  const plain = sql`CASE WHEN ${text} GLOB '*[^ -~]*' THEN ${byLetter} ELSE lower(${text}) END`
  return sql`trim(${withSingleSpaces(plain)})`
}

/** `moment` with the offset added that holds at it, or taken away. */
function shifted(moment: Sql, sign: '+' | '-', { changes, offsets }: ZoneOffsets): Sql {
  const latestFirst = changes.map((change, index) => [change, offsets[index + 1]]).reverse()
  const offset = sql`SELECT value ->> 1 FROM ${named(moment)}, json_each(${JSON.stringify(latestFirst)}) WHERE value ->> 0 <= filterbar_given LIMIT 1`
  return sql`(${moment} ${raw(sign)} coalesce((${offset}), ${offsets[0]!}))`
}

/** For a connection on which no function can be registered. */
export const sqliteWithoutFunctions: Dialect = /* @__PURE__ */ sqliteWith({
  // D1's limit.
  packsParamsPast: 100,

  comparable: (text, form) => (form.isExact ? trimmed(text) : folded(text, form)),

  matchesText(text, mode, patterns) {
    if (mode === 'like') {
      const globs = patterns.map((pattern) => globPattern(pattern, MAX_PATTERN_BYTES))
      return anyPattern(globs, (glob) => sql`${text} GLOB ${glob}`)
    }
    return anyPattern(patterns, (pattern) =>
      mode === 'endsWith'
        ? sql`substr(${text}, -length(${pattern})) = ${pattern}`
        : sql`instr(${text}, ${pattern}) ${raw(mode === 'contains' ? '> 0' : '= 1')}`,
    )
  },

  digits: (number) =>
    sql`CAST(CASE WHEN ${number} = CAST(${number} AS INTEGER) THEN CAST(${number} AS INTEGER) ELSE ${number} END AS TEXT)`,

  instant(text, timeZone) {
    const asUtc = utcMilliseconds(text)
    return sql`CASE WHEN ${text} GLOB '*:*[Zz+-]*' THEN ${asUtc} ELSE ${shifted(asUtc, '-', wallOffsets(timeZone))} END`
  },

  wallTime: (milliseconds, timeZone) => shifted(milliseconds, '+', zoneOffsets(timeZone)),

  split: (text, separator) =>
    sql`'[' || replace(json_quote(replace(${text}, ${separator}, ${MARK})), ${MARK}, '","') || ']'`,
})
