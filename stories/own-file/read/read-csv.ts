import { doubtRows, doubtTop, isTotal } from './doubts.js'
import { guessHeaderLine } from './guess-header.js'
import { guessSeparator } from './guess-separator.js'
import { areUsableKeys, nameColumns, renamingNotices } from './headings.js'
import { counted, listed, onLines, quoted } from './phrases.js'
import { type CsvRecord, type Dialect, filledWidth, isBlank, readRecords } from './records.js'
import { sampleRecords } from './sample.js'
import { type Checkpoint, type Notice, type ReadSettings, Refusal, type Table } from './table.js'
import { toRows } from './to-rows.js'

/** Excel's own way to name the separator, on the first line. */
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])/i

interface Layout extends Dialect {
  headerLine: number
  skipLines: ReadonlySet<number>
}

/** A file's records, sorted by what they are. The numbers are lines. */
interface Parts {
  titles: CsvRecord[]
  header: string[]
  body: string[][]
  /** The most cells that any row fills. */
  width: number
  blank: number[]
  repeatedHeaders: number[]
  /** The header's cells in lower case. */
  names: Set<string>
  otherHeaders: number[]
  short: number[]
  long: number[]
  totals: number[]
}

const repeatsHeader = (cells: string[], header: string[]): boolean =>
  header.every((heading, index) => heading.trim() === (cells[index] ?? '').trim()) &&
  filledWidth(cells) <= header.length

const nameOf = (cell: string): string => cell.trim().toLowerCase()

/** Two files that were joined may have other columns, or another order. */
function looksLikeHeader(cells: string[], names: Set<string>): boolean {
  const isName = (cell: string): boolean => names.has(nameOf(cell))
  // Every row is asked, and its first cells rule out nearly all.
  if (!cells.slice(0, 2).some(isName)) return false
  return cells.filter(isName).length > Math.max(1, names.size / 2)
}

function addRecord(parts: Parts, record: CsvRecord, { headerLine, skipLines }: Layout): void {
  const { cells, line } = record
  if (skipLines.has(line)) return
  const { header } = parts
  const width = filledWidth(cells)
  if (width === 0) parts.blank.push(line)
  else if (line < headerLine) parts.titles.push(record)
  else if (headerLine > 0 && header.length === 0) {
    parts.header = cells
    parts.names = new Set(cells.map(nameOf).filter(Boolean))
  }
  // In a single column, a cell that equals the heading may well be a value.
  else if (header.length > 1 && repeatsHeader(cells, header)) parts.repeatedHeaders.push(line)
  else {
    const model = headerLine > 0 ? header : (parts.body[0] ?? cells)
    if (width > model.length) parts.long.push(line)
    if (cells.length < filledWidth(model)) parts.short.push(line)
    if (looksLikeHeader(cells, parts.names)) parts.otherHeaders.push(line)
    if (isTotal(cells)) parts.totals.push(line)
    parts.width = Math.max(parts.width, width)
    parts.body.push(cells)
  }
}

async function readParts(text: string, layout: Layout, checkpoint: Checkpoint): Promise<Parts> {
  const parts: Parts = {
    titles: [],
    header: [],
    body: [],
    width: 0,
    blank: [],
    repeatedHeaders: [],
    names: new Set(),
    otherHeaders: [],
    short: [],
    long: [],
    totals: [],
  }
  for (const { records, share } of readRecords(text, layout)) {
    for (const record of records) {
      if (record.hasBadQuote) {
        throw new Refusal(
          `The row on line ${record.line} has a quote (") that does not close at the end of its cell, so the rows after it would run together. Close it, and double any quote inside the cell.`,
          [{ label: 'Read quotes as plain text', settings: { plainQuotes: true } }],
        )
      }
      addRecord(parts, record, layout)
    }
    await checkpoint(share)
  }
  return parts
}

