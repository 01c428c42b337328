import { type Notice, Refusal } from './table.js'

export const ENCODINGS: Record<string, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16, big-endian',
  'windows-1252': 'Windows-1252 (Western)',
  macintosh: 'Mac Roman',
  'windows-1250': 'Windows-1250 (Central European)',
  'windows-1251': 'Windows-1251 (Cyrillic)',
  'windows-1253': 'Windows-1253 (Greek)',
  'windows-1254': 'Windows-1254 (Turkish)',
  'windows-1255': 'Windows-1255 (Hebrew)',
  'windows-1256': 'Windows-1256 (Arabic)',
  'windows-1257': 'Windows-1257 (Baltic)',
  'windows-874': 'Windows-874 (Thai)',
  shift_jis: 'Shift JIS (Japanese)',
  gb18030: 'GB 18030 (Chinese)',
  big5: 'Big5 (Chinese)',
  'euc-kr': 'EUC-KR (Korean)',
}

const SAVE_AS_CSV = 'Save it as CSV, or copy its cells and paste them here.'

/** Files that are known by their first bytes. */
const OTHER_FORMATS: [start: string, message: string][] = [
  ['PK\x03\x04', `This is a workbook, such as .xlsx, or a zip archive. ${SAVE_AS_CSV}`],
  ['\xd0\xcf\x11\xe0', `This is an .xls workbook, or another Office file. ${SAVE_AS_CSV}`],
  ['\x1f\x8b', 'This is a gzip archive. Unpack it first.'],
  ['%PDF-', 'This is a PDF document, not a CSV, TSV or JSON file.'],
  ['\xff\xfe\0\0', 'This file is in UTF-32. Save it as UTF-8.'],
  ['\0\0\xfe\xff', 'This file is in UTF-32. Save it as UTF-8.'],
]

const BYTE_ORDER_MARKS: [start: string, encoding: string][] = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
]

const SAMPLE_SIZE = 4096

function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding)
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no euro sign.
  if (encoding === 'windows-1252') return decoder.decode(bytes, { stream: true })
  return decoder.decode(bytes)
}

const shareOf = (pattern: RegExp, text: string): number =>
  (text.match(pattern)?.length ?? 0) / Math.max(1, text.length)

/** Only in the right byte order does UTF-16 have line ends, or much ASCII. */
function findUnmarkedUtf16(sample: Uint8Array): string | undefined {
  const ascii = /[\t\n\r -~]/g
  const readings = ['utf-16le', 'utf-16be'].map((encoding) => {
    const text = decode(sample, encoding)
    return { encoding, share: shareOf(ascii, text), hasLines: /[\r\n]./.test(text) }
  })
  const best = readings.sort((a, b) => b.share - a.share)[0]!
  return best.share > 0.5 || (best.hasLines && best.share > 0.02) ? best.encoding : undefined
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

/** The first line that has a match, with the word around it. */
function locate(pattern: RegExp, text: string): string {
  const index = text.search(pattern)
  const before = text.slice(0, index).split(/\r\n?|\n/)
  const wordStart = before
    .at(-1)!
    .slice(-20)
    .replace(/^.*[\s,;|"]/s, '')
  const wordEnd = text.slice(index, index + 20).replace(/[\t\r\n ,;|"].*/s, '')
  return `“${wordStart}${wordEnd}” on line ${before.length}`
}

interface Decoded {
  text: string
  encoding: string
  notices: Notice[]
}

function decodeKnown(bytes: Uint8Array, encoding: string): Decoded {
  const text = decode(bytes, encoding)
  if (!text.includes('\ufffd')) return { text, encoding, notices: [] }
  const warning = `Some characters are not valid ${ENCODINGS[encoding]}, and show as \ufffd: the first is in ${locate(/\ufffd/, text)}.`
  return { text, encoding, notices: [{ level: 'warning', text: warning }] }
}

function decodeUnknown(bytes: Uint8Array): Decoded {
  const utf8 = decodeUtf8(bytes)
  if (utf8 !== undefined) return { text: utf8, encoding: 'utf-8', notices: [] }
  // Other encodings seldom form valid UTF-8 by chance, so this is UTF-8 with a few stray bytes.
  const lenient = decode(bytes.subarray(0, 1 << 20), 'utf-8')
  if (shareOf(/\ufffd/g, lenient) * 2 < shareOf(/\P{ASCII}/gu, lenient))
    return decodeKnown(bytes, 'utf-8')
  const encoding = 'windows-1252'
  const text = decode(bytes, encoding)
  const warning = `The file is not UTF-8, so Windows-1252 is a guess. If ${locate(/\P{ASCII}/u, text)} looks wrong, choose another encoding.`
  return { text, encoding, notices: [{ level: 'warning', text: warning }] }
}

/** Turns a file's bytes into text, and refuses those that are not text. */
export function decodeFile(bytes: Uint8Array, chosenEncoding?: string): Decoded {
  const start = String.fromCharCode(...bytes.subarray(0, 8))
  const format = OTHER_FORMATS.find(([signature]) => start.startsWith(signature))
  if (format) throw new Refusal(format[1])

  const encoding =
    chosenEncoding ??
    BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ??
    findUnmarkedUtf16(bytes.subarray(0, SAMPLE_SIZE))
  const sample = decode(bytes.subarray(0, SAMPLE_SIZE), encoding ?? 'utf-8')
  // DOS programs end a file with Ctrl-Z.
  const endOfFile = '\x1a'
  if (shareOf(/(?!\s)\p{Cc}/gu, sample.replace(endOfFile, '')) > 0.02) {
    throw new Refusal('This is a binary file, not a CSV, TSV or JSON file.')
  }
  const decoded = encoding ? decodeKnown(bytes, encoding) : decodeUnknown(bytes)
  return decoded.text.endsWith(endOfFile)
    ? { ...decoded, text: decoded.text.slice(0, -1) }
    : decoded
}
