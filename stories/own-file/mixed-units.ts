import type { ColumnSchema } from 'filterbar/core'
import { readAmount } from '../../src/values/typed/amount.js'

const NOT_UNIT = /[-−+()\s\p{Nd}\p{Cf}.,'’٫٬]/gu

/** The currencies and percent signs of a column of numbers, if it has more than one. */
export function mixedUnitsIn(cells: unknown[], column: ColumnSchema | undefined): string[] {
  const locale = column?.cells?.locale
  // A column with one unit has it as its format.
  if (column?.type !== 'number' || !locale || column.format) return []
  const units = new Set<string>()
  for (const cell of cells) {
    if (typeof cell !== 'string') continue
    const unit = cell.replace(NOT_UNIT, '')
    if (unit && !units.has(unit) && readAmount(cell, locale) !== undefined) units.add(unit)
  }
  return units.size > 1 ? [...units] : []
}
