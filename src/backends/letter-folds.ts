/** For databases that cannot normalize text, and so fold it one character at a time. */
import { lazily } from '../model/memo.js'
import { fold } from '../values/fold.js'

export type LetterFold = [letter: string, folded: string]

const BLOCK = 128
// Past these planes, only some ideographs' duplicates fold.
const END = 0x20000

/** Each character that folding changes, from one code point up to and including another. */
export function foldsBetween(first: number, last: number): LetterFold[] {
  const folds: LetterFold[] = []
  for (let start = first; start <= last; start += BLOCK) {
    const length = Math.min(BLOCK, last - start + 1)
    const block = String.fromCodePoint(...Array.from({ length }, (_, index) => start + index))
    // Most blocks have nothing to fold, and one call tells.
    if (fold(block) === block) continue
    for (const letter of block) if (fold(letter) !== letter) folds.push([letter, fold(letter)])
  }
  return folds
}

export const letterFolds = /* @__PURE__ */ lazily(() => foldsBetween(0, END - 1))
