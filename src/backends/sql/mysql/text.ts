import type { TextMode } from '../../../model/plan.js'
import type { LetterFold } from '../../letter-folds.js'
import { likePattern } from '../../like-pattern.js'
import { unsupported } from '../../prepare.js'
import { BLANKS, WHITESPACE } from '../../stored-values.js'
import type { TextForm } from '../dialect.js'
import { foldsFor } from '../folds-for-search.js'
import { exists, FALSE, join, raw, type Sql, sql } from '../fragment.js'

// MariaDB and MySQL each read their own comment. Plain `utf8mb4_bin` ignores spaces at the end.
const EXACT = 'COLLATE /*M! utf8mb4_nopad_bin */ /*!80017 utf8mb4_0900_bin */'
// Each replacement is a call within the last, and a server's stack is small.
const MAX_REPLACEMENTS = 200

export const asText = (value: Sql): Sql => sql`(CONVERT(${value} USING utf8mb4) ${raw(EXACT)})`

/** In hexadecimal unless it is plain: a backslash depends on the SQL mode, and drivers replace any `?`. */
export function literal(text: string): Sql {
  if (/^[\w .,*$[\]^~|+:()-]*$/.test(text)) return raw(`'${text}'`)
  const bytes = [...new TextEncoder().encode(text)].map((byte) =>
    byte.toString(16).padStart(2, '0'),
  )
  return raw(`_utf8mb4 X'${bytes.join('')}'`)
}

/** The inside of a character class, as both PCRE and ICU read it. */
function classOf(letters: Iterable<string>): string {
  return [...letters]
    .map((letter) => (letter < '\u0080' ? `\\x{${letter.charCodeAt(0).toString(16)}}` : letter))
    .join('')
}

export function isBlank(value: Sql): Sql {
  return sql`coalesce(${asText(value)} NOT REGEXP ${literal(`[^${classOf(BLANKS)}]`)}, TRUE)`
}

/** A pattern for the end would be tried from each space in the cell, so the text is turned round. */
export function trimmed(value: Sql): Sql {
  const leading = literal(`^[${classOf(WHITESPACE)}]+`)
  const trimmedAndTurned = (text: Sql): Sql => sql`REVERSE(REGEXP_REPLACE(${text}, ${leading}, ''))`
  return trimmedAndTurned(trimmedAndTurned(asText(value)))
}

/** The hundreds of signs that stand for whole words, such as ㎏, would each need a replacement. */
function isCommon([letter, folded]: LetterFold): boolean {
  return folded.length <= 1 || /[\0-\u21ff\ufb00-\ufb06\ufef5-\ufefc]/u.test(letter)
}

/** MariaDB checks the UTF-8 of the rest of a cell after each match, so it is given bytes. MySQL refuses them. */
const asBytesOnMariaDB = (text: Sql): Sql => sql`/*M! CAST( */ ${text} /*M! AS BINARY) */`

/** MariaDB's bytes need alternatives. MySQL makes them a class, which takes far fewer of its limited steps. */
function anyOf(letters: string): Sql {
  const alternatives = [...letters].map((letter) => classOf(letter)).join('|')
  return sql`/*!80017 CONCAT('[', REPLACE( */ ${alternatives} /*!80017 , '|', ''), ']') */`
}

/**
 * With no search to go by, the replacements would be too many. So `LOWER` sees to case, and they to
 * the small letters and the signs of the scripts up to Arabic.
 */
function isFoldedInWhole([letter, folded]: LetterFold): boolean {
  const letters =
    folded.length <= 1
      ? /[\0-\u206f\u2212\u3000\ufeff]|\ufe0e|\ufe0f/u
      : /[\0-\u017f\u2026\ufb00-\ufb06]/u
  return letter.toLowerCase() === letter && letters.test(letter) && /^[\0-\u06ff]*$/u.test(folded)
}

function folded(value: Sql, form: TextForm): Sql {
  const lettersByFold = new Map<string, string>()
  for (const [letter, to] of foldsFor(form, 'MySQL').filter(
    form.isWhole ? isFoldedInWhole : isCommon,
  ))
    lettersByFold.set(to, (lettersByFold.get(to) ?? '') + letter)
  if (lettersByFold.size > MAX_REPLACEMENTS) throw unsupported('MySQL with no folded column')
  const text = asText(value)
  const replaced = [...lettersByFold].reduce(
    (inner, [to, letters]) =>
      // In a replacement, `$` and `\` are special, so those two go in afterwards.
      /[$\\]/.test(to)
        ? [...letters].reduce((rest, letter) => sql`REPLACE(${rest}, ${letter}, ${to})`, inner)
        : sql`REGEXP_REPLACE(${inner}, ${anyOf(letters)}, ${to})`,
    asBytesOnMariaDB(form.isWhole ? sql`LOWER(${text})` : text),
  )
  const spaced = asText(sql`REGEXP_REPLACE(${replaced}, '  +', ' ')`)
  return sql`TRIM(CASE WHEN ${text} REGEXP '[^ -~]|  ' THEN ${spaced} ELSE LOWER(${text}) END)`
}

export function comparable(text: Sql, form: TextForm): Sql {
  return form.isExact ? trimmed(text) : folded(text, form)
}

export function isAmong(value: Sql, list: Sql[]): Sql {
  return list.length > 0 ? sql`${value} IN (${join(list, ', ')})` : FALSE
}

/** The first test can use an index, and the second is exact. Other letters may not fit the column's character set. */
export function isSpelt(value: Sql, texts: string[]): Sql {
  const bound = texts.map((text) => sql`${text}`)
  const isExact = isAmong(asText(value), bound)
  if (!texts.every((text) => /^[ -~]*$/.test(text))) return isExact
  // With one value, MySQL would put it in the column's place in the exact test too.
  return sql`(${isAmong(value, [...bound, ...bound.slice(0, 1)])} AND ${isExact})`
}

/** With `!` as the escape, which no SQL mode changes. */
function ownLike(like: string): string {
  return like.replace(/\\(.)|!/gsu, (_, escaped = '!') => `!${escaped}`)
}

export function matchesText(text: Sql, mode: TextMode, patterns: string[]): Sql {
  const exact = asText(text)
  if (mode === 'equals')
    return isAmong(
      exact,
      patterns.map((pattern) => sql`${pattern}`),
    )
  const likes = patterns.map((pattern) => ownLike(likePattern(mode, pattern)))
  if (likes.length === 1) return sql`${exact} LIKE ${likes[0]!} ESCAPE '!'`
  const table = sql`JSON_TABLE(${JSON.stringify(likes)}, '$[*]' COLUMNS (filterbar_like TEXT CHARACTER SET utf8mb4 PATH '$')) AS filterbar_likes`
  return exists(sql`${table} WHERE ${exact} LIKE filterbar_like ESCAPE '!'`)
}
