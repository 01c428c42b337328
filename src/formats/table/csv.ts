/** CSV as spreadsheets open it: RFC 4180, in UTF-8 with a byte-order mark. */
import { guardCell } from './formula-guard.js'

export const BYTE_ORDER_MARK = '\ufeff'

function textOf(cell: unknown): string {
  if (cell === null || cell === undefined) return ''
  if (cell instanceof Date) return cell.toJSON() ?? ''
  if (Array.isArray(cell)) return cell.map(textOf).join(', ')
  if (cell instanceof Uint8Array)
    return Array.from(cell, (byte) => byte.toString(16).padStart(2, '0')).join('')
  return typeof cell === 'object' ? JSON.stringify(cell) : String(cell)
}

function fieldOf(cell: unknown): string {
  const text = guardCell(textOf(cell))
  // A spreadsheet may also split at a semicolon or a tab, and so find a formula inside a cell.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** An empty line would be skipped by most readers, so a lone empty cell is quoted. */
export const csvLine = (cells: readonly unknown[]): string =>
  `${cells.map(fieldOf).join() || '""'}\r\n`

export function csvHeaders(fileName: string): Record<string, string> {
  const plain = fileName.replace(/[^\w .-]/g, '_')
  const encoded = encodeURIComponent(fileName.replace(/['()*\p{Cs}]/gu, '_'))
  return {
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`,
    'cache-control': 'no-store',
  }
}
