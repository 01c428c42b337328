import type { CsvRecord } from './records.js'
import { commonest, hasFigure, sampleRecords } from './sample.js'

/** The first wins a tie: cells hold commas far more often than tabs or semicolons. */
const SEPARATORS = ['\t', ';', ',', '|']
const AMOUNT = /^\D?\d[\d.]*(,\d+|(,\d{3})*(\.\d+)?) ?[%\p{Sc}]?$/u

/** One heading over cells such as "1,5" or "red;blue", which only look like several columns. */
function isOneColumn([first, ...rest]: CsvRecord[], separator: string): boolean {
  if (separator === '	' || first?.cells.length !== 1 || rest[0]?.line !== first.line + 1)
    return false
  const lines = rest.map(({ cells }) => cells.join(separator))
  if (lines.every((line) => AMOUNT.test(line))) return true
  if (rest.some(hasFigure)) return false
  const unsplit = rest
    .slice(rest.findIndex(({ cells }) => cells.length > 1))
    .filter(({ cells }) => cells.length === 1)
  const isProse = separator === ',' && !lines.some((line) => /,(?! )/.test(line))
  return isProse || unsplit.length * 5 >= rest.length
}

/** How well a separator explains the sample: 0 if not at all, and 2 if all rows split evenly. */
function scoreSeparator(sample: CsvRecord[]): number {
  const widths = sample.map(({ cells }) => cells.length).filter((width) => width > 1)
  const splitsFirstLine = (sample[0]?.cells.length ?? 0) > 1
  if (!splitsFirstLine && (widths.length < 2 || widths.length * 3 < sample.length)) return 0
  const usualWidth = commonest(widths)
  const evenRows = widths.filter((width) => width === usualWidth).length
  const badQuotes = sample.filter(({ hasBadQuote }) => hasBadQuote).length
  return (widths.length + evenRows) / (sample.length + badQuotes)
}

/** Gives an empty string for a file with one column. */
export function guessSeparator(text: string, plainQuotes: boolean): string {
  const start = text.slice(0, 1 << 18)
  let best = { separator: '', score: 0 }
  for (const separator of SEPARATORS) {
    const sample = sampleRecords(start, { separator, plainQuotes })
    if (sample.length === 0) return separator
    if (isOneColumn(sample, separator)) continue
    const score = scoreSeparator(sample)
    if (score > best.score) best = { separator, score }
  }
  return best.separator
}
