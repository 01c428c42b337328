import { lazily } from '../../model/memo.js'
import type { TextMode } from '../../model/plan.js'
import { ACCENTS, INVISIBLES, PHONE_SEPARATORS, VOWEL_MARKS } from '../../values/fold.js'
import { runsOf } from '../../values/like.js'
import { likePattern } from '../like-pattern.js'
import { WHITESPACE } from '../stored-values.js'
import { foldings } from './folded-cell.js'

// The lowest limit of any MongoDB version.
const PATTERN_BYTE_LIMIT = 16_384

// Characters stand for themselves, since PCRE and JavaScript escape them differently.
export const NOT_BLANK = `[^${WHITESPACE}${INVISIBLES}]`

/** For each folded text of up to three characters, the single characters that fold to it. */
const variants = /* @__PURE__ */ lazily(() => {
  const byFold = new Map<string, string>()
  for (const [char, folded] of foldings()) {
    // The pattern ignores case, so a capital would only make it longer.
    const isCapital = char.toLowerCase() !== char && char.toLowerCase().toUpperCase() === char
    if (!isCapital) byFold.set(folded, (byFold.get(folded) ?? '') + char)
  }
  return byFold
})

const escaped = (char: string): string => char.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&')

const inClass = (char: string): string => char.replace(/[\\\]^[-]/, '\\$&')

/** The inside of a character class for all that fold to `char`. */
const foldingTo = (char: string): string => inClass(char) + (variants().get(char) ?? '')

/** How a field's text differs from what patterns are made for. */
export interface StoredText {
  needsFolding: boolean
  hasPhoneSeparators: boolean
}

/** The inside of a character class for what is in a stored text, and not in its comparable form. */
function skipped({ needsFolding, hasPhoneSeparators }: StoredText, char: string | null): string {
  const mayHaveVowels = char === null || /[\u0590-\u06ff]/.test(char)
  const marks = needsFolding ? ACCENTS + INVISIBLES + (mayHaveVowels ? VOWEL_MARKS : '') : ''
  if (!hasPhoneSeparators) return marks
  const separators = [...PHONE_SEPARATORS].map(needsFolding ? foldingTo : inClass).join('')
  return marks + separators + (needsFolding ? WHITESPACE : '')
}

/** One character of a pattern, and what may follow it unseen. `null` is any character. */
function oneCharacter(char: string | null, stored: StoredText): string {
  const skips = skipped(stored, char)
  if (!skips) return char === null ? '.' : escaped(char)
  const gap = `[${skips}]*`
  if (!stored.needsFolding) return (char === null ? `[^${skips}]` : escaped(char)) + gap
  // The run is taken whole, so that no part of it can pass for the next character. At the end it is trimmed.
  const spaces = `(?![${INVISIBLES}])[${WHITESPACE}][${WHITESPACE}${skips}]*(?=[^${WHITESPACE}${skips}])`
  if (char === ' ') return spaces
  if (char !== null) return `[${foldingTo(char)}]${gap}`
  const visible = `[^${WHITESPACE}${skips}]${gap}`
  return stored.hasPhoneSeparators ? visible : `(?:${visible}|${spaces})`
}

/** MongoDB cannot fold a field, so each letter of the pattern is widened to all that fold to it. */
function widened(run: (string | null)[], stored: StoredText): string {
  const one = (char: string | null): string => oneCharacter(char, stored)
  const ligaturesOf = (chars: (string | null)[]): string | undefined =>
    stored.needsFolding && chars.length > 1 && !chars.includes(null)
      ? variants().get(chars.join(''))
      : undefined
  let source = ''
  for (let i = 0; i < run.length; ) {
    const chars = [3, 2].map((length) => run.slice(i, i + length)).find(ligaturesOf) ?? [run[i]!]
    const ligatures = ligaturesOf(chars)
    source += ligatures ? `(?:${chars.map(one).join('')}|[${ligatures}])` : one(run[i]!)
    i += chars.length
  }
  return source
}

export interface Regex {
  $regex: string
  $options: string
}

export const isWithinLimit = ({ $regex }: Regex): boolean =>
  new TextEncoder().encode($regex).length < PATTERN_BYTE_LIMIT

/** A regular expression for a cell as it is stored, which is also untrimmed. */
export function textRegex(mode: TextMode, pattern: string, stored: StoredText): Regex {
  const runs = runsOf(likePattern(mode, pattern)).map((run) => widened(run, stored))
  const [head = '', ...middle] = runs
  const tail = middle.pop()
  // A lookahead that is then consumed cannot be backtracked into, so each run is tried once.
  const search = middle
    .filter(Boolean)
    .map((run, index) => `(?=(?<r${index}>.*?${run}))\\k<r${index}>`)
    .join('')
  const body = tail === undefined ? head : `${head}${search}.*${tail}`
  const isPlainSearch = mode === 'contains' && pattern !== '' && pattern === pattern.trim()
  const edge = WHITESPACE + skipped(stored, ' ')
  // Where characters are skipped, each one of the pattern sees to this itself.
  const notAfterSpace = skipped(stored, ' ') ? '' : `(?<![${edge}])`
  const $regex = isPlainSearch
    ? middle[0]!
    : `^[${edge}]*(?![${edge}])${body}${notAfterSpace}[${edge}]*$`
  return { $regex, $options: stored.needsFolding ? 'isu' : 'su' }
}
