/** For databases that cannot normalize text, and so fold it one character at a time. */
import { lazily } from '../model/memo.js'
import { fold } from '../values/fold.js'

export type LetterFold = [letter: string, folded: string]

const BLOCK = 128
// Past these planes, only some ideographs' duplicates fold.
const END = 0x20000

/** Each character that folding changes. */
export const letterFolds = /* @__PURE__ */ lazily((): LetterFold[] => {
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