function describeParts(parts: Parts, settings: ReadSettings): Notice[] {
  const { titles, blank, repeatedHeaders, otherHeaders, short, long, totals } = parts
  const notices = [
    ...doubtRows(
      `Too many cells on ${onLines(long)}. The extra ones are in added columns, and the others may be under the wrong heading.`,
      long,
      settings,
    ),
    ...doubtRows(
      `Too few cells on ${onLines(short)}. The missing ones count as empty, at the end of the row.`,
      short,
      settings,
    ),
    ...doubtRows(
      `Kept what looks like another header as a row, on ${onLines(otherHeaders)}. The cells below it may be under the wrong heading.`,
      otherHeaders,
      settings,
    ),
    ...doubtRows(`Kept what looks like a total as a row, on ${onLines(totals)}.`, totals, settings),
  ]
  if (settings.skipLines?.length) {
    const remedies = [{ label: 'Undo', settings: { skipLines: [] } }]
    notices.push({ level: 'note', text: `Left out ${onLines(settings.skipLines)}.`, remedies })
  }
  if (titles.length > 0) {
    const texts = titles.map(({ cells }) =>
      quoted(
        cells
          .filter((cell) => !isBlank(cell))
          .join(' ')
          .trim(),
      ),
    )
    const text = `Skipped ${counted(titles.length, 'line')} above the header: ${listed(texts)}.`
    notices.push({ level: 'note', text })
  }
  if (repeatedHeaders.length > 0) {
    const text = `Skipped the header where it repeats, on ${onLines(repeatedHeaders)}.`
    notices.push({ level: 'note', text })
  }
  if (blank.length > 0) {
    notices.push({ level: 'note', text: `Skipped ${counted(blank.length, 'blank row')}.` })
  }
  return notices
}

/** Reads CSV, TSV and their kin. Every cell stays the text that the file has. */
export async function readCsv(
  fileText: string,
  settings: ReadSettings,
  checkpoint: Checkpoint,
): Promise<Table> {
  const declared = SEPARATOR_LINE.exec(fileText)
  // Its line end stays, so that lines keep their numbers.
  const text = fileText.slice(declared?.[0].length ?? 0)
  const plainQuotes = settings.plainQuotes ?? false
  const separator = settings.separator ?? declared?.[1] ?? guessSeparator(text, plainQuotes)
  const dialect = { separator, plainQuotes }
  const sample = sampleRecords(text, dialect)
  const headerLine = settings.headerLine ?? guessHeaderLine(sample)

  const layout = { ...dialect, headerLine, skipLines: new Set(settings.skipLines) }
  const parts = await readParts(text, layout, (share) => checkpoint(share * 0.8))
  if (declared) parts.blank.shift()
  const width = Math.max(parts.width, filledWidth(parts.header))
  if (width === 0) {
    throw new Refusal(
      sample.length > 0
        ? `The file has no rows from line ${headerLine} on.`
        : 'The file has only empty cells.',
    )
  }
  const written = Array.from({ length: width }, (_, index) => parts.header[index] ?? '')
  const headings = nameColumns(written)
  const positions = new Map(headings.map((name, index) => [name, index]))
  const rows = await toRows(parts.body, positions, '', (share) => checkpoint(0.8 + share * 0.2))

  const notices = [...doubtTop(sample, headerLine, settings), ...describeParts(parts, settings)]
  const isUnsplit = separator === '' && sample.some(({ cells }) => /[,;|\t]/.test(cells[0]!))
  if (isUnsplit && settings.separator === undefined) {
    const text = 'Read as one column, since no separator splits the header and the rows alike.'
    notices.push({ level: 'note', text })
  }
  if (rows.length === 0)
    notices.push({ level: 'warning', text: 'The file has a header, but no rows.' })
  if (headerLine > 0) {
    notices.push(...renamingNotices(written, headings))
  }
  const sources = areUsableKeys(written) ? written.map((key) => ({ keys: [key] })) : undefined
  return { headings, sources, rows, notices, settings: { separator, headerLine, plainQuotes } }
}
