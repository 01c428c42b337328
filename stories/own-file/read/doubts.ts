import { readAmount } from '../../../src/values/typed/amount.js'
import { looksLikeData } from './guess-header.js'
import { onLines } from './phrases.js'
import { type CsvRecord, isBlank } from './records.js'
import { hasFigure, isFigure } from './sample.js'
import type { Notice, ReadSettings } from './table.js'

/** What spreadsheets and reports call a total, one language a line. */
const TOTAL_NAMES = [
  '(grand |sub-? ?)?totals?|sum|overall total',
  '(gesamt|zwischen|end)?summe|summe gesamt|(ins)?gesamt|gesamt(betrag|ergebnis)',
  'total général|sous-total|somme',
  'total general|suma( total)?',
  'total geral|soma',
  '(sub)?totale( complessivo| generale)?',
  '(eind|sub)?totaal',
  'razem|ogółem|suma końcowa',
  'summa|totalt|totalsumma',
  '(genel )?toplam',
  'итого|всего|(общий )?итог',
  '合計|総計|小計',
  '合计|总计|總計|小计',
  '합계|총합?계|소계',
  'المجموع( الكلي)?|الإجمالي',
]
const NAME = `(${TOTAL_NAMES.join('|')})`
const TOTAL = new RegExp(String.raw`^\s*${NAME}\s*([:：]\s*)?$`, 'i')
const TOTAL_OF = new RegExp(String.raw`^\s*${NAME}\s|\s${NAME}[:\s]*$`, 'i')

const isAmount = (cell: string): boolean =>
  isFigure(cell) || ['en', 'de'].some((locale) => readAmount(cell, locale) !== undefined)

/** "Total TTC" or "Bern Total" could also be a name, so its row must have only amounts and gaps. */
export function isTotal(cells: string[]): boolean {
  const start = cells.findIndex((cell) => !isBlank(cell))
  const label = cells[start] ?? ''
  if (TOTAL.test(label)) return cells.some(isAmount)
  if (!TOTAL_OF.test(label)) return false
  const others = cells.slice(start + 1).filter((cell) => !isBlank(cell))
  return others.length > 0 && others.every(isAmount) && cells.some(isBlank)
}

/** A warning about rows that are kept, with the offer to leave them out. */
export function doubtRows(
  text: string,
  lines: number[],
  { skipLines = [] }: ReadSettings,
): Notice[] {
  if (lines.length === 0) return []
  const label = lines.length === 1 ? 'Leave it out' : 'Leave them out'
  const remedies = [{ label, settings: { skipLines: [...skipLines, ...lines] } }]
  return [{ level: 'warning', text, remedies }]
}

/** Doubts a header that looks like data, and a first row that looks like more of the header. */
export function doubtTop(
  sample: CsvRecord[],
  headerLine: number,
  settings: ReadSettings,
): Notice[] {
  const [header, first, ...rest] = sample.filter(
    ({ line }) => line >= headerLine && !settings.skipLines?.includes(line),
  )
  if (!header || !first || headerLine === 0) return []
  if (settings.headerLine === undefined && looksLikeData(header, first)) {
    const text = `Line ${headerLine} was taken as the header, but it looks like data.`
    const remedies = [
      { label: 'It is data', settings: { headerLine: 0 } },
      { label: 'It is the header', settings: { headerLine } },
    ]
    return [{ level: 'warning', text, remedies }]
  }
  const below = rest.slice(0, 5)
  const isOverFigures = (cell: string, index: number): boolean =>
    !isBlank(cell) && below.length > 1 && below.every(({ cells }) => isFigure(cells[index] ?? ''))
  const isRepeat = first.cells.join() === header.cells.join()
  if (isRepeat || hasFigure(first) || !first.cells.some(isOverFigures)) return []
  const text = `Kept ${onLines([first.line])} as a row, but it looks like units or more headings.`
  return doubtRows(text, [first.line], settings)
}
