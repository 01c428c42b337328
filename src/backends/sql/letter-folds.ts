/** For databases that cannot normalize text, and so fold it one character at a time. */
import { lazily } from '../../model/memo.js'
import { fold } from '../../values/fold.js'
import type { TextForm } from './dialect.js'

export type LetterFold = [letter: string, folded: string]

const BLOCK = 128
// Past these planes, only some ideographs' duplicates fold.
const END = 0x20000

const allFolds = /* @__PURE__ */ lazily((): LetterFold[] => {
  const folds: LetterFold[] = []
  for (let start = 0; start < END; start += BLOCK) {
    const codes = Array.from({ length: BLOCK }, (_, index) => start + index)
    const block = String.fromCodePoint(...codes)
    // Most blocks have nothing to fold, and one call tells.
    if (fold(block) === block) continue
    for (const letter of block) if (fold(letter) !== letter) folds.push([letter, fold(letter)])
  }
  return folds
})

/** The characters whose folding could decide a search. Any other fails to match either way. */
export function foldsFor({ search }: TextForm, database: string): LetterFold[] {
  if (!search) {
    throw new Error(
      `filterbar: ${database} has no expression that folds all text. Fill a column with foldText(text), and name it as the field's folded.`,
    )
  }
  const sought = new Set(` ${search.patterns.join('')}`)
  const countsLetters = search.mode === 'like' && sought.has('_')
  return allFolds().filter(([, folded]) => {
    const letters = [...folded]
    return (
      letters.length === 0 ||
      letters.some((letter) => sought.has(letter)) ||
      (countsLetters && letters.length > 1)
    )
  })
}
