import { type CsvRecord, type Dialect, isBlank, readRecords } from './records.js'

const SAMPLE_RECORDS = 100

/** The first records that are not blank. */
export function sampleRecords(text: string, dialect: Dialect): CsvRecord[] {
  const sample: CsvRecord[] = []
  for (const { records } of readRecords(text, dialect)) {
    for (const record of records) {
      if (!record.cells.every(isBlank)) sample.push(record)
      if (sample.length === SAMPLE_RECORDS) return sample
    }
  }
  return sample
}

/** The most frequent number, or the greatest of those that tie. */
export function commonest(numbers: number[]): number {
  const frequencyOf = (number: number): number => numbers.filter((n) => n === number).length
  return [...new Set(numbers)].sort((a, b) => frequencyOf(b) - frequencyOf(a) || b - a)[0] ?? 0
}

/** A number, a date or a time: what a heading seldom is. */
export const isFigure = (cell: string): boolean =>
  /\d/.test(cell) && !/\p{L}{2}|^\s*\p{L}/u.test(cell)
export const hasFigure = ({ cells }: CsvRecord): boolean => cells.some(isFigure)
