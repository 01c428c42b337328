import Papa from 'papaparse'
import { type Checkpoint, cellText, type Row } from './read/table.js'

const ROWS_PER_SLICE = 2000

// Some spreadsheets trim a cell first, and some take the full-width signs too.
const FORMULA_START = /^[\t\r]|^\s*[=+\-@＝＋－＠]/

const GROUPED_DIGITS = String.raw`\d{1,3}(?:[,.'’ \u00a0\u202f]\d{2,3})+`
const DIGITS = String.raw`(?:(?:${GROUPED_DIGITS}|\d+)(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?`
const GAP = String.raw`[ \u00a0\u202f]?`
const SIGNED_NUMBER = new RegExp(
  String.raw`^ *[+-](?:\p{Sc}${GAP})?${DIGITS}(?:${GAP}[%\p{Sc}])? *$`,
  'u',
)

/** Puts an apostrophe before a cell that a spreadsheet would run as a formula. */
export const guardCell = (text: string): string =>
  FORMULA_START.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text

/**
 * Writes rows as Excel opens them: UTF-8 with a byte-order mark, and CRLF. Semicolons are kept,
 * since the spreadsheet that saved them expects them back.
 */
export async function writeCsv(
  headings: readonly string[],
  rows: readonly Row[],
  sourceSeparator: string | undefined,
  checkpoint: Checkpoint = async () => {},
): Promise<Blob> {
  const config: Papa.UnparseConfig = {
    delimiter: sourceSeparator === ';' ? ';' : ',',
    // A spreadsheet may split at any of these, and so find a formula in the middle of a cell.
    quotes: (cell: string) => /[,;\t]/.test(cell),
  }
  const toLines = (records: (readonly string[])[]): Blob =>
    new Blob([
      Papa.unparse(
        records.map((cells) => cells.map(guardCell)),
        config,
      ),
      '\r\n',
    ])

  const parts = ['\ufeff', toLines([headings])]
  for (let start = 0; start < rows.length; start += ROWS_PER_SLICE) {
    const slice = rows.slice(start, start + ROWS_PER_SLICE)
    parts.push(toLines(slice.map((row) => headings.map((heading) => cellText(row, heading)))))
    await checkpoint(start / rows.length)
  }
  return new Blob(parts, { type: 'text/csv;charset=utf-8' })
}
