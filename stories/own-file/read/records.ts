import Papa from 'papaparse'

export interface Dialect {
  separator: string
  plainQuotes: boolean
}

/** A row of a CSV file. A quoted cell may make it span several lines. */
export interface CsvRecord {
  cells: string[]
  line: number
  hasBadQuote: boolean
}

const SLICE_LENGTH = 1 << 18
// Papa Parse always wants a separator. This one is a noncharacter, which text does not hold.
const NO_SEPARATOR = '\uffff'

export const isBlank = (cell: string): boolean => cell.trim() === ''

/** Spreadsheets pad a title with empty cells, so a row's width ends at its last filled one. */
export const filledWidth = (cells: string[]): number =>
  cells.findLastIndex((cell) => !isBlank(cell)) + 1

/**
 * Papa Parse takes one kind of line end, and no space before an opening quote. Files that were
 * joined or typed have both, and byte-order marks between their parts. Quoted text is left alone.
 */
function tidy(text: string, { separator, plainQuotes }: Dialect): string {
  const lineEnd = '\\r\\n?\\ufeff?|\\n\\ufeff'
  if (plainQuotes || !text.includes('"')) return text.replace(new RegExp(lineEnd, 'g'), '\n')
  const cellStart = `(?<=^|[\\r\\n\\ufeff${separator.replace(/[\\\]]/, '\\$&')}])`
  const quotedCell = `${cellStart} *("[^"]*(?:""[^"]*)*"?)`
  return text.replace(new RegExp(`${quotedCell}|${lineEnd}`, 'g'), (_, cell) => cell ?? '\n')
}

function countLineEnds(text: string, start: number, end: number): number {
  let count = 0
  for (let at = text.indexOf('\n', start); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) {
    count++
  }
  return count
}

/** Parses a slice at a time, so that the caller can let the page draw in between. */
export function* readRecords(
  text: string,
  dialect: Dialect,
): Generator<{ records: CsvRecord[]; share: number }> {
  let position = 0
  let line = 1
  let unfinished = ''
  while (position < text.length) {
    // Growing with the unfinished record keeps a quote that never closes from costing n² steps.
    let end = position + Math.max(SLICE_LENGTH, unfinished.length)
    while (/[\r\n]/.test(text.charAt(end - 1)) && /[\n\ufeff]/.test(text.charAt(end))) end++
    const slice = tidy(unfinished + text.slice(position, end), dialect).replace(/^\ufeff/, '')
    position = Math.min(end, text.length)

    const records: CsvRecord[] = []
    let lastStart = 0
    let cursor = 0
    Papa.parse<string[]>(slice, {
      delimiter: dialect.separator || NO_SEPARATOR,
      newline: '\n',
      // Fast mode is the one that ignores quotes.
      fastMode: dialect.plainQuotes || undefined,
      step({ data, errors, meta }) {
        records.push({ cells: data, line, hasBadQuote: errors.length > 0 })
        line += countLineEnds(slice, cursor, meta.cursor)
        lastStart = cursor
        cursor = meta.cursor
      },
    })

    const isLastSlice = position === text.length
    const isOnlyLineEnd = lastStart === slice.length
    if (!isLastSlice || isOnlyLineEnd) line = records.pop()?.line ?? line
    unfinished = slice.slice(lastStart)
    yield { records, share: position / text.length }
  }
}
