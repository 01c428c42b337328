import type { TextMode } from '../../../model/plan.js'
import { ACCENTS, INVISIBLES, LETTERS, LOOKALIKES, VOWEL_MARKS } from '../../../values/fold.js'
import { runsOf } from '../../../values/like.js'
import { likePattern } from '../../like-pattern.js'
import type { TextForm } from '../dialect.js'
import { and, or, type Sql, sql } from '../fragment.js'
import { isAmong, literal } from './constants.js'

/** What `String.prototype.trim` removes, as the inside of a character class. */
const SPACES = '\t-\r\\pZ\ufeff'

/** A character class in RE2's own escapes, which are shorter than bytes. */
const oneOf = (inside: string): string =>
  `[${inside.replace(/[^ -~]/g, (char) => `\\x{${char.charCodeAt(0).toString(16)}}`)}]`

export const asText = (value: Sql): Sql => sql`toString(${value})`

/**
 * Whether the value's text is among these. The server prunes a key through `toString` even where
 * that changes the order, as on a nullable enum, and so loses rows. The second test brings them
 * back, since nothing is pruned through `concat`. For a string it is dropped before planning.
 */
export function isSpeltAs(value: Sql, texts: string[]): Sql {
  const isConverted = sql`toTypeName(${value}) NOT LIKE '%String%'`
  return or(
    isAmong(asText(value), texts, 'String'),
    and(isConverted, isAmong(sql`concat(${value}, '')`, texts, 'String')),
  )
}

/** The server settles the test of the type before it reads, so that no number or date is made text. */
export function isBlank(value: Sql): Sql {
  const isVisible = sql`match(${asText(value)}, ${literal(oneOf(`^${SPACES}${INVISIBLES}`))})`
  return sql`if(match(toTypeName(${value}), 'String|Enum'), toBool(NOT ifNull(${isVisible}, 0)), toBool(${value} IS NULL))`
}

export const trimmed = (value: Sql): Sql =>
  sql`replaceRegexpAll(${asText(value)}, ${literal(`^${oneOf(SPACES)}+|${oneOf(SPACES)}+$`)}, '')`

function replaced(text: Sql, pairs: [from: string, to: string][]): Sql {
  const single = pairs.filter(([, to]) => to.length === 1)
  const from = single.map(([chars]) => chars).join('')
  const to = single.map(([chars, plain]) => plain.repeat(chars.length)).join('')
  return pairs
    .filter((pair) => !single.includes(pair))
    .reduce(
      (inner, [letter, letters]) =>
        sql`replaceAll(${inner}, ${literal(letter)}, ${literal(letters)})`,
      sql`translateUTF8(${text}, ${literal(from)}, ${literal(to)})`,
    )
}

/** The steps of `foldText`, in its order. A `String` may hold any bytes, on which they would throw. */
function folded(text: Sql): Sql {
  const plain = replaced(
    sql`toValidUTF8(${text})`,
    Object.entries(LOOKALIKES).map(([char, others]) => [others, char]),
  )
  const dropped = literal(oneOf(`${ACCENTS}${VOWEL_MARKS}${INVISIBLES}`))
  const lowered = sql`lowerUTF8(replaceRegexpAll(normalizeUTF8NFKD(${plain}), ${dropped}, ''))`
  const letters = replaced(lowered, Object.entries(LETTERS))
  return sql`trimBoth(normalizeUTF8NFC(replaceRegexpAll(${letters}, ${literal(`${oneOf(SPACES)}+`)}, ' ')))`
}

export function comparable(value: Sql, { isExact }: TextForm): Sql {
  const text = asText(value)
  if (isExact) return sql`normalizeUTF8NFC(${trimmed(sql`toValidUTF8(${text})`)})`
  // Most text is ASCII with single spaces, in which the full fold changes only the case.
  const spaced = sql`translate(${text}, '\\t\\n\\v\\f\\r', '     ')`
  return sql`if(isASCII(${text}) AND position(${spaced}, '  ') = 0, lower(trimBoth(${spaced})), ${folded(text)})`
}

function regexOf(like: string): string {
  const source = (char: string | null): string =>
    char === null ? '.' : char.replace(/[\\^$.*+?()[\]{}|]/, '\\$&')
  const runs = runsOf(like).map((run) => run.map(source).join(''))
  const isOpen = (run: string | undefined): boolean => runs.length > 1 && run === ''
  const body = runs.filter((run) => run !== '').join('.*')
  return `${isOpen(runs[0]) ? '' : '^'}${body}${isOpen(runs.at(-1)) ? '' : '$'}`
}

// RE2 refuses an expression that needs too much memory.
const MAX_REGEX_LENGTH = 20_000

function alternations(regexes: string[]): string[] {
  const groups: string[] = []
  for (const regex of regexes) {
    const hasRoom = groups.length > 0 && groups.at(-1)!.length + regex.length < MAX_REGEX_LENGTH
    groups.push(hasRoom ? `${groups.pop()}|${regex}` : regex)
  }
  return groups
}

export function matchesText(text: Sql, mode: TextMode, patterns: string[]): Sql {
  if (mode === 'equals') return isAmong(text, patterns, 'String')
  const likes = patterns.map((pattern) => likePattern(mode, pattern))
  if (likes.length === 1) return sql`${text} LIKE ${likes[0]!}`
  // A LIKE for each would repeat the fold, and soon pass the limit on a query's size.
  return or(
    ...alternations(likes.map(regexOf)).map((regex) => sql`match(${text}, ${`(?s)${regex}`})`),
  )
}
