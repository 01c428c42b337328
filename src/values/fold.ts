// Letters that NFKD leaves whole.
export const LETTERS: Record<string, string> = {
  ß: 'ss',
  ς: 'σ',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  æ: 'ae',
  œ: 'oe',
}

/** For a plain character, the others that people read as the same one. */
export const LOOKALIKES: Record<string, string> = {
  "'": '‘’‚‛ʻʼ´′\u05f3',
  '"': '“”„‟″\u05f4',
  '-': '‐\u2011‒–—―−\u05be',
  '\u0627': '\u0671',
}

// These four are the insides of character classes, for JavaScript, PostgreSQL and MongoDB alike.
export const ACCENTS = '\u0300-\u036f'
/** Hebrew points; Arabic vowel marks, hamza and the line that stretches a word. */
export const VOWEL_MARKS =
  '\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u0610-\u061a\u0640\u064b-\u065f\u0670\u06d6-\u06dc\u06df-\u06e8\u06ea-\u06ed'
/** The soft hyphen, zero-width characters, marks of direction, and emoji style selectors. */
export const INVISIBLES =
  '\u00ad\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufe0e-\ufe0f\ufeff'
export const PHONE_SEPARATORS = ' +()./-'

const DROPPED = new RegExp(`[${ACCENTS}${VOWEL_MARKS}${INVISIBLES}]`, 'g')
const LOOKALIKE = new RegExp(`[${Object.values(LOOKALIKES).join('')}]`, 'g')
const PLAIN_FORMS = new Map(
  Object.entries(LOOKALIKES).flatMap(([plain, others]) =>
    [...others].map((other) => [other, plain]),
  ),
)
const VISIBLE = new RegExp(`[^\\s${INVISIBLES}]`)
const PHONE_SEPARATOR = new RegExp(`[${PHONE_SEPARATORS}]`, 'g')

/** Whether folding would change nothing but the case. */
export function isPlainAscii(text: string): boolean {
  return !/[^ -~]| {2}/.test(text)
}

function withoutCase(text: string, dropped: RegExp): string {
  return text
    .normalize('NFKD')
    .replace(dropped, '')
    .toLowerCase()
    .replace(/[ßςøłđıæœ]/g, (letter) => LETTERS[letter]!)
}

/**
 * Removes case and accents, and nothing else. This is version 1 of `foldText`. Stored columns and
 * stored links depend on it, so it must never change.
 */
export function foldLetters(text: string): string {
  if (isPlainAscii(text)) return text.toLowerCase()
  return withoutCase(text, /[\u0300-\u036f]/g).normalize('NFC')
}

/** Makes texts equal that read the same on screen, so that `cafe` finds `Café` and `d'arcy` finds `D’Arcy`. */
export function fold(text: string): string {
  if (isPlainAscii(text)) return text.toLowerCase()
  // These go first, since NFKD would take some of them apart.
  const plain = text.replace(LOOKALIKE, (other) => PLAIN_FORMS.get(other)!)
  return withoutCase(plain, DROPPED).replace(/\s+/g, ' ').normalize('NFC')
}

/** The form in which a cell is searched, for a `folded` column in a database. */
export function foldText(text: string): string {
  return fold(text).trim()
}

/** The form in which a column compares text. NFC makes the two encodings of `é` one. */
export function comparable(text: string, caseSensitive?: boolean): string {
  return caseSensitive ? text.trim().normalize('NFC') : foldText(text)
}

export function withoutPhoneSeparators(text: string): string {
  return text.replace(PHONE_SEPARATOR, '')
}

/** For a filter's value, which is then unfinished. */
export function isBlank(value: unknown): boolean {
  return typeof value === 'string' ? !value.trim() : value === null || value === undefined
}

/** For a cell, which is empty too if none of its characters can be seen. */
export function looksBlank(value: unknown): boolean {
  if (typeof value !== 'string') return value === null || value === undefined
  // Every cell comes through here, and nearly all start with a visible ASCII character.
  const first = value.charCodeAt(0)
  return !(first > 32 && first < 127) && !VISIBLE.test(value)
}
