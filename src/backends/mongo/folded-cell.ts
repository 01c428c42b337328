import { lazily } from '../../model/memo.js'
import { ACCENTS, INVISIBLES, VOWEL_MARKS } from '../../values/fold.js'
import { foldsBetween, type LetterFold } from '../letter-folds.js'
import { WHITESPACE } from '../stored-values.js'
import type { MongoDocument } from './options.js'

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

/** The folds that MongoDB is taught. With all of them, a pattern would soon be over its limit. */
export const foldings = /* @__PURE__ */ lazily((): LetterFold[] =>
  FOLDED_BLOCKS.flatMap(([first, last]) => foldsBetween(first, last)),
)

/** A pattern for any character that folds to several, as `ß` does. */
export const wideLetter = /* @__PURE__ */ lazily(() => {
  const wide = foldings().filter(([, folded]) => folded.length > 1)
  return `[${wide.map(([char]) => char).join('')}]`
})

// Each pass halves every run of spaces, and a document has at most 2^24 bytes.
const PASSES_OVER_SPACES = 24

/**
 * An expression that folds text as far as a search for `pattern` can tell, but for the case of ASCII.
 * It is far slower than a widened pattern. With no pattern, it folds all that it has been taught to.
 */
export function foldedCell(text: unknown, pattern?: string): MongoDocument {
  const visibleRuns = {
    $regexFindAll: { input: text, regex: `[^${ACCENTS}${VOWEL_MARKS}${INVISIBLES}]+` },
  }
  const visible = {
    $reduce: { input: visibleRuns, initialValue: '', in: { $concat: ['$$value', '$$this.match'] } },
  }
  const replacements = [
    ...foldings().filter(([, folded]) => folded.length > 1 || (pattern?.includes(folded) ?? true)),
    ...[...WHITESPACE].map((space) => [space, ' ']),
    ...Array.from({ length: PASSES_OVER_SPACES }, () => ['  ', ' ']),
  ]
  return {
    $reduce: {
      input: { $literal: replacements.map(([from, to]) => ({ from, to })) },
      initialValue: visible,
      in: { $replaceAll: { input: '$$value', find: '$$this.from', replacement: '$$this.to' } },
    },
  }
}
