import { cellText, type Row } from './read/table.js'

const MEASURED_ROWS = 200
const WIDEST_TEXT = 280
/** A cell's padding, and a little for digits, which are wider in the table than on a canvas. */
const PADDING = 30
const SORT_ARROW = 12

/** A grid template from a spread of all rows, so that it holds still while filtering and scrolling. */
export function columnWidths(headings: readonly string[], rows: readonly Row[]): string {
  const canvas = document.createElement('canvas').getContext('2d')!
  const { fontSize, fontFamily } = getComputedStyle(document.body)
  canvas.font = `${fontSize} ${fontFamily}`
  const widthOf = (text: string): number =>
    canvas.measureText(text.slice(0, WIDEST_TEXT).replace(/\d/g, '0')).width

  const step = Math.ceil(rows.length / MEASURED_ROWS)
  const measured = rows.filter((_, index) => index % step === 0 || index === rows.length - 1)
  return headings
    .map((heading) => {
      const cellWidths = measured.map((row) => widthOf(cellText(row, heading)))
      const widest = Math.max(widthOf(heading) + SORT_ARROW, ...cellWidths)
      const width = Math.ceil(Math.min(widest, WIDEST_TEXT)) + PADDING
      return `minmax(${width}px, ${width}fr)`
    })
    .join(' ')
}
