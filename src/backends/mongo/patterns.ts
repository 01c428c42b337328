import { lazily } from '../../model/memo.js'
import type { TextMode } from '../../model/plan.js'
import { ACCENTS, fold, INVISIBLES, PHONE_SEPARATORS, VOWEL_MARKS } from '../../values/fold.js'
import { runsOf } from '../../values/like.js'
import { likePattern } from '../like-pattern.js'
import { unsupported } from '../prepare.js'
import { WHITESPACE } from '../stored-values.js'

// Characters stand for themselves, since PCRE and JavaScript escape them differently.
const MAX_PATTERN_BYTES = 32_000

export const NOT_BLANK = `[^${WHITESPACE}${INVISIBLES}]`

// Latin, Greek, Cyrillic and Arabic letters, punctuation, signs such as ™ and ½, Latin ligatures, and full-width forms.
const FOLDED_BLOCKS = [
  [0xa0, 0x24f],
  [0x2bb, 0x2bc],
  [0x370, 0x4ff],
  [0x5be, 0x6d3],
  [0x1e00, 0x1fff],
  [0x2010, 0x2033],
  [0x2100, 0x2189],
  [0x2212, 0x2212],
  [0xfb00, 0xfb06],
  [0xff01, 0xff5e],
] as const

/** For each folded text of up to three characters, the single characters that fold to it. */
const variants = /* @__PURE__ */ lazily(() => {
  const byFold = new Map<string, string>()
  for (const [first, last] of FOLDED_BLOCKS) {
    for (let code = first; code <= last; code++) {
      const char = String.fromCharCode(code)
      // The pattern ignores case, so a capital would only make it longer.
      const isCapital = char.toLowerCase() !== char && char.toLowerCase().toUpperCase() === char
      if (fold(char) !== char && !isCapital)
        byFold.set(fold(char), (byFold.get(fold(char)) ?? '') + char)
    }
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

/** A regular expression for a cell as it is stored, which is also untrimmed. */
export function textRegex(
  mode: TextMode,
  pattern: string,
  stored: StoredText,
): { $regex: string; $options: string } {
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
  if (new TextEncoder().encode($regex).length > MAX_PATTERN_BYTES) throw unsupported('MongoDB')
  return { $regex, $options: stored.needsFolding ? 'isu' : 'su' }
}

/** Matches any of the words, with white space around it or none. */
export function wordsRegex(words: readonly string[]): string {
  const choices = words.map((word) => [...word].map(escaped).join(''))
  return `^[${WHITESPACE}]*(?:${choices.join('|')})[${WHITESPACE}]*$`
}
