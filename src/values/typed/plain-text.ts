import { fold } from '../fold.js'

const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint))

/** Unicode keeps each script's digits in runs of ten that start at zero. */
function latinDigit(digit: string): string {
  const codePoint = digit.codePointAt(0)!
  let start = codePoint
  while (isDigit(start - 1)) start--
  return String((codePoint - start) % 10)
}

/** A typed number, date or time with Latin digits, plain signs and spaces, and no hidden marks. */
export function plainText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim()
  return text
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/(?![0-9])\p{Nd}/gu, latinDigit)
    .replace(/[−‐-—]/g, '-')
    .replace(/\s/g, ' ')
    .trim()
}

/** For comparing phrases: folded, and with spaces only where they keep two numbers apart. */
export function squeezed(text: string): string {
  return fold(plainText(text)).replace(/(?<!\d) | (?!\d)/g, '')
}
