import { type CsvRecord, filledWidth, isBlank } from './records.js'
import { commonest, hasFigure, isFigure } from './sample.js'

/** Whether a line has figures in just the columns where the next line has them. */
export function looksLikeData(record: CsvRecord, next: CsvRecord | undefined): boolean {
  if (!next || !hasFigure(record)) return false
  return record.cells.every((cell, index) => {
    const below = next.cells[index] ?? ''
    return isBlank(below) || isFigure(cell) === isFigure(below)
  })
}

/** Words over figures, in each column whose later rows mostly have figures. */
function looksLikeHeader(record: CsvRecord, below: CsvRecord[]): boolean {
  const hasFiguresBelow = (index: number): boolean =>
    below.filter(({ cells }) => isFigure(cells[index] ?? '')).length * 2 > below.length
  const overFigures = record.cells.filter((_, index) => hasFiguresBelow(index))
  return !hasFigure(record) && overFigures.length > 0 && !overFigures.some(isBlank)
}

const isAfterBlank = (record: CsvRecord, above: CsvRecord): boolean => record.line > above.line + 1

/** `01.03.2026`, `1-Mar-26`, `1er mars 2026` or `March 1, 2026`. */
const DATE =
  /\d{1,4}[./-](\d\d?|\p{L}{3})[./-]\d{2,4}|(\d\p{L}*\.? \p{L}{3,}\.?|\p{L}{3}\.? \d\d?,) \d{4}/u

/** A title may have a second part at the right end of its line, with a gap between the two. */
function rightEndOf({ cells }: CsvRecord): string | undefined {
  const filled = cells.filter((cell) => !isBlank(cell))
  const end = filledWidth(cells) - 1
  return filled.length <= 2 && end > 1 && isBlank(cells[end - 1]!) ? cells[end] : undefined
}

/** With a date at its end, one part may take two cells, as in `Report;;Printed:;01.03.2026`. */
function isDated({ cells }: CsvRecord): boolean {
  const filled = cells.filter((cell) => !isBlank(cell))
  // A blank first cell is no gap: it may be the corner of a header.
  const hasGap = cells.slice(1, filledWidth(cells)).some(isBlank)
  const dateAt = filled.findIndex((cell) => DATE.test(cell))
  return hasGap && filled.length <= 3 && dateAt === filled.length - 1
}

/** The header is the first line, unless that is a title or a comment. */
export function guessHeaderLine(sample: CsvRecord[]): number {
  const width = commonest(sample.map(({ cells }) => filledWidth(cells)).filter((n) => n > 1))
  const isComment = ({ cells }: CsvRecord): boolean => /^# \S/.test(cells[0]!)
  const isTitle = (record: CsvRecord): boolean =>
    filledWidth(record.cells) <= width / 2 || isDated(record)

  const start = sample.findIndex((record) => !isTitle(record))
  const [above, first] = [sample[start - 1], sample[start]]
  if (!first) return 1

  // A header whose last headings are blank is as narrow as a title, but has data right under it.
  const isPadded = above && above.cells.length >= width && !isAfterBlank(first, above)
  // A bare date may be a heading, but "As of 01.03.2026" is none.
  const isStamped = above && isDated(above) && !hasFigure(above)
  if (isPadded && !isStamped && looksLikeData(first, sample[start + 1])) return above.line

  // A wide line gives way only to one that is plainly a header.
  for (let index = start + 1; index < sample.length; index++) {
    const [previous, record] = [sample[index - 1]!, sample[index]!]
    if (filledWidth(record.cells) < width) continue
    const wide = sample
      .slice(start, index)
      .filter((line) => !isComment(line) && !rightEndOf(line) && filledWidth(line.cells) >= width)
    // Two wide lines are a header and its first row.
    const isPreamble = wide.length === 0 || (wide.length === 1 && isAfterBlank(record, previous))
    const isRepeat = record.cells.join() === first.cells.join()
    if (isPreamble && !isRepeat && looksLikeHeader(record, sample.slice(index + 1)))
      return record.line
  }
  return first.line
}
