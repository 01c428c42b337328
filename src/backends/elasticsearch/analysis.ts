/** `foldText` as a normalizer, from parts that both engines have without a plug-in. */
import { fold } from '../../values/fold.js'
import { letterFolds } from '../letter-folds.js'
import { BLANKS } from '../stored-values.js'

export const FOLDED = 'filterbar_fold'
export const BLANKLESS = 'filterbar_blank'

// The last character that is composed of others and that folding leaves whole, Hangul's syllables aside.
const LAST_COMPOSED = 0x30ff

/** A rule's own marks, and the spaces around its sides, are safe as escapes. */
const escaped = (text: string): string =>
  text.replace(/[^a-z\d]/gi, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

const rule = ([from, to]: [string, string]): string => `${escaped(from)}=>${escaped(to)}`

/** Such as か with its voicing mark, which half-width kana and some file systems keep apart. */
function compositions(): [string, string][] {
  const chars = Array.from({ length: LAST_COMPOSED + 1 }, (_, code) => String.fromCharCode(code))
  return chars
    .filter((char) => char.normalize('NFD') !== char && fold(char) === char)
    .map((char) => [char.normalize('NFD'), char])
}

const replacing = (pattern: string, replacement: string): object => ({
  type: 'pattern_replace',
  pattern,
  replacement,
})

export function analysis(): object {
  const steps = {
    filterbar_letters: { type: 'mapping', mappings: letterFolds().map(rule) },
    filterbar_composed: { type: 'mapping', mappings: compositions().map(rule) },
    filterbar_spaces: replacing(' {2,}', ' '),
    filterbar_ends: replacing('\\A | \\z', ''),
  }
  return {
    char_filter: { ...steps, [BLANKLESS]: replacing(`\\A[${escaped(BLANKS)}]+\\z`, '') },
    normalizer: {
      [FOLDED]: { type: 'custom', char_filter: Object.keys(steps) },
      [BLANKLESS]: { type: 'custom', char_filter: [BLANKLESS] },
    },
  }
}
