import { foldLetters } from './fold.js'

/** A regular expression for folded text. ASCII is left alone, since `\D` is not `\d`. */
export function foldPattern(source: string): string {
  return source
    .normalize('NFC')
    .replace(/(?![ -~])\p{L}/gu, (letter) =>
      /^\p{L}+$/u.test(foldLetters(letter)) ? foldLetters(letter) : letter,
    )
}
