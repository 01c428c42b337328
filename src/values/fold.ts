// Letters that NFKD leaves whole.
export const LETTERS: Record<string, string> = {
  ß: 'ss',
  ς: 'σ',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  æ: 'ae',
  œ: 'oe',
}

export function isPlainAscii(text: string): boolean {
  return !/[^ -~]/.test(text)
}

/** Removes case and accents, so that `cafe` finds `Café`. */
export function fold(text: string): string {
  if (isPlainAscii(text)) return text.toLowerCase()
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/[ßςøłđıæœ]/g, (letter) => LETTERS[letter]!)
    .normalize('NFC')
}

/** The form in which a column compares text. NFC makes the two encodings of `é` one. */
export function comparable(text: string, caseSensitive?: boolean): string {
  return caseSensitive ? text.normalize('NFC') : fold(text)
}

export function isBlank(value: unknown): boolean {
  return typeof value === 'string' ? !value.trim() : value === null || value === undefined
}
