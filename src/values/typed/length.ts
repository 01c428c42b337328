import { boundedCache } from '../../model/bounded-cache.js'
import { Problem } from '../../model/problem.js'
import { fold } from '../fold.js'
import { INTL_UNITS } from '../length-words.js'
import { type LengthUnit, readLength } from '../time-length.js'
import { readNumberText } from './number.js'

const WORDS = /[\p{L}\p{M}]+(?: [\p{L}\p{M}]+)*\.?/gu
// Languages have plural forms for these.
const SAMPLES = [1, 2, 5, 11]

const wordOf = (text: string): string => fold(text).replace(/\.$/, '')

/** By each of a locale's words for a unit. */
function findUnitWords(locale: string): Map<string, string> {
  const words = new Map<string, string>()
  for (const [name, unit] of Object.entries(INTL_UNITS))
    for (const unitDisplay of ['long', 'short', 'narrow'] as const)
      for (const sample of SAMPLES) {
        const text = sample.toLocaleString(locale, { style: 'unit', unit, unitDisplay })
        words.set(wordOf(text.replace(/\p{Nd}/gu, '').trim()), name)
      }
  return words
}

const unitWords = /* @__PURE__ */ boundedCache<string, Map<string, string>>(16)

/** Reads a length of time in plain text, with the locale's numbers and its words or the English ones. */
export function readTypedLength(text: string, unit: LengthUnit, locale = 'en'): number | undefined {
  const words = unitWords(locale, () => findUnitWords(locale))
  const inEnglish = text
    .replace(/\d[\d.,]*\d/g, (digits) => {
      const number = text.includes(':') ? digits.replace(',', '.') : readNumberText(digits, locale)
      return number instanceof Problem ? digits : `${number}`
    })
    .replace(/ and /gi, ' ')
    .replace(WORDS, (word) => words.get(wordOf(word)) ?? word)
  return readLength(inEnglish, unit)
}
