/** Lucene's regular expressions. A `wildcard` query will not do: a normalizer trims each piece of its pattern. */
import { PHONE_SEPARATORS } from '../../values/fold.js'
import { BLANKS } from '../stored-values.js'

/** The stretches of a pattern between its `%` signs, as `runsOf` gives them. */
export type Runs = (string | null)[][]

/** The inside of a character class for common letters that folding leaves alone, but for the case of ASCII. */
export const STABLE = [
  ' -~',
  'α-ρσ-ω',
  'а-ик-я',
  '\u05d0-\u05ea',
  '\u0627-\u063f\u0641-\u064a',
  '、。ぁ-ゖァ-ー',
  '\u4e00-\u9fff',
  '\uac00-\ud7a3',
  '\u{1f300}-\u{1faff}',
].join('')

/** Text that folding might change. This goes through a field's normalizer too, so it has no loose spaces. */
export const UNTIDY = `(.*[^${STABLE}].*)|( .*)|(.* )|(.* {2}.*)`

export const BLANK = `[${BLANKS}]*`
export const NOT_BLANK = `.*[^${BLANKS}].*`

// The default of `index.max_regex_length`.
const MAX_SOURCE_LENGTH = 1000
// Past these, an automaton may be too complex to build. Each `_` can double its states.
const MAX_CHARACTERS = 200
const MAX_WILDCARDS = 6

const escaped = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&')

/** Nothing for a pattern that an engine might refuse. */
export function sourceOf(runs: Runs, isPhone: boolean): string | undefined {
  const separators = escaped(PHONE_SEPARATORS)
  const [gap, any] = isPhone ? [`[${separators}]*`, `[^${separators}]`] : ['', '.']
  const stretch = (run: Runs[number]): string =>
    run.map((char) => (char === null ? any : escaped(char)) + gap).join('')
  const source = gap + runs.map(stretch).join('.*')
  const chars = runs.flat()
  const isSimple =
    chars.length <= MAX_CHARACTERS && chars.filter((char) => char === null).length <= MAX_WILDCARDS
  return isSimple && source.length <= MAX_SOURCE_LENGTH ? source : undefined
}
