import Papa from 'papaparse'
import { guardCell, mayRunAsFormula } from '../../src/formats/table/formula-guard.js'
import { type Checkpoint, cellText, type Row } from './read/table.js'

const ROWS_PER_SLICE = 2000

interface WrittenCsv {
  blob: Blob
  /** How many cells got an apostrophe, so that a spreadsheet does not run them. */
  guarded: number
}

/**
 * Writes rows as Excel opens them: UTF-8 with a byte-order mark, and CRLF. Semicolons are kept,
 * since the spreadsheet that saved them expects them back.
 */
export async function writeCsv(
  headings: readonly string[],
  rows: readonly Row[],
  sourceSeparator: string | undefined,
  checkpoint: Checkpoint = async () => {},
): Promise<WrittenCsv> {
  const config: Papa.UnparseConfig = {
    delimiter: sourceSeparator === ';' ? ';' : ',',
    // A spreadsheet may split at any of these, and so find a formula in the middle of a cell.
    quotes: (cell: string) => /[,;\t]/.test(cell),
  }
  let guarded = 0
  function toLines(records: (readonly string[])[]): Blob {
    guarded += records.flat().filter(mayRunAsFormula).length
    const safe = records.map((cells) => cells.map(guardCell))
    return new Blob([Papa.unparse(safe, config), '\r\n'])
  }

  const parts = ['\ufeff', toLines([headings])]
  for (let start = 0; start < rows.length; start += ROWS_PER_SLICE) {
    const slice = rows.slice(start, start + ROWS_PER_SLICE)
    parts.push(toLines(slice.map((row) => headings.map((heading) => cellText(row, heading)))))
    await checkpoint(start / rows.length)
  }
  return { blob: new Blob(parts, { type: 'text/csv;charset=utf-8' }), guarded }
}
