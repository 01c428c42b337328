import { boundedCache } from '../../model/bounded-cache.js'
import { wallFormat } from '../date-format.js'
import { fold } from '../fold.js'
import { DAY } from '../wall-clock.js'

type Field = 'month' | 'weekday'

const SAMPLES: Record<Field, number[]> = {
  month: Array.from({ length: 12 }, (_, month) => Date.UTC(2000, month)),
  // 4 January 1970 was a Sunday.
  weekday: Array.from({ length: 7 }, (_, day) => (3 + day) * DAY),
}

const cachedNames = /* @__PURE__ */ boundedCache<string, string[][]>(16)

/** The names of each, alone and within a date, since many languages decline them. */
function namesOf(field: Field, locale: string): string[][] {
  return cachedNames(field + locale, () => {
    const formats = ['long', 'short'].flatMap((length) =>
      [undefined, 'numeric' as const].map((day) => wallFormat(locale, { [field]: length, day })),
    )
    return SAMPLES[field].map((sample) =>
      formats
        .flatMap((format) => format.formatToParts(sample))
        .filter((part) => part.type === field)
        .flatMap((part) => fold(part.value).match(/[\p{L}\p{M}]+/gu) ?? []),
    )
  })
}

function findIndex(field: Field, word: string, locale: string): number | undefined {
  const folded = fold(word)
  const fits = (name: string): boolean =>
    name === folded || (folded.length > 2 && name.startsWith(folded))
  for (const language of [locale, 'en']) {
    const matches = namesOf(field, language).flatMap((names, index) =>
      names.some(fits) ? index : [],
    )
    if (matches.length === 1) return matches[0]
  }
  return undefined
}

// A column of dates asks for the same few words again and again.
const cachedIndexes = /* @__PURE__ */ boundedCache<string, number | undefined>(256)

/** The month or weekday, from 0, that a word names or clearly begins, in the locale or in English. */
export function indexNamed(field: Field, word: string, locale = 'en'): number | undefined {
  return cachedIndexes(`${field} ${locale} ${word}`, () => findIndex(field, word, locale))
}
