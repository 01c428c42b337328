import { fold } from '../../values/fold.js'

// Longer than any name of a column or an operator.
const MAX_LENGTH = 120
// Chinese, Japanese and Thai put no space after a word.
const SPACED_LETTER = /(?![\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Thai}])\p{L}/u

export const isSpacedLetter = (char = ''): boolean => SPACED_LETTER.test(char)

/** Gives a test of how much of the start of `text` says some words, in any case. It is 0 if none does. */
export function leadingWords(text: string): (words: string) => number {
  const folded = fold(text.slice(0, MAX_LENGTH))
  return (words) => {
    const wanted = fold(words)
    if (!wanted || !folded.startsWith(wanted)) return 0
    if (isSpacedLetter(wanted.at(-1)) && isSpacedLetter(folded[wanted.length])) return 0
    // Folding may have changed the length.
    let end = 1
    while (end < text.length && fold(text.slice(0, end + 1)).length <= wanted.length) end++
    return end
  }
}
